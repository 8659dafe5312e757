//! A deterministic automaton as a table: a row for each state, a column for each class of characters.

use super::ids::{ClassId, StateId};
use crate::id::{Id, IdVec};
use crate::prelude::*;
use serde::{Deserialize, Serialize};

/// A `Label` tells what it means to be in a state.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Dfa<Label> {
    class_count: usize,
    transitions: Vec<StateId>,
    labels: IdVec<StateId, Label>,
}

impl<Label> Dfa<Label> {
    /// `transitions` has the rows one after another, those of the dead state and the start state first.
    pub fn new(transitions: Vec<StateId>, labels: IdVec<StateId, Label>) -> Self {
        Self { class_count: transitions.len() / labels.len(), transitions, labels }
    }

    #[inline(always)]
    pub fn next(&self, state: StateId, class: ClassId) -> StateId {
        self.transitions.as_slice()[state.index() * self.class_count + class.index()]
    }

    /// Where each class leads from `state`.
    pub fn row(&self, state: StateId) -> &[StateId] {
        &self.transitions[state.index() * self.class_count..][..self.class_count]
    }

    #[inline(always)]
    pub fn labels(&self) -> &IdVec<StateId, Label> {
        &self.labels
    }

    /// The dead state too.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<Label> {
        self.labels.ids()
    }

    pub fn state_count(&self) -> usize {
        self.labels.len()
    }
}
