//! The three constructions in a row, for one automaton.

use super::budget::{Budget, TooLarge};
use super::thompson::{self, Branch};
use super::{classes, minimise, subset};
use crate::machine::{Automaton, Candidates, Outcome, RuleId};

/// `branches` are in order of their rule.
pub fn build(branches: &[Branch], budget: &mut Budget) -> Result<Automaton, TooLarge> {
    let nfa = thompson::construct(branches, budget)?;
    // Only the sets of some rule can be too many.
    let blame = || TooLarge { rule: nfa.largest_rule().expect("there is a rule") };
    let classes = classes::find(nfa.sets(), budget).ok_or_else(blame)?;
    let subsets = subset::determinise(&nfa, &classes, budget)?;
    let ending_of = |rule: RuleId| branches[branches.partition_point(|branch| branch.rule < rule)].ending;
    let outcome = |candidates: &Candidates| Outcome::among(candidates.matched.iter().copied(), ending_of);
    Ok(Automaton { alphabet: classes.alphabet, minimal: minimise::minimise(&subsets, outcome), subsets })
}
