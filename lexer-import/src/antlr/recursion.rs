//! Finds the token rules that use themselves. One that does so before it reads a character would never end.

use super::element::Element;
use super::grammar::{Grammar, TokenRule};
use crate::algebra::Algebra;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;
use std::collections::HashSet;

/// Looking through so many bytes of rules counts as 1 towards the size of the file's patterns.
const BYTES_PER_SIZE: usize = 20;

pub fn mark(grammar: &mut Grammar, algebra: &mut Algebra) -> Result<()> {
    let nullable = nullable_rules(grammar, algebra)?;
    for index in 0..grammar.rules.len() {
        let rule = &grammar.rules[index];
        let is_among = |reached: &[&TokenRule]| reached.iter().any(|other| other.name.text == rule.name.text);
        let reached = grammar.reached(rule, Element::used_names);
        algebra.place = rule.name.place.clone();
        algebra.grow(cost(reached.iter().copied()))?;
        let is_recursive = is_among(&reached);
        if is_recursive && is_among(&grammar.reached(rule, |body| body.first_names(&nullable))) {
            return Err(mistake(
                rule.name.place.clone(),
                msg!("import.circular", name = excerpt(rule.name.text)),
            ));
        }
        grammar.rules[index].is_recursive = is_recursive;
    }
    Ok(())
}

/// The rules that can match the empty text. The set grows until a round adds none.
fn nullable_rules<'a>(grammar: &Grammar<'a>, algebra: &mut Algebra) -> Result<HashSet<&'a str>> {
    let mut nullable = HashSet::new();
    loop {
        algebra.grow(cost(grammar.rules.iter()))?;
        let found = grammar.rules.iter().filter(|rule| rule.body.is_nullable(&nullable));
        let found = HashSet::from_iter(found.map(|rule| rule.name.text));
        if found == nullable {
            return Ok(nullable);
        }
        nullable = found;
    }
}

fn cost<'a>(rules: impl Iterator<Item = &'a TokenRule<'a>>) -> usize {
    rules.map(|rule| 1 + rule.body_place.len() / BYTES_PER_SIZE).sum()
}
