//! What may stand under each path of keys, such as `["rule", "category"]`. The names are the reader's own.

use lexer_core::Category;
use lexer_core::dialect::template::{ERROR_FIELDS, HEADER_FIELDS, TOKEN_FIELDS};
use lexer_core::dialect_file::read::FORMAT;
use lexer_core::dialect_file::read::vocabulary::*;
use lexer_core::dialect_file::shipped::BUILTINS;
use serde::Serialize;

pub const HEADERS: &[&str] = &[
    "[[rule]]",
    "[keywords]",
    "[operators]",
    "[punctuation]",
    "[booleans]",
    "[define]",
    "[[sample]]",
    "[[warning]]",
    "[indentation]",
    "[listing]",
];

/// What a key takes.
pub enum Shape {
    /// One of these, without quotes.
    Constant(Vec<String>),
    /// One of these, in quotes.
    Choice(Vec<&'static str>),
    /// The name of one of the file's modes.
    Mode,
    Pattern,
    /// A line of a listing, which knows these fields.
    Template(Vec<&'static str>),
    Other,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Help {
    /// A key or a header.
    pub subject: String,
    /// The key of its line in each language's `keys.toml`.
    pub message: String,
}

pub fn name_in(header: &str) -> &str {
    header.trim_matches(['[', ']'])
}

/// Empty where the author makes the keys up, as in `[keywords]`.
pub fn keys(table: &[&str]) -> Vec<&'static str> {
    match table {
        [] => TOP_KEYS.iter().copied().filter(|key| header_of(key).is_none()).collect(),
        ["rule"] => RULE_KEYS.to_vec(),
        ["warning"] => WARNING_KEYS.to_vec(),
        ["sample"] => SAMPLE_KEYS.to_vec(),
        ["indentation"] => INDENTATION_KEYS.to_vec(),
        ["listing"] => LISTING_KEYS.to_vec(),
        ["booleans"] => BOOLEAN_KEYS.to_vec(),
        ["listing", "categories"] => categories_but(Category::Error),
        _ => vec![],
    }
}

pub fn shape(path: &[&str]) -> Shape {
    match path {
        ["format"] => Shape::Constant(vec![FORMAT.to_string()]),
        ["ignore_case" | "ignore_accents"]
        | ["rule", "nested" | "multiline" | "doubled" | "line_start" | "pop"]
        | ["listing", "end_token" | "split_errors" | "cr_ends_line" | "count_bytes"] => {
            Shape::Constant(vec![true.to_string(), false.to_string()])
        }
        ["extends"] => Shape::Choice(BUILTINS.iter().map(|builtin| builtin.id).collect()),
        ["encoding"] => Shape::Choice(CODE_PAGES.to_vec()),
        ["rule", "category"] => Shape::Choice(categories_but(Category::Eof)),
        ["rule", "value"] => Shape::Choice(names(&values())),
        ["rule", "other_escapes"] => Shape::Choice(names(OTHER_ESCAPES)),
        ["listing", "on_error"] => Shape::Choice(names(ON_ERROR)),
        ["end_modes"] | ["rule", "mode" | "push" | "goto"] => Shape::Mode,
        ["define", _] | ["rule", "pattern" | "followed_by"] | ["warning", "pattern"] => Shape::Pattern,
        ["listing", "header"] => Shape::Template(names(HEADER_FIELDS)),
        ["listing", "token"] | ["listing", "kinds" | "categories", _] => Shape::Template(names(TOKEN_FIELDS)),
        ["listing", "error"] | ["listing", "errors", _] => Shape::Template(names(ERROR_FIELDS)),
        _ => Shape::Other,
    }
}

/// That of the innermost key that the format knows.
pub fn help(path: &[&str]) -> Option<Help> {
    match *path {
        [table, key, ..] if table != "booleans" && keys(&[table]).contains(&key) => {
            Some(Help { subject: key.to_owned(), message: format!("{table}-key.{key}") })
        }
        [key, ..] if TOP_KEYS.contains(&key) => Some(Help {
            subject: header_of(key).unwrap_or(key).to_owned(),
            message: format!("top-key.{key}"),
        }),
        _ => None,
    }
}

fn header_of(key: &str) -> Option<&'static str> {
    HEADERS.iter().copied().find(|header| name_in(header) == key)
}

fn names<T>(named: &[(&'static str, T)]) -> Vec<&'static str> {
    named.iter().map(|(name, _)| *name).collect()
}
