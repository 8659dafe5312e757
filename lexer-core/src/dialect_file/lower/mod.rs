//! Lowers a dialect file to the rule model. All that the file promises beyond the model is done here.
//!
//! | The file promises | The rules get |
//! |---|---|
//! | A keyword or symbol wins a tie with a pattern | Spellings first: [`in_priority_order`] |
//! | A missing closer is an error | A later rule for the opener without it: [`unclosed_pattern`] |
//! | Blanks are skipped | A last rule in each mode: [`blanks`] |
//! | `\n` is any line break | A choice of the three: [`line_breaks`] |
//! | Keywords may ignore case and accents | A set for each letter: [`spelling`] |
//! | Comments are trivia, and errors are reported | An output for each category: [`output`] |
//! | A text must end in the main mode | `may_end` for that mode alone |

mod blanks;
mod classes;
mod line_breaks;
mod named_classes;
mod pattern;
mod scope;
mod spelling;

use super::error::{DialectError, mistake, mistake_in};
use super::spec::{Entry, MAIN_MODE, Spec};
use crate::dialect::{Category, Form, Kind, Warning};
use crate::id::IdVec;
use crate::machine::{Action, Ending, KindId, ModeChange, ModeId, Nesting, Output, RuleId};
use crate::msg;
use crate::prelude::*;
use crate::rules::{CharSet, Mode, Pattern, Rule, RuleSet};
use crate::text::delimiters::Delimiters;
use pattern::Translator;
use spelling::Speller;

/// Each may imply a second rule, and all must have a `RuleId`.
const MAX_RULES: usize = 10_000;
/// Each has an automaton and a packed table of its own.
const MAX_MODES: usize = 64;

type Result<T> = core::result::Result<T, Box<DialectError>>;

pub struct Lowered {
    pub rule_set: RuleSet,
    pub kinds: IdVec<KindId, Kind>,
    /// The patterns of the warnings, which are the rules of an automaton of their own.
    pub warnings: IdVec<RuleId, Pattern>,
}

pub fn lower(spec: &Spec) -> Result<Lowered> {
    if let Some(entry) = spec.entries.get(MAX_RULES) {
        return Err(mistake_in(&entry.kind, msg!("dialect.too-many-rules", limit = MAX_RULES)));
    }
    let mut lowering = Lowering {
        modes: modes(&spec.entries)?,
        rules: IdVec::default(),
        kinds: IdVec::default(),
        translator: Translator::new(&spec.settings.definitions)?,
        speller: Speller::new(&spec.settings),
    };
    for entry in in_priority_order(&spec.entries) {
        lowering.add_entry(entry)?;
    }
    for rule in lowering.rules.ids() {
        lowering.add_unclosed(rule);
    }
    lowering.add_blanks();
    let unmatched = lowering.add_without_pattern(Kind::error("unexpected-character", Form::Unexpected));
    let end = lowering.add_without_pattern(Kind::new(&spec.end_token, Category::Eof, Form::End));

    let warnings = spec.settings.warnings.iter().map(|warning| lowering.warning_pattern(warning));
    let warnings = warnings.collect::<Result<_>>()?;
    let Lowering { modes, rules, kinds, .. } = lowering;
    Ok(Lowered { rule_set: RuleSet { modes, rules, unmatched, end }, kinds, warnings })
}

/// A mode exists if some rule applies in it.
fn modes(entries: &[Entry]) -> Result<IdVec<ModeId, Mode>> {
    let mut names = vec![MAIN_MODE];
    for entry in entries {
        for name in &entry.modes {
            if !names.contains(&name.as_str()) {
                names.push(name);
            }
            if names.len() > MAX_MODES {
                return Err(mistake_in(&entry.kind, msg!("dialect.too-many-modes", limit = MAX_MODES)));
            }
        }
    }
    for entry in entries {
        if let Some(name) = entry.push.as_deref().filter(|name| !names.contains(name)) {
            return Err(
                mistake_in(&entry.kind, msg!("dialect.unknown-mode", name = name)).suggesting(name, &names)
            );
        }
    }
    Ok(names.into_iter().map(|name| Mode { name: name.to_owned(), may_end: name == MAIN_MODE }).collect())
}

/// Spellings, then everything else, each in the order of the file.
fn in_priority_order(entries: &[Entry]) -> Vec<&Entry> {
    let (spelled, others): (Vec<_>, Vec<_>) =
        entries.iter().partition(|entry| matches!(entry.kind.form, Form::Spellings(_)));
    // A `[[rule]]` that changes the mode refines a plain symbol of the same spelling.
    let (changing, plain): (Vec<_>, Vec<_>) =
        spelled.into_iter().partition(|entry| entry.pop || entry.push.is_some());
    [changing, plain, others].concat()
}

fn output(category: Category, kind: KindId) -> Output {
    match category {
        Category::Error => Output::Report(kind),
        _ if category.is_trivia() => Output::Skip(kind),
        _ => Output::Emit(kind),
    }
}

