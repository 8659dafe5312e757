//! Fills in one line of a course's listing.

use super::counting::Counter;
use super::printer::{Phrase, Printer, is_plain};
use super::printf::{listed_text, padded, styled};
use super::values::Values;
use crate::catalogue::Catalogue;
use crate::dialect::template::{Field, Piece, Slot, TOKEN_FIELDS, pieces};
use crate::dialect::{ERROR_KIND, Kind, Listing};
use crate::lexed::{Diagnostic, Lexed};
use crate::prelude::*;
use core::fmt;

/// What one line is about.
pub(super) struct Subject<'a> {
    pub token: usize,
    /// The token's, or that of one of its characters.
    pub span: Range<usize>,
    pub number: usize,
    pub error: Option<Diagnostic<'a>>,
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
    values: Values<'a, String>,
}

impl<'a> Lines<'a> {
    pub fn new(lexed: &'a Lexed, catalogue: &'a Catalogue, file: &'a str, counter: Counter<'a>) -> Self {
        Self { lexed, catalogue, file, counter, values: Values::new(lexed.scanned(), |value| value) }
    }

    /// What is the same for all tokens of the kind is filled in once.
    pub fn for_tokens(&self, template: &str, kind: &Kind) -> Line {
        Line::partly_filled(template, TOKEN_FIELDS, |field| self.of_kind(field, &kind.name, kind))
    }

    #[inline(always)]
    pub fn print(&mut self, line: &Line, subject: &Subject, out: &mut Printer) -> fmt::Result {
        let source = self.lexed.source();
        for (before, slot) in &line.slots {
            out.phrase(before);
            let is_bare = slot.width == 0 && slot.style.is_none();
            match self.count(*slot, subject) {
                Some(count) if is_bare => out.number(count),
                Some(count) => out.text(&padded(count.to_string(), *slot)),
                None if is_bare && slot.field == Field::Text && is_plain(&source[subject.span.clone()]) => {
                    out.part(source, subject.span.clone());
                }
                None => out.text(&padded(self.words(*slot, subject), *slot)),
            }
        }
        out.phrase(&line.rest);
        out.flush_if_full()
    }

    /// `None` for a field that is no count.
    #[inline(always)]
    fn count(&mut self, slot: Slot, Subject { span, number, .. }: &Subject) -> Option<i64> {
        let counter = &mut self.counter;
        let count = match slot.field {
            Field::Line => counter.start_of(span).line,
            Field::Column => counter.start_of(span).column,
            Field::Offset => counter.start_of(span).offset,
            Field::EndLine => counter.end_of(span).line,
            Field::EndColumn => counter.end_of(span).column,
            Field::LastColumn => counter.end_of(span).column - usize::from(!span.is_empty()),
            Field::EndOffset => counter.end_of(span).offset,
            Field::Number => *number,
            _ => return None,
        };
        Some(count as i64 + i64::from(slot.shift))
    }

    fn words(&mut self, slot: Slot, subject: &Subject) -> String {
        let (text, kind) =
            (&self.lexed.source()[subject.span.clone()], self.lexed.scanned().kind(subject.token));
        let no_value = &self.listing().no_value;
        match (slot.field, subject.error) {
            (Field::Text, _) => styled(text, slot.style),
            (Field::Character, _) => styled(&text[..text.ceil_char_boundary(1)], slot.style),
            (Field::Value, _) => self
                .values
                .of(subject.token)
                .map_or_else(|| no_value.clone(), |value| styled(value, slot.style)),
            (Field::Code, Some(error)) => error.code().to_owned(),
            (Field::Message, Some(error)) => error.message(self.catalogue),
            (field, error) => {
                let name = if error.is_some() { ERROR_KIND } else { &kind.name };
                self.of_kind(field, name, kind).unwrap_or_default()
            }
        }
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
