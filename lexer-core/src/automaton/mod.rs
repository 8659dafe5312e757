//! From rules to a machine, by the textbook's three constructions.
//!
//! ```text
//! patterns ─thompson→ NFA ─subset→ subsets ─minimise→ minimal automaton
//! ```

pub mod budget;
pub mod classes;
mod delimited;
pub mod examples;
pub mod minimise;
pub mod nfa;
mod pipeline;
pub mod questions;
pub mod subset;
#[cfg(test)]
mod tests;
pub mod thompson;

pub use pipeline::build;

use crate::machine::{CompiledMode, CompiledRule, Ending, Machine, ModeId, RuleId, TrailingContext};
use crate::prelude::*;
use crate::rules::{Rule, RuleSet};
use budget::{Budget, TooLarge};
use thompson::Branch;

pub fn compile(rule_set: &RuleSet, budget: &mut Budget) -> Result<Machine, TooLarge> {
    let modes =
        rule_set.modes.ids().map(|mode| compile_mode(rule_set, mode, budget)).collect::<Result<_, _>>()?;
    let rules = rule_set.rules.with_ids().map(|(id, rule)| compile_rule(id, rule, budget));
    Ok(Machine {
        modes,
        rules: rules.collect::<Result<_, _>>()?,
        unmatched: rule_set.unmatched,
        end: rule_set.end,
        indentation: rule_set.indentation.clone(),
        line_ends: rule_set.line_ends.clone(),
    })
}

fn compile_mode(rule_set: &RuleSet, id: ModeId, budget: &mut Budget) -> Result<CompiledMode, TooLarge> {
    let branches = |is_line_start: bool| -> Vec<Branch> {
        let applies = |rule: &Rule| rule.modes.contains(&id) && (is_line_start || !rule.at_line_start);
        let rules = rule_set.rules.with_ids().filter(|(_, rule)| applies(rule));
        rules.map(|(id, rule)| Branch { rule: id, pattern: &rule.pattern, ending: &rule.ending }).collect()
    };
    let (anywhere, at_line_start) = (branches(false), branches(true));
    Ok(CompiledMode {
        name: rule_set.modes[id].name.clone(),
        may_end: rule_set.modes[id].may_end,
        gathers: rule_set.modes[id].gathers,
        leftover: rule_set.modes[id].leftover,
        automaton: build(&anywhere, budget)?,
        at_line_start: (at_line_start.len() > anywhere.len())
            .then(|| build(&at_line_start, budget))
            .transpose()?,
    })
}

fn compile_rule(id: RuleId, rule: &Rule, budget: &mut Budget) -> Result<CompiledRule, TooLarge> {
    let ending = match &rule.ending {
        Ending::WithPattern => Ending::WithPattern,
        Ending::AtEnd => Ending::AtEnd,
        Ending::NotBefore(ranges) => Ending::NotBefore(ranges.clone()),
        Ending::Balanced(nesting) => Ending::Balanced(nesting.clone()),
        Ending::Before(context) => Ending::Before(Box::new(TrailingContext {
            token: build(&[Branch::plain(id, &rule.pattern)], budget)?,
            context: build(&[Branch::plain(id, context)], budget)?,
            may_be_empty: context.matches_empty(),
        })),
    };
    Ok(CompiledRule { modes: rule.modes.clone(), ending, action: rule.action })
}
