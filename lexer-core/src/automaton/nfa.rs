//! Thompson's construction.

use super::{Budget, CharSet, Delimiters, Input, RuleId, TooLarge};
use crate::prelude::*;

const MAX_NODES: usize = 300_000;

/// A regular language.
#[derive(Clone, Debug)]
pub enum Pattern {
    Set(CharSet),
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Repeat {
        inner: Box<Pattern>,
        min: u32,
        max: Option<u32>,
    },
    /// From the opener to the first closer.
    Delimited(Delimiters),
    /// An opener and any text after it that holds no closer.
    Unclosed(Delimiters),
}

impl Pattern {
    pub fn literal(text: &str) -> Self {
        Self::Sequence(text.chars().map(|c| Self::Set(CharSet::of([c]))).collect())
    }

    pub fn repeat(self, min: u32, max: Option<u32>) -> Self {
        Self::Repeat { inner: Box::new(self), min, max }
    }

    pub fn matches_empty(&self) -> bool {
        match self {
            Self::Set(_) | Self::Delimited(_) | Self::Unclosed(_) => false,
            Self::Sequence(parts) => parts.iter().all(Self::matches_empty),
            Self::Choice(parts) => parts.iter().any(Self::matches_empty),
            Self::Repeat { inner, min, .. } => *min == 0 || inner.matches_empty(),
        }
    }

    pub fn can_start_with(&self, c: char) -> bool {
        match self {
            Self::Set(set) => set.contains(c),
            Self::Delimited(delimiters) | Self::Unclosed(delimiters) => delimiters.open.starts_with(c),
            Self::Sequence(parts) => {
                let reachable =
                    parts.iter().position(|part| !part.matches_empty()).map_or(parts.len(), |at| at + 1);
                parts[..reachable].iter().any(|part| part.can_start_with(c))
            }
            Self::Choice(parts) => parts.iter().any(|part| part.can_start_with(c)),
            Self::Repeat { inner, max, .. } => *max != Some(0) && inner.can_start_with(c),
        }
    }

    pub fn matches_only_ascii(&self) -> bool {
        match self {
            Self::Set(set) => set.ranges().all(|(_, last)| last.is_ascii()),
            Self::Delimited(_) | Self::Unclosed(_) => false,
            Self::Sequence(parts) | Self::Choice(parts) => parts.iter().all(Self::matches_only_ascii),
            Self::Repeat { inner, .. } => inner.matches_only_ascii(),
        }
    }

    /// How many nodes the automaton will need, with repeats written out.
    pub fn size(&self) -> usize {
        match self {
            Self::Set(_) => 1,
            Self::Delimited(_) | Self::Unclosed(_) => 16,
            Self::Sequence(parts) | Self::Choice(parts) => {
                parts.iter().map(Self::size).fold(1, usize::saturating_add)
            }
            Self::Repeat { inner, min, max } => {
                inner.size().saturating_add(1).saturating_mul(max.unwrap_or(min + 1) as usize).max(1)
            }
        }
    }
}

pub(super) enum Node {
    Read { set: usize, next: u32 },
    Fork(Vec<u32>),
    Match,
}

/// The nodes of one rule are numbered consecutively, and rules come in order.
#[derive(Default)]
pub(super) struct Nfa {
    pub nodes: Vec<Node>,
    pub rule_of: Vec<RuleId>,
    pub starts: Vec<u32>,
    pub sets: Vec<CharSet>,
    set_numbers: HashMap<CharSet, usize>,
}

impl Nfa {
    pub fn build(inputs: &[Input], budget: &mut Budget) -> Result<Self, TooLarge> {
        let mut nfa = Self::default();
        for input in inputs {
            let size = input.pattern.size();
            if size > MAX_NODES.saturating_sub(nfa.nodes.len()) || !budget.spend(size * 16) {
                return Err(TooLarge(input.rule));
            }
            let done = nfa.add(Node::Match);
            let start = nfa.compile(input.pattern, done, budget);
            if !budget.spend(0) {
                return Err(TooLarge(input.rule));
            }
            nfa.starts.push(start);
            nfa.rule_of.resize(nfa.nodes.len(), input.rule);
        }
        Ok(nfa)
    }

    pub fn largest_rule(&self) -> RuleId {
        self.rule_of.chunk_by(|a, b| a == b).max_by_key(|nodes| nodes.len()).map_or(0, |nodes| nodes[0])
    }

    pub fn add(&mut self, node: Node) -> u32 {
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    pub fn read(&mut self, set: &CharSet, next: u32) -> u32 {
        let set = self.set_numbers.get(set).copied().unwrap_or_else(|| {
            self.set_numbers.insert(set.clone(), self.sets.len());
            self.sets.push(set.clone());
            self.sets.len() - 1
        });
        self.add(Node::Read { set, next })
    }

    /// Adds nodes that read `pattern` and go on to `next`, and gives the first of them.
    pub fn compile(&mut self, pattern: &Pattern, next: u32, budget: &mut Budget) -> u32 {
        match pattern {
            Pattern::Set(set) if budget.spend(set.ranges().len()) => self.read(set, next),
            Pattern::Set(_) => next,
            Pattern::Sequence(parts) => {
                parts.iter().rev().fold(next, |next, part| self.compile(part, next, budget))
            }
            Pattern::Choice(parts) => {
                let starts = parts.iter().map(|part| self.compile(part, next, budget)).collect();
                self.add(Node::Fork(starts))
            }
            Pattern::Repeat { inner, min, max } => {
                let optional = match max {
                    Some(max) => (*min..*max).fold(next, |rest, _| {
                        let once = self.compile(inner, rest, budget);
                        self.add(Node::Fork(vec![once, next]))
                    }),
                    None => {
                        let again = self.add(Node::Fork(vec![]));
                        let once = self.compile(inner, again, budget);
                        self.nodes[again as usize] = Node::Fork(vec![once, next]);
                        again
                    }
                };
                (0..*min).fold(optional, |next, _| self.compile(inner, next, budget))
            }
            Pattern::Delimited(delimiters) => delimiters.compile(self, true, next, budget),
            Pattern::Unclosed(delimiters) => delimiters.compile(self, false, next, budget),
        }
    }
}
