//! A scanner as an automaton that reads each character once.
//!
//! A real scanner reads ahead and backs up. This one guesses instead: where a rule matches it may end the token,
//! and then *promises* that no longer match will come. It checks that promise while it reads on, and a run whose
//! promise breaks dies. Just one run survives a text, and it has the real scanner's tokens.

use super::tables::{Next, Place, Tables};
use lexer_core::Dialect;
use lexer_core::id::IdVec;
use lexer_core::machine::{Ending, Machine, ModeId, Nesting, RuleId, StateId, TrailingContext};

/// Brackets and modes within each other are followed so deep.
pub const MAX_NESTING: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Promise {
    /// No rule matches from here on.
    NoMatch(Place),
    /// The rule will match with its trailing context, whose own automaton is in the state `context`.
    Context { rule: RuleId, place: Place, context: StateId },
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Phase {
    /// Before a match.
    Between,
    Matching {
        place: Place,
        /// Characters so far, as long as a limit on them may matter.
        length: usize,
        /// For each rule with trailing context that is still alive, the state of its token's own automaton.
        heads: Vec<(RuleId, StateId)>,
    },
    /// After a character at which no rule matches.
    Unmatched,
    /// Inside brackets that nest. `pending` may be the start of a delimiter.
    Nested { rule: RuleId, depth: usize, pending: String },
    /// It makes no more tokens, and only checks its promises.
    Done,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Run {
    modes: Vec<ModeId>,
    /// The last character, if it ends a line and that matters.
    line_end: Option<char>,
    phase: Phase,
    promises: Vec<Promise>,
}

/// A token, a piece of trivia or an error.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Piece {
    pub rule: RuleId,
    pub is_too_long: bool,
}

/// One guess at a character.
pub struct Step {
    /// What ends before the character.
    pub piece: Option<Piece>,
    pub run: Run,
}

impl Run {
    pub fn start() -> Self {
        Self { modes: vec![], line_end: Some('\n'), phase: Phase::Between, promises: vec![] }
    }

    fn mode(&self) -> ModeId {
        self.modes.last().copied().unwrap_or(ModeId::FIRST)
    }

    pub fn is_unclosed(&self, machine: &Machine) -> bool {
        self.modes.iter().any(|&mode| !machine.modes[mode].may_end)
    }
}

pub struct Guesser<'a> {
    dialect: &'a Dialect,
    machine: &'a Machine,
    tables: Tables<'a>,
    /// For each mode, its rules with trailing context.
    with_context: IdVec<ModeId, Vec<RuleId>>,
    /// Lengths are counted up to this, which is past every limit.
    max_length: usize,
    /// Whether a run was dropped at [`MAX_NESTING`].
    pub has_met_nesting: bool,
}

impl<'a> Guesser<'a> {
    pub fn new(dialect: &'a Dialect) -> Self {
        let max_length =
            dialect.kinds().iter().filter_map(|kind| kind.max_length).max().map_or(0, |limit| limit + 1);
        let machine = dialect.machine();
        let trailing =
            || machine.rules.ids().filter(|&rule| matches!(machine.rules[rule].ending, Ending::Before(_)));
        let of_mode = |mode| trailing().filter(|&rule| machine.rules[rule].modes.contains(&mode)).collect();
        let with_context = machine.modes.ids().map(of_mode).collect();
        Self {
            dialect,
            machine,
            tables: Tables::of(dialect),
            with_context,
            max_length,
            has_met_nesting: false,
        }
    }

    /// All guesses at `next`. With `goes_on` false, a run is done when its piece ends.
    pub fn steps(&mut self, run: &Run, next: Next, goes_on: bool) -> Vec<Step> {
        let mut steps = vec![];
        for promises in self.kept_promises(&run.promises, next) {
            self.guess(Run { promises, ..run.clone() }, next, goes_on, &mut steps);
        }
        // These would die at the next character.
        let is_broken = |promise: &Promise| matches!(*promise, Promise::NoMatch(place) if self.tables.surely_matches(place));
        steps.retain(|step| !step.run.promises.iter().any(is_broken));
        for Step { run, .. } in &mut steps {
            let matters = run.phase != Phase::Done
                && self.machine.modes.iter().any(|mode| mode.at_line_start.is_some());
            let is_counted = matches!(run.phase, Phase::Matching { length: 1.., .. }) && next == Some('\r');
            run.line_end = next.filter(|c| (matters && self.machine.line_ends.contains(c)) || is_counted);
            run.promises.sort_unstable();
            run.promises.dedup();
        }
        steps
    }

