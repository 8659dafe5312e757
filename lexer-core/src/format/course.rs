//! The listing that a course's own lexer prints, from the templates in its dialect file.

use super::counting::Counter;
use super::line::{Line, Lines, Subject};
use super::printer::{Printer, Sink};
use crate::catalogue::Catalogue;
use crate::diagnose::Severity;
use crate::dialect::template::{ERROR_FIELDS, HEADER_FIELDS};
use crate::dialect::{Category, Form, Kind, Listing, OnError};
use crate::lexed::{Diagnostic, Lexed};
use crate::prelude::*;
use core::fmt;

pub struct Course<'a> {
    pub lexed: &'a Lexed<'a>,
    pub catalogue: &'a Catalogue,
    pub trivia: bool,
    /// The source's path.
    pub file: &'a str,
}

impl<'a> Course<'a> {
    pub fn write(&self, sink: &mut dyn Sink) -> fmt::Result {
        Printer::run(sink, |out| self.print(out))
    }

    pub(super) fn print(&self, out: &mut Printer) -> fmt::Result {
        let (text, listing) = (self.lexed.scanned(), self.listing());
        let mut errors = self.lexed.diagnostics().filter(|found| found.severity() == Severity::Error);
        let mut next_error = errors.next();
        let only_error = listing.on_error == OnError::OnlyError && next_error.is_some();
        let mut lines = Lines::new(self.lexed, self.catalogue, self.file, Counter::new(listing, text));
        let token_lines = text.dialect.for_each_rule(|kind| {
            self.template_for(kind).filter(|_| !only_error).map(|template| lines.for_tokens(template, kind))
        });
        let mut error_lines = HashMap::default();

        if let Some(header) = listing.header.as_ref().filter(|_| !only_error) {
            lines.print(&Line::new(&header.text, HEADER_FIELDS), &Subject::new(text, 0, 1), out)?;
        }
        let mut number = 1;
        // The end token always comes, so that no error is left.
        let mut is_visited = token_lines.map(Option::is_some);
        is_visited[text.dialect.machine().end] = true;
        for token in text.tokens.stream_of_rules(is_visited) {
            let mut is_replaced = false;
            while let Some(error) = next_error.filter(|error| error.span().start < text.tokens.end(token)) {
                self.print_error(error, number, &mut error_lines, &mut lines, out)?;
                if self.stops() {
                    return Ok(());
                }
                is_replaced =
                    listing.on_error == OnError::Replace && error.span().start >= text.tokens.start(token);
                next_error = errors.next();
            }
            if let Some(line) = token_lines[text.tokens.rule(token)].as_ref().filter(|_| !is_replaced) {
                lines.print(line, &Subject::new(text, token, number), out)?;
                number += 1;
            }
        }
        Ok(())
    }

    fn listing(&self) -> &'a Listing {
        &self.lexed.dialect().settings().listing
    }

    fn stops(&self) -> bool {
        matches!(self.listing().on_error, OnError::Stop | OnError::OnlyError)
    }

    /// `None` if the kind's tokens are not listed.
    fn template_for(&self, kind: &Kind) -> Option<&'a str> {
        let listing = self.listing();
        let own = listing.own_template(&kind.name, kind.category);
        let is_listed = match kind.category {
            Category::Error => false,
            Category::Eof => listing.end_token,
            category => own.is_some() || self.trivia || !category.is_trivia(),
        };
        Some(own.unwrap_or(&listing.token.text)).filter(|template| is_listed && !template.is_empty())
    }

    /// A run of unexpected characters may have a line for each. `known` has the templates that have been read.
    #[inline(never)]
    fn print_error(
        &self,
        error: Diagnostic,
        number: usize,
        known: &mut HashMap<&'a str, Line>,
        lines: &mut Lines,
        out: &mut Printer,
    ) -> fmt::Result {
        let (text, template) = (self.lexed.scanned(), self.listing().template_for_error(error.code()));
        if template.is_empty() {
            return Ok(());
        }
        let line = known.entry(template).or_insert_with(|| Line::new(template, ERROR_FIELDS));
        let token = text.tokens.token_at(error.span().start);
        let mut print = |span| lines.print(line, &Subject { token, span, number, error: Some(error) }, out);
        let whole = text.tokens.span(token);
        if !self.listing().split_errors || !matches!(text.kind(token).form, Form::Unexpected) {
            return print(whole);
        }
        let mut characters = text.text(token).char_indices().take(if self.stops() { 1 } else { usize::MAX });
        characters.try_for_each(|(at, c)| print(whole.start + at..whole.start + at + c.len_utf8()))
    }
}
