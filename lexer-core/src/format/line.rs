//! Fills in one line of a course's listing.

use super::counting::Counter;
use super::memo::Memo;
use super::printer::{Phrase, Printer};
use super::printf::{listed_text, padded, styled};
use crate::catalogue::Catalogue;
use crate::diagnose::Scanned;
use crate::dialect::template::{Field, Piece, Slot, TOKEN_FIELDS, pieces};
use crate::dialect::value::value;
use crate::dialect::{ERROR_KIND, Kind, Listing};
use crate::lexed::{Diagnostic, Lexed};
use crate::machine::RuleId;
use crate::prelude::*;
use crate::text::show::has_controls;
use core::fmt;

/// What one line is about.
pub(super) struct Subject<'a> {
    pub token: usize,
    /// The token's, or that of one of its characters.
    pub span: Range<usize>,
    pub number: usize,
    pub error: Option<Diagnostic<'a>>,
}

impl Subject<'_> {
    #[inline(always)]
    pub fn new(text: Scanned, token: usize, number: usize) -> Self {
        Self { token, span: text.tokens.span(token), number, error: None }
    }
}

/// A template that has been read: each slot with the text before it, and the rest with the line break.
pub(super) struct Line {
    slots: Vec<(Phrase, Slot)>,
    rest: Phrase,
}

impl Line {
    pub fn new(template: &str, fields: &[(&str, Field)]) -> Self {
        Self::partly_filled(template, fields, |_| None)
    }

    fn partly_filled(
        template: &str,
        fields: &[(&str, Field)],
        known: impl Fn(Field) -> Option<String>,
    ) -> Self {
        let (mut slots, mut fixed) = (vec![], String::new());
        for piece in pieces(template, fields) {
            match piece {
                Piece::Text(text) | Piece::Braces(text) => fixed.push_str(text),
                Piece::Slot(slot) => match known(slot.field) {
                    Some(text) => fixed.push_str(&padded(text, slot)),
                    None => slots.push((Phrase::new(&core::mem::take(&mut fixed)), slot)),
                },
            }
        }
        Self { slots, rest: Phrase::new(&(fixed + "\n")) }
    }
}

/// Prints the lines of one listing, in the order of the text.
pub(super) struct Lines<'a> {
    lexed: &'a Lexed<'a>,
    catalogue: &'a Catalogue,
    file: &'a str,
    counter: Counter<'a>,
    /// A text or value that had to be worked out, styled or padded.
    fields: Memo<(RuleId, &'a str, Slot), Phrase>,
    /// Without them, a token's text is printed as it is, unless it has a line break.
    has_controls: bool,
}

impl<'a> Lines<'a> {
    pub fn new(lexed: &'a Lexed, catalogue: &'a Catalogue, file: &'a str, counter: Counter<'a>) -> Self {
        Self {
            lexed,
            catalogue,
            file,
            counter,
            fields: Memo::new(),
            has_controls: has_controls(lexed.source()),
        }
    }

    /// What is the same for all tokens of the kind is filled in once.
    pub fn for_tokens(&self, template: &str, kind: &Kind) -> Line {
        Line::partly_filled(template, TOKEN_FIELDS, |field| self.of_kind(field, &kind.name, kind))
    }

    #[inline(always)]
    pub fn print(&mut self, line: &Line, subject: &Subject, out: &mut Printer) -> fmt::Result {
        let span = subject.span.clone();
        let start = self.counter.move_to(span.start);
        for (before, slot) in &line.slots {
            out.phrase(before);
            let is_bare = slot.width == 0 && slot.style.is_none();
            let count = match slot.field {
                Field::Text if is_bare && !self.has_controls && self.counter.is_on_line(&span) => {
                    out.part(self.lexed.source(), span.clone());
                    continue;
                }
                Field::Line => start.line,
                Field::Column => start.column,
                Field::Offset => start.offset,
                Field::EndLine => self.counter.peek(span.end).line,
                Field::EndColumn => self.counter.peek(span.end).column,
                Field::LastColumn => self.counter.peek(span.end).column - usize::from(!span.is_empty()),
                Field::EndOffset => self.counter.peek(span.end).offset,
                Field::Number => subject.number,
                _ => {
                    self.print_words(*slot, subject, out);
                    continue;
                }
            };
            let count = count as i64 + i64::from(slot.shift);
            match u32::try_from(count) {
                Ok(count) if is_bare => out.number(count),
                _ => out.text(&padded(count.to_string(), *slot)),
            }
        }
        out.phrase(&line.rest);
        out.flush_if_full()
    }

    /// Prints a field that is no count.
    #[inline(never)]
    fn print_words(&mut self, slot: Slot, subject: &Subject, out: &mut Printer) {
        let (scanned, listing) = (self.lexed.scanned(), self.listing());
        let (text, kind) = (&scanned.source[subject.span.clone()], scanned.kind(subject.token));
        let words = match (slot.field, subject.error) {
            (Field::Text | Field::Value, _) => {
                let words = || match slot.field {
                    Field::Text => styled(text, slot.style),
                    _ => value(kind, text)
                        .map_or_else(|| listing.no_value.clone(), |value| styled(&value, slot.style)),
                };
                let key = (scanned.tokens.rule(subject.token), text, slot);
                return out.phrase(self.fields.get(key, || Phrase::new(&padded(words(), slot))));
            }
            (Field::Character, _) => styled(&text[..text.ceil_char_boundary(1)], slot.style),
            (Field::Code, Some(error)) => error.code().to_owned(),
            (Field::Message, Some(error)) => error.message(self.catalogue),
            (field, error) => {
                let name = if error.is_some() { ERROR_KIND } else { &kind.name };
                self.of_kind(field, name, kind).unwrap_or_default()
            }
        };
        out.text(&padded(words, slot));
    }

    /// `None` for a field that differs between the tokens of a kind.
    fn of_kind(&self, field: Field, name: &str, kind: &Kind) -> Option<String> {
        Some(match field {
            Field::File => listed_text(self.file.rsplit(['/', '\\']).next().unwrap_or_default()),
            Field::Kind => name.to_owned(),
            Field::KindNumber => self.listing().number_of(name).unwrap_or(name).to_owned(),
            Field::Category => kind.category.name().to_owned(),
            _ => return None,
        })
    }

    fn listing(&self) -> &'a Listing {
        &self.lexed.dialect().settings().listing
    }
}
