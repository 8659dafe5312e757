//! What is exported, and its rows as cells of text.

use crate::catalogue::Catalogue;
use crate::lexed::Lexed;
use crate::msg;
use crate::prelude::*;
use crate::text::show::visible;

pub const COLUMNS: [&str; 7] = ["number", "kind", "text", "category", "line", "column", "value"];

pub struct Export<'a> {
    pub lexed: &'a Lexed<'a>,
    pub catalogue: &'a Catalogue,
    pub trivia: bool,
    pub file: &'a str,
    pub encoding: &'a str,
    /// Which of several files in one output this is, from 0. A CSV then has one header and a `file` column.
    pub part: Option<usize>,
}

impl Export<'_> {
    /// The cells under [`COLUMNS`].
    pub fn rows(&self) -> impl Iterator<Item = [String; 7]> {
        self.lexed.placed_tokens(self.trivia).zip(1usize..).map(|((token, start, _), number)| {
            [
                number.to_string(),
                token.kind().to_owned(),
                token.text().to_owned(),
                token.category().name().to_owned(),
                start.line.to_string(),
                start.column.to_string(),
                token.value().unwrap_or_default(),
            ]
        })
    }

    pub fn readable_heading(&self) -> [String; 6] {
        let keys = [
            "column.number",
            "column.kind",
            "column.text",
            "column.category",
            "column.position",
            "column.value",
        ];
        keys.map(|key| self.catalogue.say(&msg!(key)))
    }

    /// The heading, then rows for people to read: one cell for the place, and nothing invisible.
    pub fn readable_rows(&self) -> impl Iterator<Item = [String; 6]> {
        let for_people = move |[number, kind, text, category, line, column, value]: [String; 7]| {
            [number, kind, readable(&text), category, format!("{line}:{column}"), readable(&value)]
        };
        core::iter::once(self.readable_heading()).chain(self.rows().map(for_people))
    }
}

/// A text or a value in a table for people.
pub fn readable(text: &str) -> String {
    match text.trim_matches(' ') {
        "" => "␣".repeat(text.len()),
        _ => visible(text),
    }
}
