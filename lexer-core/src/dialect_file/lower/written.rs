//! Lowers the rules that the file has written.

use super::lowering::Lowering;
use super::notation;
use super::rivals::{self, Rules};
use super::spelling::Speller;
use crate::dialect::{Form, Kind, Value, Warning, Written};
use crate::dialect_file::error::{Result, mistake, mistake_in};
use crate::dialect_file::spec::Entry;
use crate::machine::{Action, Ending, ModeChange};
use crate::msg;
use crate::prelude::*;
use crate::rules::{CharSet, Pattern, Rule};

impl<'a> Lowering<'a> {
    pub fn add_entry(&mut self, entry: &'a Entry) -> Result<()> {
        let mut kind = entry.kind.clone();
        let is_phrase = |text: &&String| {
            text.trim().contains(' ') && Speller::is_word(&kind, text) && kind.followed_by.is_none()
        };
        let (phrases, spellings): (Vec<_>, Vec<_>) = entry.kind.spellings().iter().partition(is_phrase);
        let pattern = self.pattern(&entry.kind, &spellings)?;
        let phrases_pattern = self.speller.any_of(&kind, &phrases);
        if pattern.matches_empty() {
            return Err(mistake_in(&kind, msg!("dialect.matches-empty"))
                .with_help(msg!("dialect.matches-empty-help")));
        }
        self.describe(&mut kind, &pattern);
        kind.is_ascii &= phrases_pattern.matches_only_ascii();
        let context =
            entry.kind.followed_by.as_ref().map(|written| self.context(written, &kind)).transpose()?;

        let id_of = |name: &String| self.modes.ids().find(|&mode| self.modes[mode].name == *name);
        let modes = entry.modes.iter().filter_map(id_of).collect();
        let mode_change = match (entry.pop, entry.push.as_ref().and_then(id_of)) {
            (false, None) => None,
            (false, Some(mode)) => Some(ModeChange::Push(mode)),
            (true, None) => Some(ModeChange::Pop),
            (true, Some(mode)) => Some(ModeChange::Set(mode)),
        };
        let at_line_start = kind.at_line_start;
        let action = Action { mode_change, ..self.add_kind(kind) };
        let ending = context.map_or(Ending::WithPattern, Ending::Before);
        let rule = Rule { modes, at_line_start, pattern, ending, action };
        if phrases.is_empty() || !spellings.is_empty() {
            self.rules.push(rule.clone());
        }
        if !phrases.is_empty() {
            self.phrases.push((self.rules.push(Rule { pattern: phrases_pattern, ..rule }), phrases));
        }
        Ok(())
    }

    /// Adds to a kind what only its pattern can tell.
    fn describe(&mut self, kind: &mut Kind, pattern: &Pattern) {
        // Anything can stand between delimiters, though a nesting rule's pattern is only its opener.
        kind.is_ascii = pattern.matches_only_ascii() && !matches!(kind.form, Form::Delimited { .. });
        if !matches!((&kind.form, kind.value), (Form::Pattern(_), Some(Value::Number(_) | Value::String(_))))
        {
            return;
        }
        if let Some(automaton) = self.questions.automaton(pattern) {
            notation::learn(kind, &automaton);
            if let Some(Value::String(quoting)) = &mut kind.value {
                quoting.keeps_returns = self.translator.has_named_return;
            }
        }
    }

    fn context(&mut self, written: &'a Written, kind: &Kind) -> Result<Pattern> {
        let context = self.translator.translate(written).map_err(|error| error.in_rule(kind.label()))?;
        if context.matches_empty() {
            let mistake = mistake(written.place.clone(), msg!("dialect.empty-context")).in_rule(kind.label());
            return Err(mistake.with_help(msg!("dialect.matches-empty-help")));
        }
        Ok(context)
    }

    fn pattern(&mut self, kind: &'a Kind, spellings: &[&String]) -> Result<Pattern> {
        Ok(match &kind.form {
            Form::Spellings(_) => self.speller.any_of(kind, spellings),
            Form::Pattern(written) => {
                self.translator.translate(written).map_err(|error| error.in_rule(kind.label()))?
            }
            Form::Delimited { delimiters, nested: true } => Pattern::literal(&delimiters.open),
            Form::Delimited { delimiters, nested: false } => Pattern::Delimited(delimiters.clone()),
            Form::Line { open } => {
                let rest = Pattern::Set(CharSet::line_breaks().negated()).repeat(0, None);
                Pattern::Sequence(vec![Pattern::literal(open), rest])
            }
            Form::Unclosed { .. }
            | Form::Blank
            | Form::Unexpected
            | Form::Abandoned
            | Form::End
            | Form::Layout(_) => Pattern::NOTHING,
        })
    }

    pub fn give_way(&mut self) {
        for (rule, pattern) in
            (Rules { rules: &self.rules, kinds: &self.kinds }).narrowed(&mut self.questions)
        {
            self.rules[rule].pattern = pattern;
        }
        let mut automata = HashMap::default();
        for (rule, phrases) in core::mem::take(&mut self.phrases) {
            let mode = self.rules[rule].modes[0];
            if let Some(automaton) = automata.entry(mode).or_insert_with(|| self.automaton(mode)) {
                self.rules[rule].ending = Ending::NotBefore(rivals::continuations(&phrases, automaton));
            }
        }
    }

    pub fn warning_pattern(&mut self, warning: &'a Warning) -> Result<Pattern> {
        let pattern =
            self.translator.translate(&warning.pattern).and_then(|pattern| match pattern.matches_empty() {
                true => Err(mistake(warning.pattern.place.clone(), msg!("dialect.matches-empty"))),
                false => Ok(pattern),
            });
        pattern.map_err(|error| error.in_rule(&warning.report.code))
    }
}
