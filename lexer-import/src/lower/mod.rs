//! Lowers a rule file and the effects of its actions to the rule model.
//!
//! | The file has | The rules get |
//! |---|---|
//! | An action that compares its match with keywords, or returns a character of it | A rule for each: [`cases`] |
//! | A string or comment that several rules read | A mode that gathers: [`modes`] |
//! | A loop over `input()` | A mode of its own: [`modes`] |
//! | `<<EOF>>` | An error for a text that ends in the mode: [`modes`] |
//! | The tool's way with text that no rule matches | Last rules: [`unmatched`] |

mod cases;
mod kinds;
mod lowering;
mod modes;
mod unmatched;

pub use lowering::{Origin, Origins};

use crate::action;
use crate::algebra::{Algebra, too_large};
use crate::corrections::corrections;
use crate::rule_file::RuleFile;
use crate::shape::Shape;
use lexer_core::automaton::budget::{Budget, TooLarge};
use lexer_core::diagnose::wording::SPLIT_CHARACTER;
use lexer_core::dialect::Definition;
use lexer_core::dialect::{Form, Kind, Report, Settings, Summary, Warning, Written};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::id::IdVec;
use lexer_core::machine::{ModeId, Output};
use lexer_core::rules::{Pattern, RuleSet};
use lexer_core::text::position::PositionIndex;
use lexer_core::text::show::excerpt;
use lexer_core::{Category, Dialect, automaton, msg};
use lowering::Lowering;

pub struct Lowered {
    pub dialect: Dialect,
    pub origins: Origins,
}

/// Adds to the remarks of `file` the corrections that it cannot follow.
pub fn lower(file: &mut RuleFile, text: &str, algebra: &mut Algebra) -> Result<Lowered> {
    let mut shapes = vec![];
    for rule in &file.rules {
        algebra.place = rule.place.clone();
        let all = Pattern::Choice([&rule.pattern].into_iter().chain(&rule.at_end).cloned().collect());
        shapes.push(Shape::of(algebra.automaton(&[&all])?));
    }
    let effects = action::read(file, &shapes);
    let mut lowering = Lowering {
        modes: modes::modes(file, &shapes, &effects),
        file,
        text,
        positions: PositionIndex::new(text),
        algebra,
        rules: IdVec::default(),
        kinds: IdVec::default(),
        origins: IdVec::default(),
    };
    // ANTLR reads `EOF` as one more character, so such a match beats any other of the same text.
    for is_at_end in [true, false] {
        for (index, (shape, effect)) in shapes.iter().zip(&effects.of_rules).enumerate() {
            lowering.add_written(index, shape, effect, is_at_end)?;
        }
    }
    lowering.add_leftovers();
    let unmatched = lowering.add_unmatched()?;
    let end = lowering.add_without_pattern(Kind::new("EOF", Category::Eof, Form::End), Output::Emit);
    let Lowering { modes, rules, mut kinds, origins, .. } = lowering;

    let line_ends = file.tool.line_ends().to_vec();
    let rule_set = RuleSet { modes, rules, unmatched, end, indentation: None, line_ends };
    let machine = automaton::compile(&rule_set, &mut Budget::default()).map_err(|TooLarge { rule }| {
        too_large(origins[rule].as_ref().map_or(0..0, |origin| file.rules[origin.written].place.clone()))
    })?;
    correct_categories(&rule_set, &mut kinds, file, text);

    let emits = |(rule, origin): &(_, &Option<Origin>)| {
        origin.is_some() && matches!(rule_set.rules[*rule].action.output, Output::Emit(_))
    };
    let mut emitting = Vec::from_iter(
        origins.with_ids().filter(emits).filter_map(|(_, origin)| Some(origin.as_ref()?.written)),
    );
    emitting.dedup();
    let splitting =
        emitting.iter().map(|&rule| &file.rules[rule]).filter(|rule| rule.modes.contains(&ModeId::FIRST));
    let splits = Vec::from_iter(splitting.filter_map(|rule| rule.split_characters.clone()));
    let warnings =
        (!splits.is_empty()).then(|| algebra.automaton(&[&Pattern::Choice(splits)])).transpose()?;
    let settings = settings(file, text, warnings.is_some());
    Ok(Lowered { dialect: Dialect::new(machine, kinds, settings, warnings), origins })
}

fn correct_categories(
    rules: &RuleSet,
    kinds: &mut IdVec<lexer_core::machine::KindId, Kind>,
    file: &mut RuleFile,
    text: &str,
) {
    for correction in corrections(text) {
        let emitted = rules.rules.iter().filter_map(|rule| match rule.action.output {
            Output::Emit(kind) if kinds[kind].name == correction.kind => Some(kind),
            _ => None,
        });
        match (Vec::from_iter(emitted), correction.category) {
            (named, Some(category)) if !named.is_empty() => named.into_iter().for_each(|kind| {
                let value = kinds[kind].value.filter(|_| kinds[kind].category == category);
                (kinds[kind].category, kinds[kind].value) = (category, value);
            }),
            _ => file.remarks.push(*mistake(
                correction.place,
                msg!("import.bad-correction", name = excerpt(&correction.kind)),
            )),
        }
    }
}

fn settings(file: &RuleFile, text: &str, warns_of_splits: bool) -> Settings {
    let written = |place: &std::ops::Range<usize>| Written {
        text: text[place.clone()].to_owned(),
        place: Some(place.clone()),
    };
    let split = Warning {
        report: Report { code: SPLIT_CHARACTER.to_owned(), ..Report::default() },
        pattern: Written { text: r"[^\x00-\x7f]".to_owned(), place: None },
        fix: None,
    };
    Settings {
        summary: Summary {
            id: file.tool.id().to_owned(),
            name: file.name.clone(),
            family: file.name.clone(),
            encoding: "windows-1252".to_owned(),
            ..Summary::default()
        },
        ignore_case: file.ignores_case,
        definitions: file
            .definitions
            .iter()
            .map(|own| Definition { name: own.name.clone(), pattern: written(&own.place) })
            .collect(),
        warnings: Vec::from_iter(warns_of_splits.then_some(split)),
        is_imported: true,
        ..Settings::default()
    }
}
