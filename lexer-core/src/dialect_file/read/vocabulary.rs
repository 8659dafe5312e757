//! The keys that each table of a dialect file may have, and the words that some of them take.
//!
//! The reader refuses any other, and the rules editor offers these.

use crate::dialect::escapes::OtherEscapes;
use crate::dialect::numeral::Notation;
use crate::dialect::{Category, OnError, Quoting, Value};
use crate::prelude::*;

pub const TOP_KEYS: &[&str] = &[
    "format",
    "id",
    "name",
    "family",
    "description",
    "notes",
    "extends",
    "remove",
    "extensions",
    "encoding",
    "end_token",
    "end_modes",
    "ignore_case",
    "ignore_accents",
    "keywords",
    "booleans",
    "operators",
    "punctuation",
    "define",
    "rule",
    "warning",
    "indentation",
    "listing",
    "sample",
];
pub const RULE_KEYS: &[&str] = &[
    "kind",
    "category",
    "text",
    "pattern",
    "open",
    "close",
    "nested",
    "multiline",
    "doubled",
    "escape",
    "escapes",
    "long_escapes",
    "other_escapes",
    "line_start",
    "followed_by",
    "max_length",
    "max_value_length",
    "max_value",
    "value",
    "radix",
    "mode",
    "push",
    "pop",
    "goto",
    "code",
    "message",
    "help",
];
pub const LISTING_KEYS: &[&str] = &[
    "header",
    "token",
    "kinds",
    "categories",
    "error",
    "errors",
    "numbers",
    "no_value",
    "on_error",
    "end_token",
    "split_errors",
    "cr_ends_line",
    "count_bytes",
];
pub const BOOLEAN_KEYS: &[&str] = &["true", "false"];
pub const WARNING_KEYS: &[&str] = &["code", "pattern", "message", "help", "fix"];
pub const INDENTATION_KEYS: &[&str] = &["tab_width", "brackets", "newline", "indent", "dedent"];
pub const SAMPLE_KEYS: &[&str] = &["name", "text", "tokens"];

pub const CODE_PAGES: &[&str] = &[
    "utf-8",
    "windows-1250",
    "windows-1251",
    "windows-1252",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "windows-1258",
    "iso-8859-2",
    "iso-8859-5",
    "iso-8859-7",
    "koi8-r",
    "koi8-u",
    "ibm866",
];
pub const ON_ERROR: &[(&str, OnError)] = &[
    ("continue", OnError::Continue),
    ("replace", OnError::Replace),
    ("stop", OnError::Stop),
    ("only-error", OnError::OnlyError),
];
pub const OTHER_ESCAPES: &[(&str, OtherEscapes)] =
    &[("warning", OtherEscapes::Warning), ("error", OtherEscapes::Error), ("itself", OtherEscapes::Itself)];

/// What a rule's `value` takes.
pub fn values() -> [(&'static str, Option<Value>); 4] {
    [
        ("none", None),
        ("number", Some(Value::Number(Notation::default()))),
        ("string", Some(Value::String(Quoting::default()))),
        ("folded", Some(Value::Folded)),
    ]
}

/// No rule gives the end token, and a listing has keys of its own for errors.
pub fn categories_but(left_out: Category) -> Vec<&'static str> {
    Category::ALL.iter().filter(|&&category| category != left_out).map(|category| category.name()).collect()
}
