//! A text with its tokens, and the questions that every search for problems asks of it.

use crate::dialect::{Category, Dialect, Form, Kind};
use crate::machine::Output;
use crate::scan::Tokens;
use crate::text::unicode::{Script, script};

#[derive(Clone, Copy)]
pub struct Scanned<'a> {
    pub dialect: &'a Dialect,
    pub source: &'a str,
    pub tokens: &'a Tokens,
}

impl<'a> Scanned<'a> {
    pub fn kind(&self, token: usize) -> &'a Kind {
        self.dialect.kind_of(self.tokens.rule(token))
    }

    pub fn output(&self, token: usize) -> Output {
        self.dialect.action(self.tokens.rule(token)).output
    }

    pub fn text(&self, token: usize) -> &'a str {
        &self.source[self.tokens.span(token)]
    }

    /// Whether no rule has matched the token, or only one for all stray characters.
    pub(super) fn is_unexpected(&self, token: usize) -> bool {
        matches!(self.kind(token).form, Form::Unexpected)
    }

    pub(super) fn is_unexpected_at(&self, offset: usize) -> bool {
        self.is_unexpected(self.tokens.token_at(offset))
    }

    /// The category of `spelling`, if it is one token at the start of a text.
    pub(super) fn category_of(&self, spelling: &str) -> Option<Category> {
        self.dialect.main_automaton().winner(spelling).map(|rule| self.dialect.kind_of(rule).category)
    }

    pub(super) fn is_operator(&self, spelling: &str) -> bool {
        self.category_of(spelling) == Some(Category::Operator)
    }

    /// The alphabet of the dialect's first keyword.
    pub(crate) fn keyword_script(&self) -> Option<Script> {
        let keyword = self.dialect.kinds().iter().find(|kind| kind.category == Category::Keyword)?;
        keyword.spellings().first()?.chars().find_map(script)
    }

    /// The tokens whose kind passes `test`, which is asked once for each rule.
    pub(crate) fn tokens_where(&self, test: fn(&Kind) -> bool) -> impl Iterator<Item = usize> + use<> {
        self.tokens.of_rules(&self.dialect.for_each_rule(test)).into_iter().map(|token| token as usize)
    }
}
