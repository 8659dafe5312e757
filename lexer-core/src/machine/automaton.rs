//! The two automata that are kept of a list of rules.

use super::alphabet::Alphabet;
use super::dfa::Dfa;
use super::ending::Ending;
use super::ids::{RuleId, StateId};
use crate::prelude::*;
use serde::{Deserialize, Serialize};

/// What a state of the minimal automaton means to the scanner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Outcome {
    /// The rule that wins if the match ends here.
    pub accepts: Option<RuleId>,
    /// A nesting rule whose opener ends here. No automaton can count, so the scanner finds its end.
    pub opens: Option<RuleId>,
    /// A rule that matches if the text ends here.
    pub at_end: Option<RuleId>,
}

impl Outcome {
    /// Of the rules that match, in order, the first of each sort.
    pub fn among<'a, Context: 'a>(
        matched: impl Iterator<Item = RuleId>,
        ending_of: impl Fn(RuleId) -> &'a Ending<Context>,
    ) -> Self {
        let mut outcome = Self::default();
        for rule in matched {
            match ending_of(rule) {
                Ending::Balanced(_) => outcome.opens.get_or_insert(rule),
                Ending::AtEnd => outcome.at_end.get_or_insert(rule),
                _ => outcome.accepts.get_or_insert(rule),
            };
        }
        outcome
    }

    /// The rule whose token has been read, or has at least been opened.
    pub fn rule(self) -> Option<RuleId> {
        self.opens.or(self.accepts)
    }
}

/// What a state of the subset automaton knows: the rules that lose, too.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Candidates {
    /// Rules that match the text read so far, the winner first.
    pub matched: Vec<RuleId>,
    /// Rules that match it or could after more characters.
    pub alive: Vec<RuleId>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Automaton {
    pub alphabet: Alphabet,
    /// This one scans and is drawn.
    pub minimal: Dfa<Outcome>,
    /// What `minimal` was made from. It explains and checks the rules.
    pub subsets: Dfa<Candidates>,
}

impl Automaton {
    /// A step of the minimal automaton.
    #[inline(always)]
    pub fn step(&self, state: StateId, c: char) -> StateId {
        self.minimal.next(state, self.alphabet.class(c))
    }

    #[inline(always)]
    pub fn outcome(&self, state: StateId) -> Outcome {
        self.minimal.labels()[state]
    }

    /// The state of the minimal automaton that `text` leads to.
    pub fn state_after(&self, text: &str) -> StateId {
        let step = |state, c| Some(self.step(state, c)).filter(|&next| next != StateId::DEAD);
        text.chars().try_fold(StateId::START, step).unwrap_or(StateId::DEAD)
    }

    /// The rule that wins when `text` is a whole match.
    pub fn winner(&self, text: &str) -> Option<RuleId> {
        self.outcome(self.state_after(text)).accepts
    }

    /// A step of the subset automaton.
    pub fn step_subsets(&self, subset: StateId, c: char) -> StateId {
        self.subsets.next(subset, self.alphabet.class(c))
    }

    pub fn candidates(&self, subset: StateId) -> &Candidates {
        &self.subsets.labels()[subset]
    }

    /// The state of the subset automaton that `text` leads to.
    pub fn subset_after(&self, text: impl IntoIterator<Item = char>) -> StateId {
        text.into_iter().fold(StateId::START, |subset, c| self.step_subsets(subset, c))
    }

    /// The rules that have a match which starts with `text`.
    pub fn alive_after(&self, text: impl IntoIterator<Item = char>) -> &[RuleId] {
        &self.candidates(self.subset_after(text)).alive
    }
}
