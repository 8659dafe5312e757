//! Places as an editor counts them.

use lexer_core::text::position::PositionIndex;
use serde::Serialize;
use std::ops::Range;

/// In UTF-16 units.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

/// Converts between a file's bytes and UTF-16 units.
pub struct Ruler<'a> {
    file: &'a str,
    index: PositionIndex,
}

impl<'a> Ruler<'a> {
    pub fn new(file: &'a str) -> Self {
        Self { file, index: PositionIndex::new(file) }
    }

    pub fn span(&self, bytes: Range<usize>) -> Span {
        let [start, end] = [bytes.start, bytes.end].map(|at| self.index.position(self.file, at).utf16);
        Span { start, end }
    }

    pub fn offset(&self, utf16: u32) -> usize {
        self.index.offset(self.file, utf16)
    }
}
