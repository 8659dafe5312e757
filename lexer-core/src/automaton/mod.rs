//! From patterns to a minimal deterministic automaton over classes of characters.

mod alphabet;
mod charset;
mod delimited;
mod minimise;
mod nfa;
mod packed;
mod subset;
#[cfg(test)]
mod tests;

pub use alphabet::Alphabet;
pub use charset::CharSet;
pub use delimited::Delimiters;
pub use nfa::Pattern;
pub use packed::{NO_RULE, Packed};

use crate::prelude::*;

pub type State = u16;
/// An index into the dialect's rules. Of two that match the same text, the lower wins.
pub type RuleId = u16;

pub const DEAD: State = 0;
pub const START: State = 1;
pub const MAX_STATES: usize = 20_000;
/// Steps of construction allowed for a whole dialect: a fraction of a second in a browser.
const MAX_WORK: usize = 24_000_000;

/// What is left for the remaining automata of one dialect.
pub struct Budget {
    states: usize,
    work: usize,
}

impl Budget {
    pub fn new() -> Self {
        Self { states: MAX_STATES, work: MAX_WORK }
    }

    fn spend(&mut self, work: usize) -> bool {
        self.work = self.work.saturating_sub(work);
        self.work > 0
    }
}

/// The budget ran out, most of all because of this rule.
#[derive(Debug)]
pub struct TooLarge(pub RuleId);

/// A transition table: one row for each state, one column for each class.
#[derive(Clone, Debug)]
pub struct Table {
    classes: usize,
    next: Vec<State>,
}

impl Table {
    pub fn len(&self) -> usize {
        self.next.len() / self.classes
    }

    #[inline(always)]
    pub fn next(&self, state: State, class: usize) -> State {
        self.next.as_slice()[state as usize * self.classes + class]
    }

    pub fn row(&self, state: State) -> &[State] {
        &self.next[state as usize * self.classes..][..self.classes]
    }

    /// For each state, the state and class before it on a shortest path from the start.
    /// `order` lists the classes, the preferred ones first.
    pub fn shortest_paths(&self, order: &[usize]) -> Vec<Option<(State, usize)>> {
        let mut came_from = vec![None; self.len()];
        let mut queue = alloc::collections::VecDeque::from([START]);
        while let Some(state) = queue.pop_front() {
            for &class in order {
                let next = self.next(state, class);
                if next > START && came_from[next as usize].is_none() {
                    came_from[next as usize] = Some((state, class));
                    queue.push_back(next);
                }
            }
        }
        came_from
    }
}

/// What a state means to the scanner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Outcome {
    /// The rule that wins if the token ends here.
    pub accepts: Option<RuleId>,
    /// A nesting rule whose opener ends here. No automaton can count, so the scanner finds its end.
    pub opens: Option<RuleId>,
}

/// A state before minimisation, which still knows the rules that lose.
#[derive(Clone, Debug, Default)]
pub struct Detail {
    /// Rules that match the text read so far, the winner first.
    pub matched: Vec<RuleId>,
    /// Rules that match it or could after more characters.
    pub alive: Vec<RuleId>,
}

/// One rule's share of an automaton.
pub struct Input<'a> {
    pub rule: RuleId,
    pub pattern: &'a Pattern,
    pub nests: bool,
}

#[derive(Clone, Debug)]
pub struct Automaton {
    pub alphabet: Alphabet,
    /// The minimal automaton, which is the one that scans and is drawn.
    pub table: Table,
    pub outcomes: Vec<Outcome>,
    /// The subset automaton that it was made from, kept to explain and to check the rules.
    pub detailed: Table,
    pub details: Vec<Detail>,
}

impl Automaton {
    /// `inputs` are in order of their rule.
    pub fn build(inputs: &[Input], budget: &mut Budget) -> Result<Self, TooLarge> {
        let nfa = nfa::Nfa::build(inputs, budget)?;
        let alphabet = Alphabet::new(&nfa.sets, budget).ok_or_else(|| TooLarge(nfa.largest_rule()))?;
        let (detailed, details) = subset::determinise(&nfa, &alphabet, budget)?;
        let nesting: HashSet<RuleId> =
            inputs.iter().filter(|input| input.nests).map(|input| input.rule).collect();
        let outcome = |detail: &Detail| {
            let first =
                |nests: bool| detail.matched.iter().copied().find(|rule| nesting.contains(rule) == nests);
            Outcome { accepts: first(false), opens: first(true) }
        };
        let (table, outcomes) =
            minimise::minimise(&detailed, &details.iter().map(outcome).collect::<Vec<_>>());
        Ok(Self { alphabet, table, outcomes, detailed, details })
    }

    #[inline(always)]
    pub fn step(&self, state: State, c: char) -> State {
        self.table.next(state, self.alphabet.class(c))
    }

    /// The rule that wins when `text` is a whole token.
    pub fn winner(&self, text: &str) -> Option<RuleId> {
        let state = text
            .chars()
            .try_fold(START, |state, c| Some(self.step(state, c)).filter(|&next| next != DEAD))?;
        self.outcomes[state as usize].accepts
    }

    /// The characters that lead from `state` to each other live state.
    pub fn edges(&self, state: State) -> Vec<(State, CharSet)> {
        let row = self.table.row(state);
        let mut targets: Vec<State> = row.iter().copied().filter(|&target| target != DEAD).collect();
        sort_by_number(&mut targets, |&target| target.into());
        targets.dedup();
        let mut ranges = vec![vec![]; targets.len()];
        for (class, range) in self.alphabet.ranges() {
            if let Ok(edge) = targets.binary_search(&row[class]) {
                ranges[edge].push(range);
            }
        }
        targets.into_iter().zip(ranges.into_iter().map(CharSet::from_ranges)).collect()
    }

    /// A shortest readable text that leads to each state of `table`, which is one of this automaton's two.
    pub fn access_texts<'a>(&'a self, table: &Table) -> impl Fn(State) -> String + 'a {
        let came_from = table.shortest_paths(&self.alphabet.by_readability());
        move |mut state| {
            let mut reversed = vec![];
            while let Some((previous, class)) = came_from[state as usize] {
                reversed.push(self.alphabet.sample(class));
                state = previous;
            }
            reversed.into_iter().rev().collect()
        }
    }
}
