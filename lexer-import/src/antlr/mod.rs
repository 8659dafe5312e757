//! Reads the lexer of an ANTLR 4 grammar: its token rules, and the literals that only its parser rules name.

mod element;
mod grammar;
mod literals;
mod ordered;
mod syntax;

use crate::algebra::{Algebra, joined, size};
use crate::rule_file::{Assumption, RuleFile, WrittenDefinition, WrittenRule};
use element::Element;
use grammar::{Grammar, TokenRule};
use lexer_core::dialect::Doubt;
use lexer_core::dialect_file::error::Result;
use lexer_core::machine::ModeId;
use lexer_core::msg;
use lexer_core::rules::Pattern;

pub fn read(text: &str, algebra: &mut Algebra) -> Result<RuleFile> {
    let (grammar, mut file) = grammar::read(text, algebra)?;
    let mut spelt = Vec::from_iter(grammar.rules.iter().filter_map(|rule| rule.literal.as_deref()));
    for (place, element) in &grammar.parser_literals {
        let literal = &text[place.clone()];
        if !spelt.contains(&literal) {
            spelt.push(literal);
            algebra.place = place.clone();
            let pattern = tree(element, &grammar, 0, algebra)?.unwrap_or(Pattern::NOTHING);
            let rule = WrittenRule::new(text, place.clone(), vec![ModeId::FIRST], pattern);
            file.add_rule(WrittenRule { kind: Some(literal.to_owned()), ..rule })?;
        }
    }
    for rule in &grammar.rules {
        if rule.is_fragment {
            file.definitions
                .push(WrittenDefinition { name: rule.name.clone(), place: rule.body_place.clone() });
        } else {
            file.add_rule(token_rule(rule, &grammar, text, algebra)?)?;
        }
    }
    if let Some(import) = &grammar.import {
        let assumption = Assumption { doubt: Doubt::Action, message: msg!("assumed.import") };
        let missing = WrittenRule::new(text, import.clone(), vec![ModeId::FIRST], Pattern::NOTHING);
        file.add_rule(WrittenRule { assumptions: vec![assumption], ..missing })?;
    }
    Ok(file)
}

fn token_rule(rule: &TokenRule, grammar: &Grammar, text: &str, algebra: &mut Algebra) -> Result<WrittenRule> {
    algebra.place = rule.place.clone();
    let mut written = WrittenRule {
        title: rule.name.clone(),
        kind: Some(rule.name.clone()),
        action: rule.action.clone(),
        oddities: rule.oddities.clone(),
        ..WrittenRule::new(text, rule.body_place.clone(), vec![rule.mode], Pattern::NOTHING)
    };
    written.place.start = rule.place.start;
    match tree(&rule.body, grammar, 0, algebra)? {
        Some(pattern) => written.pattern = pattern,
        None => {
            let matches = ordered::matches(rule, grammar, algebra)?;
            (written.pattern, written.at_end) = (matches.anywhere, matches.at_end);
            let message = |depth: usize| msg!("assumed.depth", depth = depth);
            let assumption = |depth| Assumption { doubt: Doubt::Depth, message: message(depth) };
            written.assumptions.extend(matches.depth_reached.map(assumption));
        }
    }
    if grammar.reached_from(rule).any(|used| used.has_predicate) {
        written.assumptions.push(Assumption { doubt: Doubt::Action, message: msg!("assumed.predicate") });
    }
    Ok(written)
}

/// The element as a plain pattern. `None` if it needs the order of its choices, `EOF` or recursion.
fn tree(
    element: &Element,
    grammar: &Grammar,
    depth: usize,
    algebra: &mut Algebra,
) -> Result<Option<Pattern>> {
    algebra.check_depth(depth)?;
    let mut all = |parts: &[Element], join| {
        let mut trees = vec![];
        for part in parts {
            let Some(tree) = tree(part, grammar, depth + usize::from(parts.len() > 1), algebra)? else {
                return Ok(None);
            };
            trees.push(tree);
        }
        Ok(Some(joined(trees, join)))
    };
    match element {
        Element::Sequence(parts) => all(parts, Pattern::Sequence),
        Element::Choice(parts) => all(parts, Pattern::Choice),
        Element::Repeat { is_greedy: false, .. } | Element::End => Ok(None),
        Element::Repeat { inner, min, max, .. } => {
            Ok(tree(inner, grammar, depth + 1, algebra)?.map(|inner| inner.repeat(*min, *max)))
        }
        Element::Set(set) => {
            let pattern = Pattern::Set(set.clone());
            algebra.grow(size(&pattern))?;
            Ok(Some(pattern))
        }
        Element::Rule { name, .. } => match grammar.rule(name) {
            Some(rule) if rule.is_recursive => Ok(None),
            Some(rule) => {
                algebra.grow(1)?;
                tree(&rule.body, grammar, depth + 1, algebra)
            }
            None => Ok(Some(Pattern::NOTHING)),
        },
    }
}
