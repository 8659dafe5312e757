//! The listing that a course's own lexer prints, from the templates in its dialect file.

use crate::catalogue::Catalogue;
use crate::diagnose::Severity;
use crate::dialect::{Category, ERROR_KIND, OnError};
use crate::lexed::{Diagnostic, Lexed, Token};
use crate::message::fill;
use crate::prelude::*;
use crate::text::position::Position;
use crate::text::show::without_controls;
use core::fmt;

pub fn write(lexed: &Lexed, catalogue: &Catalogue, trivia: bool, out: &mut dyn fmt::Write) -> fmt::Result {
    let listing = &lexed.dialect().settings().listing;
    let mut errors =
        lexed.diagnostics().filter(|diagnostic| diagnostic.severity() == Severity::Error).peekable();
    let only_error = listing.on_error == OnError::OnlyError && errors.peek().is_some();
    if let Some(header) = listing.header.as_ref().filter(|_| !only_error) {
        writeln!(out, "{header}")?;
    }
    let mut number = 0;
    for (token, start, end) in lexed.placed_tokens(true) {
        let is_listed = match token.category() {
            Category::Error => false,
            Category::Eof => listing.end_token,
            category => trivia || !category.is_trivia(),
        };
        let line = Line { token, start, end, number: number + 1, catalogue };
        while let Some(error) = errors.next_if(|error| error.span().start < token.span().end) {
            writeln!(out, "{}", line.filled(listing.template_for_error(error.code()), Some(error)))?;
            if listing.on_error != OnError::Continue {
                return Ok(());
            }
        }
        if is_listed && !only_error {
            writeln!(out, "{}", line.filled(&listing.token, None))?;
            number += 1;
        }
    }
    Ok(())
}

struct Line<'a> {
    token: Token<'a>,
    start: Position,
    end: Position,
    number: usize,
    catalogue: &'a Catalogue,
}

/// A token's text on one line, the same however the file's lines end.
pub fn listed_text(text: &str) -> String {
    let safe = without_controls(text);
    if safe.contains(['\n', '\r']) { safe.replace("\r\n", "\n").replace(['\n', '\r'], "\\n") } else { safe }
}

impl Line<'_> {
    fn filled(&self, template: &str, error: Option<Diagnostic>) -> String {
        let text = self.token.text();
        fill(template, |name| {
            Some(match name {
                "kind" if error.is_some() => ERROR_KIND.to_owned(),
                "kind" => self.token.kind().to_owned(),
                "text" => listed_text(text),
                "value" => listed_text(&self.token.value().unwrap_or_default()),
                "category" => self.token.category().name().to_owned(),
                "line" => self.start.line.to_string(),
                "column" => self.start.column.to_string(),
                "endLine" => self.end.line.to_string(),
                "endColumn" => self.end.column.to_string(),
                "lastColumn" => (self.end.column - u32::from(!text.is_empty())).to_string(),
                "number" => self.number.to_string(),
                "character" => listed_text(&text[..text.ceil_char_boundary(1)]),
                "code" => error.map_or("", |error| error.code()).to_owned(),
                "message" => error.map(|error| error.message(self.catalogue)).unwrap_or_default(),
                _ => return None,
            })
        })
    }
}