    /// Each way in which the promises can still hold after `next`.
    fn kept_promises(&self, promises: &[Promise], next: Next) -> Vec<Vec<Promise>> {
        let mut ways = vec![vec![]];
        for &promise in promises {
            let mut futures = vec![];
            match promise {
                Promise::NoMatch(place)
                    if self
                        .tables
                        .winner(place, next)
                        .or(self.tables.label(place).outcome.opens)
                        .is_some() => {}
                Promise::NoMatch(place) => futures.push(self.no_longer_match(place, next)),
                Promise::Context { rule, place, context } => {
                    let is_whole = self.trailing(rule).context.outcome(context).accepts.is_some();
                    if is_whole && self.tables.winner(place, next) == Some(rule) {
                        futures.push(self.no_longer_match(place, next));
                    }
                    futures.extend(self.context_goes_on(rule, place, context, next).map(Some));
                }
            }
            let extended = |way: &Vec<Promise>| {
                Vec::from_iter(futures.iter().map(|future| [&way[..], future.as_slice()].concat()))
            };
            ways = ways.iter().flat_map(extended).collect();
        }
        ways
    }

    /// `None` if no promise is needed.
    fn no_longer_match(&self, place: Place, next: Next) -> Option<Promise> {
        self.tables.after(place, next?).map(Promise::NoMatch)
    }

