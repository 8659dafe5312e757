//! Adds the rules that a file gets without writing them: for missing closers, blanks and the layout of lines.

use super::blanks;
use super::line_breaks::with_any_line_break;
use super::lowering::Lowering;
use crate::dialect::{Category, Form, Kind, Layout};
use crate::dialect_file::error::{Result, mistake};
use crate::dialect_file::spec::IndentationSpec;
use crate::machine::{Action, Bracket, Ending, Indentation, ModeId, Nesting, RuleId};
use crate::msg;
use crate::prelude::*;
use crate::rules::{CharSet, Pattern, Rule};
use crate::text::delimiters::Delimiters;
use crate::text::show::excerpt;

/// An unclosed string ends with its line, so that one missing quote spoils one line.
fn unclosed_pattern(delimiters: &Delimiters, category: Category) -> Pattern {
    Pattern::Unclosed(Delimiters {
        multiline: delimiters.multiline && category.is_trivia(),
        ..delimiters.clone()
    })
}

impl Lowering<'_> {
    /// If `closed` is delimited, adds the rule for its missing closer. A nesting rule's ending names that rule.
    pub fn add_unclosed(&mut self, closed: RuleId) {
        let of = self.rules[closed].action.output.kind();
        let Kind { form: Form::Delimited { delimiters, nested }, category, place, line, .. } =
            &self.kinds[of]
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
        let action = self.add_kind(Kind {
            place: place.clone(),
            line: *line,
            ..Kind::error(code, Form::Unclosed { of })
        });
        let Rule { ref modes, at_line_start, .. } = self.rules[closed];
        self.rules.push(Rule { at_line_start, ..Rule::new(modes.clone(), pattern, action) });
    }

    pub fn add_line_break(&mut self, action: Action) -> RuleId {
        self.rules.push(Rule::new(
            self.modes.ids().collect(),
            with_any_line_break(CharSet::line_breaks()),
            action,
        ))
    }

    pub fn add_blanks(&mut self, action: Action) {
        for mode in self.modes.ids() {
            let rivals = self.rules.iter().filter(|rule| rule.modes.contains(&mode));
            let pattern =
                blanks::beside(&Vec::from_iter(rivals.map(|rule| &rule.pattern)), &mut self.questions);
            self.rules.push(Rule::new(vec![mode], pattern, action));
        }
    }

    pub fn add_layout(&mut self, spec: &IndentationSpec, line_break: RuleId) -> Result<Indentation> {
        let mut brackets = vec![];
        let automaton = if spec.brackets.is_empty() { None } else { self.automaton(ModeId::FIRST) };
        for (pair, automaton) in spec.brackets.iter().zip(automaton.iter().cycle()) {
            for (text, opens) in pair.text.splitn(2, ' ').zip([true, false]) {
                let no_token =
                    || mistake(pair.place.clone(), msg!("dialect.no-bracket", text = excerpt(text)));
                // `LP RP`, the names of two kinds, would scan as names.
                let is_no_name = |&rule: &RuleId| {
                    self.kinds[self.rules[rule].action.output.kind()].category != Category::Identifier
                };
                let rule = automaton.winner(text).filter(is_no_name).ok_or_else(no_token)?;
                brackets.push(Bracket { rule, text: text.to_owned(), opens });
            }
        }
        let mut add = |name, layout| {
            self.add_without_pattern(Kind::new(name, Category::Punctuation, Form::Layout(layout)))
        };
        Ok(Indentation {
            tab_width: spec.tab_width,
            brackets,
            line_break,
            newline: add(&spec.newline, Layout::Newline),
            indent: add(&spec.indent, Layout::Indent),
            dedent: add(&spec.dedent, Layout::Dedent),
            stray_dedent: self
                .add_without_pattern(Kind::error("inconsistent-dedent", Form::Layout(Layout::StrayDedent))),
        })
    }
}
