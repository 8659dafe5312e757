//! What `lexer-check` needs to know of a dialect and its tokens. Not public: it changes with any release.

use crate::prelude::*;
use crate::scan::value::inside;
use crate::{Category, Dialect, Lexed, Token};

pub use crate::format::COLUMNS as CSV_COLUMNS;
pub use crate::format::course::listed_text;
pub use crate::format::csv::without_guards;
pub use crate::scan::value::number as value_of_numeral;
pub use crate::text::show::excerpt;

/// One rule of a dialect. Rules may share a kind.
pub struct RuleView<'a> {
    pub kind: &'a str,
    pub category: Category,
    /// Empty for a pattern.
    pub spellings: &'a [String],
}

pub fn rules(dialect: &Dialect) -> impl Iterator<Item = RuleView<'_>> {
    let rules = dialect.rules.iter();
    rules.map(|rule| RuleView { kind: &rule.kind, category: rule.category, spellings: rule.spellings() })
}

/// Whether keywords match in either case.
pub fn ignores_case(dialect: &Dialect) -> bool {
    dialect.spec.ignore_case
}

/// The templates of a dialect's `[listing]`.
pub struct CourseListing<'a> {
    pub token: &'a str,
    pub errors: Vec<&'a str>,
}

pub fn course_listing(dialect: &Dialect) -> CourseListing<'_> {
    let listing = &dialect.spec.listing;
    let errors = listing.errors.iter().map(|(_, template)| template).chain([&listing.error]);
    CourseListing { token: &listing.token, errors: errors.map(String::as_str).collect() }
}

pub fn dialect<'a>(lexed: &Lexed<'a>) -> &'a Dialect {
    lexed.dialect
}

pub fn source<'a>(lexed: &Lexed<'a>) -> &'a str {
    lexed.source
}

/// A string's text between its delimiters, escapes and all.
pub fn between_delimiters<'a>(lexed: &Lexed, token: Token<'a>) -> &'a str {
    &token.text()[inside(lexed.scanned().rule(token.index), token.text())]
}

/// The character that starts an escape in this token.
pub fn escape(lexed: &Lexed, token: Token) -> Option<char> {
    lexed.scanned().rule(token.index).escapes.as_ref().map(|escapes| escapes.escape)
}
