//! The subset construction.

use super::nfa::{Nfa, Node};
use super::{Alphabet, Budget, DEAD, Detail, RuleId, State, Table, TooLarge};
use crate::prelude::*;

struct Builder<'a> {
    nfa: &'a Nfa,
    /// For each state, its `Read` and `Match` nodes in order.
    subsets: Vec<Vec<u32>>,
    states: HashMap<Vec<u32>, State>,
    /// Spares the closure when the same nodes are reached again, as most classes do.
    by_targets: HashMap<Vec<u32>, State>,
    visited_in: Vec<u32>,
    closures: u32,
}

pub(super) fn determinise(
    nfa: &Nfa,
    alphabet: &Alphabet,
    budget: &mut Budget,
) -> Result<(Table, Vec<Detail>), TooLarge> {
    let mut builder = Builder {
        nfa,
        subsets: vec![vec![]],
        states: HashMap::new(),
        by_targets: HashMap::new(),
        visited_in: vec![0; nfa.nodes.len()],
        closures: 0,
    };
    builder.states.insert(vec![], DEAD);
    // The start state is left out of `states` so that no edge leads back to it.
    let start = builder.closure(&nfa.starts, budget);
    builder.subsets.push(start);

    let mut table = Table { classes: alphabet.len(), next: vec![] };
    let mut targets: Vec<Vec<u32>> = vec![vec![]; alphabet.len()];
    while let Some(subset) = builder.subsets.get(table.len()) {
        for &node in subset {
            if let Node::Read { set, next } = nfa.nodes[node as usize]
                && budget.spend(alphabet.members[set].len() * 2)
            {
                alphabet.members[set].iter().for_each(|&class| targets[class as usize].push(next));
            }
        }
        for reached in &mut targets {
            table.next.push(builder.state(reached, budget));
            reached.clear();
            if !budget.spend(6) || builder.subsets.len() > budget.states + 1 {
                return Err(TooLarge(builder.most_demanding_rule()));
            }
        }
    }
    budget.states -= table.len() - 1;
    Ok((table, builder.subsets.iter().map(|subset| builder.detail(subset)).collect()))
}

impl Builder<'_> {
    fn state(&mut self, targets: &[u32], budget: &mut Budget) -> State {
        if targets.is_empty() {
            return DEAD;
        }
        if let Some(&state) = self.by_targets.get(targets) {
            return state;
        }
        let subset = self.closure(targets, budget);
        let state = *self.states.entry(subset).or_insert_with_key(|subset| {
            self.subsets.push(subset.clone());
            (self.subsets.len() - 1) as State
        });
        self.by_targets.insert(targets.to_vec(), state);
        state
    }

    fn closure(&mut self, from: &[u32], budget: &mut Budget) -> Vec<u32> {
        self.closures += 1;
        let (mut pending, mut subset) = (from.to_vec(), vec![]);
        while let Some(node) = pending.pop() {
            budget.spend(4);
            if core::mem::replace(&mut self.visited_in[node as usize], self.closures) != self.closures {
                match &self.nfa.nodes[node as usize] {
                    Node::Fork(ways) => pending.extend(ways),
                    _ => subset.push(node),
                }
            }
        }
        subset.sort_unstable();
        subset
    }

    fn detail(&self, subset: &[u32]) -> Detail {
        let rule = |&node: &u32| self.nfa.rule_of[node as usize];
        let mut alive: Vec<RuleId> = subset.iter().map(rule).collect();
        alive.dedup();
        let matches = subset.iter().filter(|&&node| matches!(self.nfa.nodes[node as usize], Node::Match));
        Detail { matched: matches.map(rule).collect(), alive }
    }

    /// The rule that would need the most states alone, judged by the states made so far.
    fn most_demanding_rule(&self) -> RuleId {
        let rule = |node: u32| self.nfa.rule_of[node as usize];
        let shares = self.subsets.iter().flat_map(|subset| subset.chunk_by(|&a, &b| rule(a) == rule(b)));
        let mut demand = vec![0; self.nfa.rule_of.last().map_or(1, |&last| last as usize + 1)];
        for share in shares.collect::<HashSet<_>>() {
            demand[rule(share[0]) as usize] += share.len();
        }
        (0..demand.len()).rev().max_by_key(|&rule| demand[rule]).unwrap_or(0) as RuleId
    }
}
