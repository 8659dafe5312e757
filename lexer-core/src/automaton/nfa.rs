//! A nondeterministic automaton for a list of rules.

use crate::id::{IdVec, id_type};
use crate::machine::RuleId;
use crate::prelude::*;
use crate::rules::CharSet;

id_type! {
    pub struct NfaStateId(u32);
}

id_type! {
    /// One of the different sets of characters on an automaton's edges.
    pub struct SetId(u32);
}

pub enum NfaState {
    /// One edge, for any character of the set.
    Read { set: SetId, next: NfaStateId },
    /// An ε-edge to each of these.
    Fork(Vec<NfaStateId>),
    /// Its rule has matched.
    Accept,
}

/// The states of one rule are numbered consecutively, and rules come in order.
#[derive(Default)]
pub struct Nfa {
    states: IdVec<NfaStateId, NfaState>,
    rule_of: IdVec<NfaStateId, RuleId>,
    starts: Vec<NfaStateId>,
    sets: IdVec<SetId, CharSet>,
    set_ids: HashMap<CharSet, SetId>,
}

impl Nfa {
    pub fn states(&self) -> &IdVec<NfaStateId, NfaState> {
        &self.states
    }

    /// One for each rule.
    pub fn starts(&self) -> &[NfaStateId] {
        &self.starts
    }

    pub fn sets(&self) -> &IdVec<SetId, CharSet> {
        &self.sets
    }

    pub fn rule_of(&self, state: NfaStateId) -> RuleId {
        self.rule_of[state]
    }

    /// The rule with the most states.
    pub(super) fn largest_rule(&self) -> Option<RuleId> {
        let by_rule = self.rule_of.as_slice().chunk_by(|a, b| a == b);
        by_rule.max_by_key(|states| states.len()).map(|states| states[0])
    }

    pub(super) fn add(&mut self, state: NfaState) -> NfaStateId {
        self.states.push(state)
    }

    pub(super) fn add_read(&mut self, set: &CharSet, next: NfaStateId) -> NfaStateId {
        let set = self.set_ids.get(set).copied().unwrap_or_else(|| {
            let id = self.sets.push(set.clone());
            self.set_ids.insert(set.clone(), id);
            id
        });
        self.add(NfaState::Read { set, next })
    }

    /// A loop's fork is added empty, and gets its edges once the states that lead back to it exist.
    pub(super) fn set_fork(&mut self, fork: NfaStateId, targets: Vec<NfaStateId>) {
        self.states[fork] = NfaState::Fork(targets);
    }

    /// Gives `rule` the states that were added since the last rule.
    pub(super) fn finish_rule(&mut self, rule: RuleId, start: NfaStateId) {
        self.starts.push(start);
        while self.rule_of.len() < self.states.len() {
            self.rule_of.push(rule);
        }
    }
}
