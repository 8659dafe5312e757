//! How a course's own lexer prints its tokens.

use super::category::Category;
use super::kind::Written;
use crate::prelude::*;
use serde::{Deserialize, Serialize};

/// Templates, such as `{line}: {kind}`. `template` reads one.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Listing {
    pub header: Option<Written>,
    pub token: Written,
    /// Used before `categories`, which are used before `token`.
    pub kinds: Vec<Named>,
    pub categories: Vec<Named>,
    pub error: Written,
    /// By code. Used before `error`.
    pub errors: Vec<Named>,
    /// The number of each kind.
    pub numbers: Vec<Named>,
    /// What `{value}` is for a token without one.
    pub no_value: String,
    pub on_error: OnError,
    pub end_token: bool,
    /// Whether each of a run of unexpected characters has a line.
    pub split_errors: bool,
    /// Whether a CR alone counts as a line break.
    pub cr_ends_line: bool,
    /// Whether columns and offsets count the bytes of UTF-8, as flex does.
    pub count_bytes: bool,
}

/// What is written for one kind, category or code.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Named {
    pub name: String,
    pub written: Written,
}

/// What is printed for a file with an error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum OnError {
    /// Every token and every error.
    Continue,
    /// The same, but a token that has an error is left out.
    Replace,
    /// The tokens up to the first error, and that error.
    Stop,
    /// The first error alone.
    OnlyError,
}

fn find<'a>(list: &'a [Named], name: &str) -> Option<&'a str> {
    list.iter().find(|own| own.name == name).map(|own| own.written.text.as_str())
}

impl Listing {
    /// The template for these tokens, if it is not that for all. An empty one leaves them out.
    pub fn own_template(&self, kind: &str, category: Category) -> Option<&str> {
        find(&self.kinds, kind).or_else(|| find(&self.categories, category.name()))
    }

    /// An empty one leaves the error out.
    pub fn template_for_error(&self, code: &str) -> &str {
        find(&self.errors, code).unwrap_or(&self.error.text)
    }

    pub fn number_of(&self, kind: &str) -> Option<&str> {
        find(&self.numbers, kind)
    }

    /// The most general comes last.
    pub fn token_templates(&self) -> impl Iterator<Item = &Written> {
        self.kinds.iter().chain(&self.categories).map(|own| &own.written).chain([&self.token])
    }

    pub fn error_templates(&self) -> impl Iterator<Item = &Written> {
        self.errors.iter().map(|own| &own.written).chain([&self.error])
    }
}

impl Default for Listing {
    fn default() -> Self {
        let written = |text: &str| Written { text: text.to_owned(), place: None };
        Self {
            header: None,
            token: written("{kind}\t'{text}' @{line}:{column}"),
            kinds: vec![],
            categories: vec![],
            error: written("ERROR\t'{text}' @{line}:{column}"),
            errors: vec![],
            numbers: vec![],
            no_value: String::new(),
            on_error: OnError::Continue,
            end_token: true,
            split_errors: false,
            cr_ends_line: true,
            count_bytes: false,
        }
    }
}
