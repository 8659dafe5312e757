//! Checks the names of a grammar once all of it is read, since a name may be used before it is declared.

use super::grammar::{Grammar, TokenRule};
use super::spacing::Name;
use crate::rule_file::{RuleFile, undefined};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;
use std::collections::BTreeSet;

/// The constants of ANTLR's `Lexer`.
const RESERVED: [&str; 8] = [
    "HIDDEN",
    "DEFAULT_TOKEN_CHANNEL",
    "DEFAULT_MODE",
    "SKIP",
    "MORE",
    "EOF",
    "MAX_CHAR_VALUE",
    "MIN_CHAR_VALUE",
];

pub fn check(grammar: &Grammar, file: &RuleFile) -> Result<()> {
    let kinds = kinds(grammar);
    let (rules, others) =
        (grammar.rules.iter().map(|rule| &rule.name), grammar.modes.iter().chain(&grammar.channels));
    if let Some(name) = rules.chain(others.clone()).find(|name| RESERVED.contains(&name.text)) {
        return Err(mistake(name.place.clone(), msg!("import.reserved", name = name.text)));
    }
    if let Some(name) = others.clone().find(|name| kinds.contains(name.text)) {
        return Err(mistake(name.place.clone(), msg!("import.twice", name = excerpt(name.text))));
    }
    // Any name may come from an imported grammar.
    if grammar.import.is_some() {
        return Ok(());
    }
    check_references(grammar)?;
    check_arguments(grammar, &kinds, file)
}

/// What `type( )` may name. A rule with `type` or `more` gives no token of its own kind, so it is none, unless it names a literal.
fn kinds<'a>(grammar: &Grammar<'a>) -> BTreeSet<&'a str> {
    let is_kind = |rule: &&TokenRule| {
        let gives_own_kind = rule.commands.iter().all(|command| !matches!(command.name, "type" | "more"));
        !rule.is_fragment && (gives_own_kind || rule.literal.is_some())
    };
    // In a combined grammar, `tokens { }` belongs to the parser.
    let extra = grammar.extra_kinds.iter().filter(|_| !grammar.is_combined);
    let names = grammar.rules.iter().filter(is_kind).map(|rule| &rule.name).chain(extra);
    names.map(|name| name.text).chain(["EOF"]).collect()
}

fn check_references(grammar: &Grammar) -> Result<()> {
    let known = BTreeSet::from_iter(grammar.by_name.keys().chain(&grammar.parser.declared).copied());
    grammar.parser.used.iter().try_for_each(|name| check_known(name, &known))?;
    let mut references = grammar.rules.iter().flat_map(|rule| rule.body.references());
    references.try_for_each(|(text, place)| check_known(&Name { text, place: place.clone() }, &known))
}

fn check_arguments(grammar: &Grammar, kinds: &BTreeSet<&str>, file: &RuleFile) -> Result<()> {
    let channels =
        grammar.channels.iter().map(|name| name.text).chain(["HIDDEN", "DEFAULT_TOKEN_CHANNEL"]).collect();
    for command in grammar.rules.iter().flat_map(|rule| &rule.commands) {
        let Some(name) = command.argument.as_ref().filter(|name| name.text.parse::<u32>().is_err()) else {
            continue;
        };
        match command.name {
            "type" if grammar.has_vocabulary => {}
            "type" => check_known(name, kinds)?,
            "channel" => check_known(name, &channels)?,
            _ => drop(file.declared_mode(name.text, name.place.clone())?),
        }
    }
    Ok(())
}

fn check_known(name: &Name, known: &BTreeSet<&str>) -> Result<()> {
    if known.contains(name.text) {
        return Ok(());
    }
    Err(undefined(name.text, name.place.clone(), known.iter().copied()))
}
