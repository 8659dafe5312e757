//! Finds one token, character by character. This is the whole rule model; the fast path only gets there sooner.

use super::munch::{Match, Muncher, better};
use super::nesting::Closers;
use super::trailing::Cutter;
use crate::id::IdVec;
use crate::machine::{Automaton, Ending, Machine, ModeId, Outcome, RuleId};

/// The automaton that finds the token at `start`.
pub fn automaton_at<'a>(machine: &'a Machine, mode: ModeId, source: &str, start: usize) -> &'a Automaton {
    let mode = &machine.modes[mode];
    mode.at_line_start.as_ref().filter(|_| machine.is_line_start(source, start)).unwrap_or(&mode.automaton)
}

/// Tells what the states of a machine's automata have matched in one text.
pub struct Outcomes<'a> {
    machine: &'a Machine,
    source: &'a str,
    closers: IdVec<RuleId, Closers>,
}

impl<'a> Outcomes<'a> {
    pub fn new(machine: &'a Machine, source: &'a str) -> Self {
        Self { machine, source, closers: machine.rules.map(|_| Closers::default()) }
    }

    /// The best match, if the automaton has this outcome at the offset `at`.
    #[inline(always)]
    pub fn match_at(&mut self, outcome: Outcome, at: usize) -> Option<Match> {
        let accepted =
            outcome.accepts.filter(|&rule| self.may_end(rule, at)).map(|rule| Match { rule, end: at });
        let accepted = match outcome.at_end {
            Some(rule) if at == self.source.len() => better(accepted, Some(Match { rule, end: at })),
            _ => accepted,
        };
        match outcome.opens {
            Some(rule) => better(accepted, self.balanced_match(rule, at)),
            None => accepted,
        }
    }

    #[inline(always)]
    fn may_end(&self, rule: RuleId, at: usize) -> bool {
        let Ending::NotBefore(ranges) = &self.machine.rules[rule].ending else { return true };
        !self.source[at..].starts_with(|c| ranges.iter().any(|&(first, last)| first <= c && c <= last))
    }

    fn balanced_match(&mut self, rule: RuleId, opener_end: usize) -> Option<Match> {
        let Ending::Balanced(nesting) = &self.machine.rules[rule].ending else { return None };
        Some(match self.closers[rule].end(nesting, self.source, opener_end) {
            Some(end) => Match { rule, end },
            None => Match { rule: nesting.unclosed, end: self.source.len() },
        })
    }
}

struct ModeMunchers<'a> {
    anywhere: Muncher<'a>,
    at_line_start: Option<Muncher<'a>>,
}

pub(super) struct Matcher<'a> {
    machine: &'a Machine,
    source: &'a str,
    munchers: IdVec<ModeId, ModeMunchers<'a>>,
    outcomes: Outcomes<'a>,
    cutter: Cutter<'a>,
    read_ahead: u64,
}

impl<'a> Matcher<'a> {
    pub fn new(machine: &'a Machine, source: &'a str) -> Self {
        let munchers = machine.modes.iter().map(|mode| ModeMunchers {
            anywhere: Muncher::new(&mode.automaton, source),
            at_line_start: mode.at_line_start.as_ref().map(|automaton| Muncher::new(automaton, source)),
        });
        let outcomes = Outcomes::new(machine, source);
        Self {
            machine,
            source,
            munchers: munchers.collect(),
            outcomes,
            cutter: Cutter::default(),
            read_ahead: 0,
        }
    }

    /// The winning rule at `start` and the end of the text that it takes, or else some unmatched characters.
    pub fn next_token(&mut self, mode: ModeId, start: usize) -> Match {
        let ModeMunchers { anywhere, at_line_start } = &mut self.munchers[mode];
        let has_one_automaton = at_line_start.is_none();
        let muncher = at_line_start
            .as_mut()
            .filter(|_| self.machine.is_line_start(self.source, start))
            .unwrap_or(anywhere);
        let walk = muncher.walk(start, |outcome, at| self.outcomes.match_at(outcome, at));
        let token = match walk.best {
            Some(found) => match &self.machine.rules[found.rule].ending {
                Ending::Before(context) => {
                    Match { end: self.cutter.cut(context, self.source, start, found), ..found }
                }
                _ => found,
            },
            None => {
                let end = self.source.ceil_char_boundary(start + 1);
                // They would be joined anyway, and a text in another alphabet has whole words of them.
                let stays_in_mode = self.machine.rules[self.machine.unmatched].action.mode_change.is_none();
                let end =
                    if has_one_automaton && stays_in_mode { muncher.next_possible_start(end) } else { end };
                Match { rule: self.machine.unmatched, end }
            }
        };
        muncher.remember_beyond(token.end);
        self.read_ahead += walk.stop.saturating_sub(token.end) as u64;
        token
    }

    /// Steps taken beyond the ends of tokens so far.
    pub fn steps_in_vain(&self) -> u64 {
        self.read_ahead + self.cutter.steps_in_vain
    }
}