/// An unclosed string ends with its line, so that one missing quote spoils one line.
fn unclosed_pattern(delimiters: &Delimiters, category: Category) -> Pattern {
    Pattern::Unclosed(Delimiters {
        multiline: delimiters.multiline && category.is_trivia(),
        ..delimiters.clone()
    })
}

struct Lowering<'a> {
    modes: IdVec<ModeId, Mode>,
    rules: IdVec<RuleId, Rule>,
    kinds: IdVec<KindId, Kind>,
    translator: Translator<'a>,
    speller: Speller<'a>,
}

impl<'a> Lowering<'a> {
    /// Gives the action that outputs the kind and leaves the mode as it is.
    fn add_kind(&mut self, kind: Kind) -> Action {
        Action { output: output(kind.category, self.kinds.push(kind)), mode_change: None }
    }

    fn add_entry(&mut self, entry: &'a Entry) -> Result<()> {
        let pattern = self.pattern(&entry.kind)?;
        if pattern.matches_empty() {
            return Err(mistake_in(&entry.kind, msg!("dialect.matches-empty"))
                .with_help(msg!("dialect.matches-empty-help")));
        }
        let id_of = |name: &String| self.modes.ids().find(|&mode| self.modes[mode].name == *name);
        let modes = entry.modes.iter().filter_map(id_of).collect();
        let mode_change = match (entry.pop, entry.push.as_ref().and_then(id_of)) {
            (false, None) => None,
            (false, Some(mode)) => Some(ModeChange::Push(mode)),
            (true, None) => Some(ModeChange::Pop),
            (true, Some(mode)) => Some(ModeChange::Set(mode)),
        };
        // Anything can stand between delimiters, though a nesting rule's pattern is only its opener.
        let is_ascii = pattern.matches_only_ascii() && !matches!(entry.kind.form, Form::Delimited { .. });
        let action = self.add_kind(Kind { is_ascii, ..entry.kind.clone() });
        self.rules.push(Rule::new(modes, pattern, Action { mode_change, ..action }));
        Ok(())
    }

    fn pattern(&mut self, kind: &'a Kind) -> Result<Pattern> {
        Ok(match &kind.form {
            Form::Spellings(words) if kind.category.is_reserved_word() => {
                Pattern::Choice(words.iter().map(|word| self.speller.word(word)).collect())
            }
            Form::Spellings(symbols) => {
                Pattern::Choice(symbols.iter().map(|text| Speller::symbol(text)).collect())
            }
            Form::Pattern(written) => {
                self.translator.translate(written).map_err(|error| error.in_rule(kind.label()))?
            }
            Form::Delimited { delimiters, nested: true } => Pattern::literal(&delimiters.open),
            Form::Delimited { delimiters, nested: false } => Pattern::Delimited(delimiters.clone()),
            Form::Line { open } => {
                let rest = Pattern::Set(CharSet::line_breaks().negated()).repeat(0, None);
                Pattern::Sequence(vec![Pattern::literal(open), rest])
            }
            Form::Unclosed { .. } | Form::Blank | Form::Unexpected | Form::End => Pattern::NOTHING,
        })
    }

    /// If `closed` is delimited, adds the rule for its missing closer. A nesting rule's ending names that rule.
    fn add_unclosed(&mut self, closed: RuleId) {
        let of = self.rules[closed].action.output.kind();
        let Kind { form: Form::Delimited { delimiters, nested }, category, place, .. } = &self.kinds[of]
        else {
            return;
        };
        let pattern = if *nested {
            let Delimiters { open, close, escape, .. } = delimiters.clone();
            let unclosed = self.rules.next_id();
            self.rules[closed].ending = Ending::Balanced(Nesting { open, close, escape, unclosed });
            Pattern::NOTHING
        } else {
            unclosed_pattern(delimiters, *category)
        };
        let code = if category.is_trivia() { "unterminated-comment" } else { "unterminated-string" };
        let action = self.add_kind(Kind { place: place.clone(), ..Kind::error(code, Form::Unclosed { of }) });
        self.rules.push(Rule::new(self.rules[closed].modes.clone(), pattern, action));
    }

    fn add_blanks(&mut self) {
        let action = self.add_kind(Kind::new("WHITESPACE", Category::Whitespace, Form::Blank));
        for mode in self.modes.ids() {
            let rivals = self.rules.iter().filter(|rule| rule.modes.contains(&mode));
            let pattern = blanks::beside(&Vec::from_iter(rivals.map(|rule| &rule.pattern)));
            self.rules.push(Rule::new(vec![mode], pattern, action));
        }
    }

    fn add_without_pattern(&mut self, kind: Kind) -> RuleId {
        let action = self.add_kind(kind);
        self.rules.push(Rule::new(vec![], Pattern::NOTHING, action))
    }

    fn warning_pattern(&mut self, warning: &'a Warning) -> Result<Pattern> {
        let pattern =
            self.translator.translate(&warning.pattern).and_then(|pattern| match pattern.matches_empty() {
                true => Err(mistake(warning.pattern.place.clone(), msg!("dialect.matches-empty"))),
                false => Ok(pattern),
            });
        pattern.map_err(|error| error.in_rule(&warning.report.code))
    }
}
