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
        let mut error_lines: HashMap<&str, Line> = HashMap::default();

        if let Some(header) = listing.header.as_ref().filter(|_| !only_error) {
            let first = Subject { token: 0, span: text.tokens.span(0), number: 1, error: None };
            lines.print(&Line::new(&header.text, HEADER_FIELDS), &first, out)?;
        }
        let mut number = 1;
        for token in 0..text.tokens.len() {
            let subject = Subject { token, span: text.tokens.span(token), number, error: None };
            let mut is_replaced = false;
            while let Some(error) = next_error.filter(|error| error.span().start < subject.span.end) {
                let template = listing.template_for_error(error.code());
                if !template.is_empty() {
                    let line =
                        error_lines.entry(template).or_insert_with(|| Line::new(template, ERROR_FIELDS));
                    self.print_error(error, line, &subject, &mut lines, out)?;
                }
                if self.stops() {
                    return Ok(());
                }
                (is_replaced, next_error) = (listing.on_error == OnError::Replace, errors.next());
            }
            if let Some(line) = token_lines[text.tokens.rule(token)].as_ref().filter(|_| !is_replaced) {
                lines.print(line, &subject, out)?;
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

    /// A run of unexpected characters may have a line for each.
    fn print_error(
        &self,
        error: Diagnostic,
        line: &Line,
        whole: &Subject,
        lines: &mut Lines,
        out: &mut Printer,
    ) -> fmt::Result {
        let text = self.lexed.scanned();
        let mut print = |span| lines.print(line, &Subject { span, error: Some(error), ..*whole }, out);
        if !self.listing().split_errors || !matches!(text.kind(whole.token).form, Form::Unexpected) {
            return print(whole.span.clone());
        }
        let characters =
            text.text(whole.token).char_indices().take(if self.stops() { 1 } else { usize::MAX });
        characters
            .map(|(at, c)| (whole.span.start + at, c))
            .try_for_each(|(at, c)| print(at..at + c.len_utf8()))
    }
}
