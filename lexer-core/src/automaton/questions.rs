//! Questions about patterns that only an automaton can answer.

use super::budget::{Budget, MAX_STATES};
use super::examples::edges;
use super::minimise::minimise;
use super::pipeline::build;
use super::thompson::Branch;
use crate::id::Id;
use crate::machine::{Automaton, RuleId, StateId};
use crate::rules::{Pattern, TableRow};

/// All answers together may take as much work as compiling does. After that there are none.
#[derive(Default)]
pub struct Questions {
    budget: Budget,
}

impl Questions {
    pub fn automaton_of(&mut self, branches: &[Branch]) -> Option<Automaton> {
        // These automata are not kept, so their states do not add up.
        self.budget.states = MAX_STATES;
        build(branches, &mut self.budget).ok()
    }

    pub fn automaton(&mut self, pattern: &Pattern) -> Option<Automaton> {
        self.automaton_of(&[Branch::plain(RuleId::new(0), pattern)])
    }

    /// The texts that `pattern` matches and `excluded` does not. `None` if that leaves out none.
    pub fn difference(&mut self, pattern: &Pattern, excluded: &Pattern) -> Option<Pattern> {
        let [kept, unwanted] = [0, 1].map(RuleId::new);
        let both = self.automaton_of(&[Branch::plain(kept, pattern), Branch::plain(unwanted, excluded)])?;
        both.subsets.labels().iter().find(|state| state.matched == [kept, unwanted])?;
        Some(table(&both, |matched| matched == [kept]))
    }

    /// The same, or `pattern` as it is.
    pub fn without(&mut self, pattern: Pattern, excluded: &Pattern) -> Pattern {
        self.difference(&pattern, excluded).unwrap_or(pattern)
    }
}

/// The texts, but for the empty one, whose list of matching rules passes `test`. Where none can match, none passes.
pub fn table(automaton: &Automaton, test: impl Fn(&[RuleId]) -> bool) -> Pattern {
    let dfa = minimise(&automaton.subsets, |state| test(&state.matched));
    let row = |state: StateId| TableRow {
        accepts: dfa.labels()[state],
        edges: (edges(&dfa, &automaton.alphabet, state).into_iter())
            .map(|edge| (edge.characters, edge.target.index()))
            .collect(),
    };
    // The dead state needs no row. A copy of the start takes its place, so that nothing leads back to the first.
    Pattern::Table(dfa.states().map(|state| row(state.max(StateId::START))).collect())
}