    fn trailing(&self, rule: RuleId) -> &'a TrailingContext {
        let Ending::Before(trailing) = &self.machine.rules[rule].ending else {
            unreachable!("only such rules have a head")
        };
        trailing
    }

    /// `None` if it cannot.
    fn context_goes_on(&self, rule: RuleId, place: Place, context: StateId, next: Next) -> Option<Promise> {
        let context =
            Some(self.trailing(rule).context.step(context, next?)).filter(|&state| state != StateId::DEAD)?;
        Some(Promise::Context { rule, place: self.tables.after(place, next?)?, context })
    }

    fn guess(&mut self, run: Run, next: Next, goes_on: bool, steps: &mut Vec<Step>) {
        let whole = |rule| Piece { rule, is_too_long: false };
        match run.phase.clone() {
            Phase::Done => steps.push(Step { piece: None, run }),
            Phase::Between => self.begin(run, None, next, steps),
            Phase::Unmatched => self.end(run, whole(self.machine.unmatched), next, goes_on, steps),
            Phase::Nested { rule, depth: 0, .. } => self.end(run, whole(rule), next, goes_on, steps),
            Phase::Nested { rule, depth, pending } => {
                let Ending::Balanced(nesting) = &self.machine.rules[rule].ending else { return };
                let Some(c) = next else {
                    return self.end(run, whole(nesting.unclosed), next, goes_on, steps);
                };
                let (depth, pending) = nest(nesting, depth, format!("{pending}{c}"));
                self.has_met_nesting |= depth > MAX_NESTING;
                let phase = Phase::Nested { rule, depth, pending };
                steps.extend(
                    (depth <= MAX_NESTING).then_some(Step { piece: None, run: Run { phase, ..run } }),
                );
            }
            Phase::Matching { place, length, heads } => {
                if let Some(rule) = self.tables.label(place).outcome.opens {
                    let phase = Phase::Nested { rule, depth: 1, pending: String::new() };
                    self.guess(Run { phase, ..run.clone() }, next, goes_on, steps);
                }
                for (rule, promise) in self.endings(place, &heads, next) {
                    let is_too_long =
                        self.dialect.kind_of(rule).max_length.is_some_and(|limit| length > limit);
                    let mut run = run.clone();
                    run.promises.extend(promise);
                    self.end(run, Piece { rule, is_too_long }, next, goes_on, steps);
                }
                // A line break counts as one character however it is saved.
                let length = length + usize::from((run.line_end, next) != (Some('\r'), Some('\n')));
                let phase = next.and_then(|c| self.matching(place, length, &heads, c));
                steps.extend(phase.map(|phase| Step { piece: None, run: Run { phase, ..run } }));
            }
        }
    }

    /// The rules whose token can end before `next`, each with the promise that this needs.
    fn endings(
        &self,
        place: Place,
        heads: &[(RuleId, StateId)],
        next: Next,
    ) -> Vec<(RuleId, Option<Promise>)> {
        let winner = self.tables.winner(place, next);
        let is_plain = |&rule: &RuleId| !matches!(self.machine.rules[rule].ending, Ending::Before(_));
        let mut endings =
            Vec::from_iter(winner.filter(is_plain).map(|rule| (rule, self.no_longer_match(place, next))));
        for &(rule, _) in
            heads.iter().filter(|&&(rule, head)| self.trailing(rule).token.outcome(head).accepts.is_some())
        {
            if winner == Some(rule) && self.trailing(rule).may_be_empty {
                endings.push((rule, self.no_longer_match(place, next)));
            }
            endings.extend(
                self.context_goes_on(rule, place, StateId::START, next).map(|promise| (rule, Some(promise))),
            );
        }
        endings
    }

    /// The phase after `c`, if some rule goes on with it.
    fn matching(&self, place: Place, length: usize, heads: &[(RuleId, StateId)], c: char) -> Option<Phase> {
        let place = self.tables.after(place, c)?;
        let is_limited = self.tables.label(place).is_limited;
        let heads = heads.iter().map(|&(rule, head)| (rule, self.trailing(rule).token.step(head, c)));
        let heads = heads.filter(|&(_, head)| head != StateId::DEAD).collect();
        Some(Phase::Matching {
            place,
            length: if is_limited { length.min(self.max_length) } else { 0 },
            heads,
        })
    }

    /// Takes the rule's action.
    fn end(&mut self, mut run: Run, piece: Piece, next: Next, goes_on: bool, steps: &mut Vec<Step>) {
        let action = self.dialect.action(piece.rule);
        if action.leaves_mode() {
            run.modes.pop();
        }
        run.modes.extend(action.entered_mode());
        // To be in the first mode is to have entered none.
        if run.modes == [ModeId::FIRST] {
            run.modes.clear();
        }
        if run.modes.len() > MAX_NESTING {
            self.has_met_nesting = true;
            return;
        }
        let mode = &self.machine.modes[run.mode()];
        let piece = match next {
            _ if !mode.keeps(action) => Some(piece),
            None => Some(Piece { rule: mode.leftover.unwrap_or(piece.rule), ..piece }),
            Some(_) => None,
        };
        if piece.is_some() && !goes_on {
            return steps.push(Step { piece, run: Run { modes: vec![], phase: Phase::Done, ..run } });
        }
        self.begin(run, piece, next, steps);
    }

    /// Starts a match with `next`, or guesses that there is none.
    fn begin(&self, mut run: Run, piece: Option<Piece>, next: Next, steps: &mut Vec<Step>) {
        let Some(c) = next else { return steps.push(Step { piece, run }) };
        let has_more_rules = self.machine.modes[run.mode()].at_line_start.is_some();
        let is_line_start =
            has_more_rules && run.line_end.is_some_and(|last| self.machine.starts_line(last, next));
        let place = Place { mode: run.mode(), is_line_start, state: StateId::START };
        let heads = Vec::from_iter(self.with_context[place.mode].iter().map(|&rule| (rule, StateId::START)));
        steps.extend(
            self.matching(place, 1, &heads, c).map(|phase| Step { piece, run: Run { phase, ..run.clone() } }),
        );

        run.promises.extend(self.no_longer_match(place, next));
        steps.push(Step { piece, run: Run { phase: Phase::Unmatched, ..run } });
    }
}

/// The depth after `pending`, and what is left of that to decide. As in the scanner, an escape comes first, then a
/// closer, then an opener.
fn nest(
    Nesting { open, close, escape, .. }: &Nesting,
    mut depth: usize,
    mut pending: String,
) -> (usize, String) {
    while let Some(first) = pending.chars().next().filter(|_| depth > 0) {
        let length = match () {
            _ if Some(first) == *escape && pending.chars().count() == 1 => break,
            _ if Some(first) == *escape => pending.ceil_char_boundary(first.len_utf8() + 1),
            _ if pending.starts_with(close) => {
                depth -= 1;
                close.len()
            }
            _ if close.starts_with(&pending) => break,
            _ if pending.starts_with(open) => {
                depth += 1;
                open.len()
            }
            _ if open.starts_with(&pending) => break,
            _ => first.len_utf8(),
        };
        pending.drain(..length);
    }
    (depth, pending)
}
