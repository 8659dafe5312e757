//! A machine's automata as the comparison walks them: minimal, but for what they must know of limits on length.

use lexer_core::Dialect;
use lexer_core::automaton::minimise::minimise;
use lexer_core::id::IdVec;
use lexer_core::machine::{Alphabet, Automaton, Candidates, Dfa, Ending, ModeId, Outcome, RuleId, StateId};

/// The next character, or `None` at the end of the text.
pub type Next = Option<char>;

/// A state of one of the automata.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Place {
    pub mode: ModeId,
    /// Whether it is the mode's automaton for the start of a line.
    pub is_line_start: bool,
    pub state: StateId,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Label {
    pub outcome: Outcome,
    /// Whether a rule with a limit on its length can still match.
    pub is_limited: bool,
}

struct Table<'a> {
    alphabet: &'a Alphabet,
    dfa: Dfa<Label>,
}

pub struct Tables<'a> {
    dialect: &'a Dialect,
    /// For each mode, that for anywhere and then perhaps that for the start of a line.
    tables: IdVec<ModeId, Vec<Table<'a>>>,
}

impl<'a> Tables<'a> {
    pub fn of(dialect: &'a Dialect) -> Self {
        let machine = dialect.machine();
        let label = |candidates: &Candidates| Label {
            outcome: Outcome::among(candidates.matched.iter().copied(), |rule| &machine.rules[rule].ending),
            is_limited: candidates.alive.iter().any(|&rule| dialect.kind_of(rule).max_length.is_some()),
        };
        let table = |automaton: &'a Automaton| Table {
            alphabet: &automaton.alphabet,
            dfa: minimise(&automaton.subsets, label),
        };
        Self {
            dialect,
            tables: machine.modes.iter().map(|mode| mode.automata().map(table).collect()).collect(),
        }
    }

    fn table(&self, place: Place) -> &Table<'a> {
        &self.tables[place.mode][usize::from(place.is_line_start)]
    }

    /// `None` if no rule goes on with `c`.
    pub fn after(&self, place: Place, c: char) -> Option<Place> {
        let Table { alphabet, dfa } = self.table(place);
        let state = dfa.next(place.state, alphabet.class(c));
        (state != StateId::DEAD).then_some(Place { state, ..place })
    }

    pub fn label(&self, place: Place) -> Label {
        self.table(place).dfa.labels()[place.state]
    }

    /// The rule that wins if the match ends before `next`.
    pub fn winner(&self, place: Place, next: Next) -> Option<RuleId> {
        let outcome = self.label(place).outcome;
        let may_end = |&rule: &RuleId| match (&self.dialect.machine().rules[rule].ending, next) {
            (Ending::NotBefore(ranges), Some(c)) => {
                !ranges.iter().any(|&(first, last)| (first..=last).contains(&c))
            }
            _ => true,
        };
        outcome.accepts.filter(may_end).into_iter().chain(outcome.at_end.filter(|_| next.is_none())).min()
    }

    /// Whether some rule matches here, whatever follows.
    pub fn surely_matches(&self, place: Place) -> bool {
        let Outcome { accepts, opens, .. } = self.label(place).outcome;
        let is_sure =
            |rule: RuleId| !matches!(self.dialect.machine().rules[rule].ending, Ending::NotBefore(_));
        opens.is_some() || accepts.is_some_and(is_sure)
    }
}
