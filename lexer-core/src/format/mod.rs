//! The token table as text. In every format a token's text stays text.

mod clipboard;
pub mod course;
pub mod csv;
pub mod json;
mod report;

use crate::Lexed;
use crate::prelude::*;
use core::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Json,
    Csv,
    Course,
    Markdown,
    Latex,
    Html,
    Tabs,
}

impl Format {
    /// Not `Deserialize`, whose error messages bring the printing of floats into the WebAssembly.
    pub fn from_name(name: &str) -> Option<Self> {
        Some(match name {
            "json" => Self::Json,
            "csv" => Self::Csv,
            "course" => Self::Course,
            "markdown" => Self::Markdown,
            "latex" => Self::Latex,
            "html" => Self::Html,
            "tabs" => Self::Tabs,
            _ => return None,
        })
    }
}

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
    pub fn write(&self, format: Format, out: &mut dyn fmt::Write) -> fmt::Result {
        match format {
            Format::Json => json::write(self, out),
            Format::Csv => csv::write(self, out),
            Format::Course => course::write(self.lexed, self.catalogue, self.trivia, out),
            Format::Markdown => report::markdown(self, out),
            Format::Latex => report::latex(self, out),
            Format::Html => clipboard::html(self, out),
            Format::Tabs => clipboard::tabs(self, out),
        }
    }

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

    /// A translated heading, then rows for people to read: one cell for the place, and nothing invisible.
    pub fn readable_rows(&self) -> impl Iterator<Item = [String; 6]> {
        let keys = [
            "column.number",
            "column.kind",
            "column.text",
            "column.category",
            "column.position",
            "column.value",
        ];
        let for_people = move |[number, kind, text, category, line, column, value]: [String; 7]| {
            [number, kind, readable(&text), category, format!("{line}:{column}"), readable(&value)]
        };
        core::iter::once(keys.map(|key| self.catalogue.say(&msg!(key)))).chain(self.rows().map(for_people))
    }
}

fn readable(text: &str) -> String {
    match text.trim_matches(' ') {
        "" => "␣".repeat(text.len()),
        _ => crate::text::show::visible(text),
    }
}

pub const COLUMNS: [&str; 7] = ["number", "kind", "text", "category", "line", "column", "value"];
