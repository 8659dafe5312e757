//! The listing that a course's own lexer prints, from the templates in its dialect file.

use super::counting::{Counting, Place};
use super::printf::{listed_text, padded, styled};
use crate::catalogue::Catalogue;
use crate::diagnose::Severity;
use crate::dialect::template::{ERROR_FIELDS, Field, HEADER_FIELDS, Piece, Slot, TOKEN_FIELDS, pieces};
use crate::dialect::{Category, ERROR_KIND, Form, Listing, OnError};
use crate::lexed::{Diagnostic, Lexed, Token};
use crate::prelude::*;
use core::fmt;

pub struct Course<'a> {
    pub lexed: &'a Lexed<'a>,
    pub catalogue: &'a Catalogue,
    pub trivia: bool,
    /// The source's path.
    pub file: &'a str,
}

/// What one line is about.
#[derive(Clone, Copy)]
struct Subject<'a> {
    token: Token<'a>,
    text: &'a str,
    start: Place,
    end: Place,
    number: usize,
    error: Option<Diagnostic<'a>>,
}

impl Course<'_> {
    pub fn write(&self, out: &mut dyn fmt::Write) -> fmt::Result {
        let (lexed, listing) = (self.lexed, self.listing());
        let mut errors =
            lexed.diagnostics().filter(|diagnostic| diagnostic.severity() == Severity::Error).peekable();
        let only_error = listing.on_error == OnError::OnlyError && errors.peek().is_some();
        let stops = matches!(listing.on_error, OnError::Stop | OnError::OnlyError);
        let templates = lexed.dialect().for_each_rule(|kind| {
            let own = listing.own_template(&kind.name, kind.category);
            let is_listed = match kind.category {
                Category::Error => false,
                Category::Eof => listing.end_token,
                category => own.is_some() || self.trivia || !category.is_trivia(),
            };
            let template = own.unwrap_or(&listing.token.text);
            (is_listed && !only_error && !template.is_empty()).then(|| pieces(template, TOKEN_FIELDS))
        });

        let counting = Counting::new(listing, lexed.source());
        let mut number = 1;
        for (index, subject) in self.subjects(counting).enumerate() {
            let subject = Subject { number, ..subject };
            if let Some(header) = listing.header.as_ref().filter(|_| index == 0 && !only_error) {
                self.write_line(&pieces(&header.text, HEADER_FIELDS), subject, out)?;
            }
            let mut is_replaced = false;
            while let Some(error) = errors.next_if(|error| error.span().start < subject.token.span().end) {
                let is_run = matches!(lexed.scanned().kind(index).form, Form::Unexpected);
                let template = listing.template_for_error(error.code());
                let whole = Subject { error: Some(error), ..subject };
                if listing.split_errors && is_run {
                    let parts = characters(whole, counting).take(if stops { 1 } else { usize::MAX });
                    self.write_error(template, parts, out)?;
                } else {
                    self.write_error(template, [whole], out)?;
                }
                if stops {
                    return Ok(());
                }
                is_replaced = listing.on_error == OnError::Replace;
            }
            if let Some(template) =
                templates[lexed.scanned().tokens.rule(index)].as_ref().filter(|_| !is_replaced)
            {
                self.write_line(template, subject, out)?;
                number += 1;
            }
        }
        Ok(())
    }

    fn listing(&self) -> &Listing {
        &self.lexed.dialect().settings().listing
    }

    /// Every token, with its places.
    fn subjects<'a>(&'a self, counting: Counting<'a>) -> impl Iterator<Item = Subject<'a>> {
        let mut end = Place::START;
        self.lexed.tokens_with_trivia().map(move |token| {
            let start = end;
            end = counting.after(start, token.span());
            Subject { token, text: token.text(), start, end, number: 0, error: None }
        })
    }

    fn write_error<'a>(
        &self,
        template: &str,
        parts: impl IntoIterator<Item = Subject<'a>>,
        out: &mut dyn fmt::Write,
    ) -> fmt::Result {
        if template.is_empty() {
            return Ok(());
        }
        let template = pieces(template, ERROR_FIELDS);
        parts.into_iter().try_for_each(|part| self.write_line(&template, part, out))
    }

    fn write_line(&self, template: &[Piece], subject: Subject, out: &mut dyn fmt::Write) -> fmt::Result {
        let mut line = String::new();
        for &piece in template {
            match piece {
                Piece::Text(text) | Piece::Braces(text) => line.push_str(text),
                Piece::Slot(slot) => line.push_str(&padded(self.filled(slot, subject), slot)),
            }
        }
        writeln!(out, "{line}")
    }

    fn filled(&self, slot: Slot, subject: Subject) -> String {
        let Subject { token, text, start, end, number, error } = subject;
        let kind = if error.is_some() { ERROR_KIND } else { token.kind() };
        let count = |count: usize| (count as i64 + i64::from(slot.shift)).to_string();
        match slot.field {
            Field::File => listed_text(self.file.rsplit(['/', '\\']).next().unwrap_or_default()),
            Field::Kind => kind.to_owned(),
            Field::KindNumber => self.listing().number_of(kind).unwrap_or(kind).to_owned(),
            Field::Text => styled(text, slot.style),
            Field::Value => token
                .value()
                .map_or_else(|| self.listing().no_value.clone(), |value| styled(&value, slot.style)),
            Field::Category => token.category().name().to_owned(),
            Field::Line => count(start.line),
            Field::Column => count(start.column),
            Field::EndLine => count(end.line),
            Field::EndColumn => count(end.column),
            Field::LastColumn => count(end.column - usize::from(!text.is_empty())),
            Field::Offset => count(start.offset),
            Field::EndOffset => count(end.offset),
            Field::Number => count(number),
            Field::Character => styled(&text[..text.ceil_char_boundary(1)], slot.style),
            Field::Code => error.map_or("", |error| error.code()).to_owned(),
            Field::Message => error.map(|error| error.message(self.catalogue)).unwrap_or_default(),
        }
    }
}

/// Each character of a token, as a subject of its own.
fn characters<'a>(whole: Subject<'a>, counting: Counting<'a>) -> impl Iterator<Item = Subject<'a>> {
    let (mut end, mut at) = (whole.start, whole.token.span().start);
    whole.text.split_inclusive(|_| true).map(move |text| {
        let start = end;
        (end, at) = (counting.after(start, at..at + text.len()), at + text.len());
        Subject { text, start, end, ..whole }
    })
}
