//! One written pattern on its way through the translator: its flags, and its mistakes placed in the file.

use super::line_breaks::names_return;
use crate::dialect::Written;
use crate::dialect_file::error::{DialectError, Result, mistake};
use crate::message::Message;
use crate::msg;
use crate::prelude::*;
use regex_syntax::ast::{self, ErrorKind};

/// A repeat is written out, so the count multiplies the automaton.
pub(super) const MAX_REPEAT: u32 = 1_000;
/// Definitions that use each other twice double at each level. This leaves room for hundreds of Unicode classes.
const MAX_EXPANSION: usize = 500_000;

/// Characters of pattern and ranges of characters that are left for a whole dialect, with definitions written out.
pub(super) struct Allowance {
    remaining: usize,
}

impl Allowance {
    pub fn new() -> Self {
        Self { remaining: MAX_EXPANSION }
    }

    pub fn spend(&mut self, cost: usize, scope: &Scope) -> Result<()> {
        self.remaining = self.remaining.saturating_sub(cost);
        if self.remaining == 0 { Err(scope.too_large()) } else { Ok(()) }
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Flags {
    /// `(?i)`
    pub ignore_case: bool,
    /// `(?s)`
    pub dot_takes_breaks: bool,
}

pub(super) struct Scope<'a> {
    pub written: &'a Written,
    /// Where each `{name}` starts. The parser sees it as `(name)`, which keeps every offset.
    pub references: HashSet<usize>,
    pub flags: Flags,
    pub names_return: bool,
}

impl<'a> Scope<'a> {
    pub fn new(written: &'a Written, flags: Flags) -> Self {
        Self { written, references: HashSet::new(), flags, names_return: names_return(&written.text) }
    }

    pub fn too_large(&self) -> Box<DialectError> {
        mistake(self.written.place.clone(), msg!("pattern.expansion-limit"))
    }

    pub fn mistake(&self, span: &ast::Span, message: Message) -> Box<DialectError> {
        self.mistake_at(span.start.offset..span.end.offset, message)
    }

    pub fn mistake_at(&self, part: Range<usize>, message: Message) -> Box<DialectError> {
        let narrow = |place: Range<usize>| {
            if place.len() == self.written.text.len() {
                place.start + part.start..place.start + part.end
            } else {
                place
            }
        };
        mistake(self.written.place.clone().map(narrow), message)
    }

    pub fn text(&self, span: &ast::Span) -> &str {
        &self.written.text[span.start.offset..span.end.offset]
    }

    pub fn syntax_error(&self, error: &ast::Error) -> Box<DialectError> {
        let span = error.span();
        let (what, instead) = match (error.kind(), self.text(span)) {
            (ErrorKind::UnsupportedLookAround, _) => ("pattern.look-around", "pattern.look-around-help"),
            (ErrorKind::UnsupportedBackreference, "\\0") => ("pattern.escape", "pattern.code-help"),
            (ErrorKind::UnsupportedBackreference, _)
            | (ErrorKind::EscapeUnrecognized, "\\k")
            | (ErrorKind::FlagUnrecognized, "P") => ("pattern.back-reference", "pattern.back-reference-help"),
            (ErrorKind::EscapeUnrecognized, _) => ("pattern.escape", "pattern.code-help"),
            (ErrorKind::FlagUnrecognized, _) => return self.mistake(span, msg!("pattern.flag")),
            (ErrorKind::GroupUnclosed | ErrorKind::GroupUnopened | ErrorKind::ClassUnclosed, _) => {
                ("pattern.unbalanced", "pattern.escape-help")
            }
            (ErrorKind::RepetitionMissing, _) => ("pattern.nothing-to-repeat", "pattern.escape-help"),
            (ErrorKind::ClassRangeInvalid | ErrorKind::ClassRangeLiteral, _) => {
                ("pattern.range", "pattern.range-help")
            }
            (ErrorKind::DecimalInvalid, _) => {
                return self.mistake(span, msg!("pattern.repeat-limit", limit = MAX_REPEAT));
            }
            (ErrorKind::NestLimitExceeded(_), _) => {
                return self.mistake(span, msg!("pattern.expansion-limit"));
            }
            (other, _) => {
                let mistake = self.mistake(span, msg!("pattern.syntax", reason = other));
                return mistake.with_help(msg!("pattern.escape-help"));
            }
        };
        self.refusal(span, what, instead)
    }

    pub fn refusal(&self, span: &ast::Span, what: &'static str, instead: &'static str) -> Box<DialectError> {
        self.mistake(span, msg!(what)).with_help(msg!(instead))
    }
}
