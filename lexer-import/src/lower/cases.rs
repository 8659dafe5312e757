//! One written rule becomes a rule for each kind that its action can give.

use super::lowering::{Case, Lowering, Origin};
use crate::action::{Effect, Name, Outcome};
use crate::algebra::{any_text, one_of};
use crate::shape::Shape;
use lexer_core::automaton::examples::edges;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::dialect_file::lower::MAX_RULES;
use lexer_core::machine::{Action, Automaton, Ending, StateId};
use lexer_core::msg;
use lexer_core::rules::{CharSet, Pattern, Rule};
use lexer_core::text::case::cases;
use lexer_core::text::show::{excerpt, visible};

/// No scanner names a token by a later character of it.
const MAX_INDEX: usize = 16;

fn spelt(text: &str, ignores_case: bool) -> Pattern {
    Pattern::Sequence(text.chars().map(|c| one_of(if ignores_case { cases(c) } else { vec![c] })).collect())
}

/// The characters that can stand at `index` in a match.
fn characters_at(automaton: &Automaton, index: usize) -> CharSet {
    let leaving = |states: &[StateId]| {
        Vec::from_iter(states.iter().flat_map(|&state| edges(&automaton.minimal, &automaton.alphabet, state)))
    };
    let mut states = vec![StateId::START];
    for _ in 0..index {
        states = leaving(&states).iter().map(|edge| edge.target).collect();
        states.sort_unstable();
        states.dedup();
    }
    leaving(&states).iter().fold(CharSet::of([]), |all, edge| all.with(&edge.characters))
}

impl Lowering<'_> {
    pub fn add_written(
        &mut self,
        written: usize,
        shape: &Shape,
        effect: &Effect,
        is_at_end: bool,
    ) -> Result<()> {
        let rule = &self.file.rules[written];
        let Some(pattern) = (if is_at_end { rule.at_end.as_ref() } else { Some(&rule.pattern) }) else {
            return Ok(());
        };
        self.algebra.place = rule.place.clone();
        let named = |kind: String| Effect {
            outcome: Outcome::Token(Name::Given(kind)),
            keywords: vec![],
            ..effect.clone()
        };
        let mut parts = Vec::from_iter(
            effect.keywords.iter().map(|own| (spelt(&own.text, own.ignores_case), own.effect.clone())),
        );
        let mut is_covered = false;
        match (&effect.outcome, &shape.texts) {
            (&Outcome::Token(Name::Character(index @ ..MAX_INDEX)), _) => {
                let possible = characters_at(&shape.automaton, index);
                is_covered = index == 0 && possible.is_ascii() && !possible.contains('\0');
                for c in ('\u{1}'..='\u{7f}').filter(|&c| possible.contains(c)) {
                    let before = Pattern::any_character().repeat(index as u32, Some(index as u32));
                    let kind = format!("'{}'", visible(&c.to_string()));
                    parts.push((Pattern::Sequence(vec![before, one_of([c]), any_text()]), named(kind)));
                }
            }
            (Outcome::Token(Name::Text), Some(texts)) => {
                parts.extend(
                    texts.iter().map(|text| (spelt(text, !shape.has_one_case), named(excerpt(text)))),
                );
                is_covered = true;
            }
            _ => {}
        }
        for (part, effect) in &parts {
            let part = self.algebra.intersection(pattern, part)?;
            let shape = &Shape::of(self.algebra.automaton(&[&part])?);
            if !shape.sample.is_empty() {
                self.add_case(part, Case { written, shape, effect, is_whole: false }, is_at_end)?;
            }
        }
        if is_covered && !parts.is_empty() {
            return Ok(());
        }
        self.add_case(pattern.clone(), Case { written, shape, effect, is_whole: true }, is_at_end)
    }

    fn add_case(&mut self, pattern: Pattern, case: Case, is_at_end: bool) -> Result<()> {
        let written = &self.file.rules[case.written];
        if self.rules.len() >= MAX_RULES {
            return Err(mistake(written.place.clone(), msg!("dialect.too-many-rules", limit = MAX_RULES)));
        }
        let assumptions = [&written.assumptions[..], &case.effect.assumptions].concat();
        let origin = Origin { written: case.written, assumptions };
        let action = Action { mode_change: case.effect.mode_change, ..self.action_of(&case, &origin, false) };
        let ending = match &written.context {
            _ if is_at_end => Ending::AtEnd,
            Some(context) => Ending::Before(context.clone()),
            None => Ending::WithPattern,
        };
        let mut rule = Rule {
            at_line_start: written.at_line_start,
            ending,
            ..Rule::new(written.modes.clone(), pattern, action)
        };
        if let Some(reads) = &case.effect.reads_on {
            rule.action = self.add_reading(reads, &rule, &case, &origin)?;
        }
        self.add(rule, Some(origin));
        Ok(())
    }
}
