//! Makes the rules of a grammar's lexer, in their order of priority.

use super::commands::{self, Command};
use super::element::Element;
use super::grammar::{Grammar, TokenRule};
use super::ordered;
use crate::algebra::{Algebra, size};
use crate::rule_file::{Assumption, EndRule, RuleFile, WrittenDefinition, WrittenRule};
use lexer_core::dialect::Doubt;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::machine::ModeId;
use lexer_core::msg;
use lexer_core::rules::Pattern;
use lexer_core::text::show::excerpt;
use std::collections::HashMap;

pub fn add(grammar: &Grammar, text: &str, file: &mut RuleFile, algebra: &mut Algebra) -> Result<()> {
    add_literals(grammar, text, file, algebra)?;
    for rule in &grammar.rules {
        if rule.is_fragment {
            let name = rule.name.text.to_owned();
            file.definitions.push(WrittenDefinition { name, place: rule.body_place.clone() });
        } else {
            file.add_rule(token_rule(rule, grammar, text, algebra)?)?;
        }
    }
    add_end_rules(grammar, file);
    if let Some(import) = &grammar.import {
        let assumption = Assumption { doubt: Doubt::Action, message: msg!("assumed.import") };
        let missing = WrittenRule::new(text, import.clone(), vec![ModeId::FIRST], Pattern::NOTHING);
        file.add_rule(WrittenRule { assumptions: vec![assumption], ..missing })?;
    }
    Ok(())
}

/// A literal of a parser rule gets a rule, unless one is spelt just so already.
fn add_literals(grammar: &Grammar, text: &str, file: &mut RuleFile, algebra: &mut Algebra) -> Result<()> {
    let mut rules_for: HashMap<&str, usize> = HashMap::new();
    for literal in grammar.rules.iter().filter_map(|rule| rule.literal) {
        *rules_for.entry(literal).or_default() += 1;
    }
    for (place, element) in &grammar.parser.literals {
        let literal = &text[place.clone()];
        match rules_for.insert(literal, 1) {
            Some(1) => {}
            Some(_) => {
                return Err(mistake(
                    place.clone(),
                    msg!("import.ambiguous-literal", text = excerpt(literal)),
                ));
            }
            None => {
                algebra.place = place.clone();
                let pattern = tree(element, grammar, 0, algebra)?.unwrap_or(Pattern::NOTHING);
                let rule = WrittenRule::new(text, place.clone(), vec![ModeId::FIRST], pattern);
                file.add_rule(WrittenRule { kind: Some(literal.to_owned()), ..rule })?;
            }
        }
    }
    Ok(())
}

fn token_rule(rule: &TokenRule, grammar: &Grammar, text: &str, algebra: &mut Algebra) -> Result<WrittenRule> {
    algebra.place = rule.name.place.clone();
    let place = rule.name.place.start..rule.body_place.end;
    let mut written = WrittenRule {
        title: rule.name.text.to_owned(),
        kind: Some(rule.name.text.to_owned()),
        action: format!("{}\n;{}", rule.actions.join("\n"), commands::as_code(&rule.commands)),
        oddities: rule.oddities.clone(),
        ..WrittenRule::new(text, place, vec![rule.mode], Pattern::NOTHING)
    };
    let mut assume = |doubt, message| written.assumptions.push(Assumption { doubt, message });
    match tree(&rule.body, grammar, 0, algebra)? {
        Some(pattern) => written.pattern = pattern,
        None => {
            let matches = ordered::matches(rule, grammar, algebra)?;
            (written.pattern, written.at_end) = (matches.anywhere, matches.at_end);
            if let Some(depth) = matches.depth_reached {
                assume(Doubt::Depth, msg!("assumed.depth", depth = depth));
            }
        }
    }
    if grammar.reached_from(rule).iter().any(|used| used.has_predicate) {
        assume(Doubt::Action, msg!("assumed.predicate"));
    }
    // An empty match that changes no mode is repeated for ever, so only this kind can be meant.
    if written.pattern.matches_empty() && rule.commands.iter().any(Command::changes_mode) {
        assume(Doubt::Action, msg!("assumed.never-empty"));
    }
    Ok(written)
}

/// ANTLR stops as soon as a token reaches the end of the text. Only after `more` does it try the rules once more, and
/// then one that matches just `EOF` wins, or else one that matches the empty text.
fn add_end_rules(grammar: &Grammar, file: &mut RuleFile) {
    for mode in file.modes.ids() {
        if !grammar.rules.iter().any(|rule| may_keep_text_for(rule, mode, file)) {
            continue;
        }
        let mut rules = file.rules.iter().filter(|rule| rule.modes.contains(&mode));
        let by_end = rules.clone().find(|rule| rule.at_end.as_ref().is_some_and(Pattern::matches_empty));
        if let Some(rule) = by_end.or_else(|| rules.find(|rule| rule.pattern.matches_empty())) {
            let action = grammar.rule(&rule.title).map(end_action).unwrap_or_default();
            file.end_rules.push(EndRule { place: rule.place.clone(), modes: vec![mode], action });
        }
    }
}

/// As flex would have it after `<<EOF>>`, where the kind that is returned tells of an error.
fn end_action(rule: &TokenRule) -> String {
    let kind = match rule.commands.iter().rfind(|command| matches!(command.name, "type" | "skip")) {
        Some(command) => command.argument.as_ref().map_or("", |name| name.text),
        None => rule.name.text,
    };
    format!("{}\n;return {kind};", rule.actions.join("\n"))
}

/// Whether the rule has `more`, and the lexer may be in `mode` after it.
fn may_keep_text_for(rule: &TokenRule, mode: ModeId, file: &RuleFile) -> bool {
    let target = match rule.commands.iter().rfind(|command| command.changes_mode()) {
        Some(command) => command.argument.as_ref().and_then(|name| file.mode_named(name.text)),
        None => Some(rule.mode),
    };
    let keeps = rule.commands.iter().any(|command| command.name == "more")
        || rule.actions.iter().any(|code| code.contains("more("));
    keeps && target.is_none_or(|target| target == mode)
}

/// The element as a plain pattern. `None` if it needs the order of its choices, `EOF` or recursion.
fn tree(
    element: &Element,
    grammar: &Grammar,
    depth: usize,
    algebra: &mut Algebra,
) -> Result<Option<Pattern>> {
    algebra.check_depth(depth)?;
    algebra.grow(1)?;
    let mut all = |parts: &[Element]| -> Result<Option<Vec<Pattern>>> {
        parts.iter().map(|part| tree(part, grammar, depth + 1, algebra)).collect()
    };
    Ok(match element {
        Element::Sequence(parts) => all(parts)?.map(Pattern::Sequence),
        Element::Choice(parts) => all(parts)?.map(Pattern::Choice),
        Element::Repeat { is_greedy: false, .. } | Element::End => None,
        Element::Repeat { inner, min, max, .. } => {
            tree(inner, grammar, depth + 1, algebra)?.map(|inner| inner.repeat(*min, *max))
        }
        Element::Set(set) => {
            let pattern = Pattern::Set(set.clone());
            algebra.grow(size(&pattern).saturating_sub(1))?;
            Some(pattern)
        }
        Element::Rule { name, .. } => match grammar.rule(name) {
            Some(rule) if rule.is_recursive => None,
            Some(rule) => tree(&rule.body, grammar, depth + 1, algebra)?,
            None => Some(Pattern::NOTHING),
        },
    })
}
