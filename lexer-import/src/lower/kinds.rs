//! Describes the tokens of a rule: their name, category and form.

use super::lowering::{Case, Lowering, Origin};
use crate::action::{Name, Outcome};
use lexer_core::Category;
use lexer_core::dialect::value::QUOTES;
use lexer_core::dialect::{ERROR_KIND, Form, Kind, Written};
use lexer_core::dialect_file::lower::notation;
use lexer_core::machine::{Action, ModeId, Output};
use lexer_core::text::words::{COMMENT, mentions};

impl Lowering<'_> {
    /// The action that outputs the case's kind. `closes` says that it ends a token which other rules have begun.
    pub fn action_of(&mut self, case: &Case, origin: &Origin, closes: bool) -> Action {
        let (rule, shape) = (&self.file.rules[case.written], case.shape);
        let is_gathering = |mode: &ModeId| self.modes[*mode].gathers || self.has_kept_text(*mode);
        let closes = closes || rule.modes.iter().all(is_gathering);
        let written = |place: std::ops::Range<usize>| Written {
            text: self.text[place.clone()].to_owned(),
            place: Some(place),
        };
        let pattern = Form::Pattern(written(rule.place.clone()));
        let (mut kind, output): (Kind, fn(_) -> _) = match &case.effect.outcome {
            Outcome::Token(name) => (self.token(name, case, closes, pattern), Output::Emit),
            Outcome::Skip => {
                let opens = case.effect.mode_change.is_some() || case.effect.reads_on.is_some();
                let is_blank = shape.category == Category::Whitespace && !closes;
                let category = if is_blank { Category::Whitespace } else { Category::Comment };
                let name = rule.kind.clone().unwrap_or_else(|| match () {
                    _ if is_blank || closes || shape.category == Category::Comment || opens => {
                        category.name().to_uppercase()
                    }
                    _ => "SKIPPED".to_owned(),
                });
                (Kind::new(&name, category, pattern), Output::Skip)
            }
            Outcome::Error(name) => {
                let mut quotes = shape.sample.matches(QUOTES);
                let is_open =
                    shape.sample.starts_with(QUOTES) && quotes.nth(1).is_none() && shape.texts.is_none();
                let kind = match () {
                    _ if shape.is_catch_all && !closes => {
                        Kind::error("unexpected-character", Form::Unexpected)
                    }
                    _ if is_open && !closes => Kind::error("unterminated-string", pattern),
                    _ => Kind::error("invalid-token", pattern),
                };
                (Kind { name: name.as_deref().unwrap_or(ERROR_KIND).to_owned(), ..kind }, Output::Report)
            }
            Outcome::More => (Kind::error("invalid-token", pattern), |at_end| Output::Keep { at_end }),
        };
        kind.at_line_start = rule.at_line_start;
        kind.doubt = origin.assumptions.iter().map(|assumption| assumption.doubt).max();
        kind.max_length = case.effect.max_length.filter(|_| !closes);
        self.add_kind(self.placed(kind, &rule.place), output)
    }

    /// Whether only rules that keep their text lead into the mode, as with ANTLR's `more`.
    fn has_kept_text(&self, mode: ModeId) -> bool {
        let mut entering =
            self.rules.iter().filter(|rule| rule.action.entered_mode() == Some(mode)).peekable();
        mode != ModeId::FIRST && entering.peek().is_some() && entering.all(|rule| rule.action.keeps())
    }

    fn token(&self, name: &Name, case: &Case, closes: bool, pattern: Form) -> Kind {
        let (rule, shape) = (&self.file.rules[case.written], case.shape);
        let is_comment = matches!(name, Name::Given(name) if mentions(name, COMMENT));
        let category = match shape.category {
            Category::Keyword if !closes => Category::Keyword,
            _ if is_comment && (closes || shape.texts.is_none()) => Category::Comment,
            // An operator may look at one more character, too.
            Category::Operator
                if !shape.sample.starts_with(QUOTES) && rule.modes.contains(&ModeId::FIRST) =>
            {
                Category::Operator
            }
            _ if closes => Category::String,
            // A parser sees these, so they are no trivia.
            Category::Whitespace => Category::Punctuation,
            Category::Comment if shape.sample.starts_with(char::is_alphanumeric) => Category::String,
            other => other,
        };
        let name = match name {
            Name::Given(name) => name.clone(),
            Name::Character(index) => format!("yytext[{index}]"),
            Name::Text | Name::Unknown => category.name().to_uppercase(),
        };
        let is_spelt = !closes
            && rule.context.is_none()
            && (shape.has_one_case || self.file.ignores_case || !case.is_whole);
        let has_free_text = matches!(category, Category::Identifier | Category::Number | Category::String);
        let spellings = shape.texts.clone().filter(|_| is_spelt && !has_free_text);
        let mut kind = Kind::new(&name, category, spellings.map_or(pattern, Form::Spellings));
        match category {
            // How several rules put a value together is in their actions.
            _ if closes => kind.value = None,
            Category::String if !shape.sample.starts_with(QUOTES) => kind.value = None,
            _ => notation::learn(&mut kind, &shape.automaton),
        }
        kind
    }
}
