//! Lines, columns and UTF-16 offsets, worked out from byte offsets when asked for.

use crate::prelude::*;

/// A place in the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// From 1. `\n`, `\r\n` and `\r` each end a line.
    pub line: u32,
    /// From 1, in Unicode scalar values.
    pub column: u32,
    /// The offset in UTF-16 units, as JavaScript counts.
    pub utf16: u32,
}

/// The length of a leading byte-order mark, which is not part of the text.
pub(crate) fn mark_len(source: &str) -> usize {
    if source.starts_with('\u{feff}') { 3 } else { 0 }
}

/// The position of one offset, without an index.
pub fn position_in(source: &str, offset: usize) -> Position {
    let mut position = Position::start_of(source);
    position.advance(source.as_bytes(), 0..offset.max(mark_len(source)));
    position
}

impl Position {
    pub(crate) fn start_of(source: &str) -> Self {
        // Passing the mark brings the column to 1.
        Self { line: 1, column: u32::from(mark_len(source) == 0), utf16: 0 }
    }

    /// Moves over `source[range]`, which starts here.
    #[inline]
    pub(crate) fn advance(&mut self, source: &[u8], range: Range<usize>) {
        for (at, &byte) in range.clone().zip(&source[range]) {
            let starts_character = u32::from(byte & 0xc0 != 0x80);
            self.utf16 += starts_character + u32::from(byte >= 0xf0);
            self.column += starts_character;
            if byte <= b'\r' && (byte == b'\n' || (byte == b'\r' && source.get(at + 1) != Some(&b'\n'))) {
                self.line += 1;
                self.column = 1;
            }
        }
    }

    /// [`Self::advance`] for a long stretch, by counting instead of walking.
    fn leap(&mut self, source: &[u8], range: Range<usize>) {
        let bytes = &source[range.clone()];
        let (mut feeds, mut returns, mut wide) = (0u8, 0u8, 0u8);
        for &byte in bytes {
            feeds += u8::from(byte == b'\n');
            returns |= u8::from(byte == b'\r');
            wide |= byte;
        }
        if returns != 0 {
            return self.advance(source, range);
        }
        let count = |bytes: &[u8], test: fn(u8) -> bool| {
            u32::from(bytes.iter().map(|&b| u8::from(test(b))).sum::<u8>())
        };
        let characters =
            |bytes: &[u8]| if wide < 0x80 { bytes.len() as u32 } else { count(bytes, |b| b & 0xc0 != 0x80) };
        self.utf16 += characters(bytes) + if wide < 0xf0 { 0 } else { count(bytes, |b| b >= 0xf0) };
        self.line += u32::from(feeds);
        self.column = match memchr::memrchr(b'\n', bytes) {
            Some(last) => 1 + characters(&bytes[last + 1..]),
            None => self.column + characters(bytes),
        };
    }
}

/// Under 256, so that a count over one stride fits a byte and the loops vectorise.
const STRIDE: usize = 240;

/// The position of every `STRIDE`th byte: a look-up costs the same in a huge line as in a short one.
#[derive(Clone, Debug)]
pub(crate) struct PositionIndex(Vec<Position>);

impl PositionIndex {
    pub fn new(source: &str) -> Self {
        let mut position = Position::start_of(source);
        let mut marks = Vec::with_capacity(source.len() / STRIDE + 1);
        marks.push(position);
        for end in (STRIDE..=source.len()).step_by(STRIDE) {
            position.leap(source.as_bytes(), end - STRIDE..end);
            marks.push(position);
        }
        Self(marks)
    }

    pub fn position(&self, source: &str, offset: usize) -> Position {
        let offset = offset.clamp(mark_len(source), source.len());
        let mut position = self.0[offset / STRIDE];
        position.advance(source.as_bytes(), offset - offset % STRIDE..offset);
        position
    }

    /// The byte offset of the first character at or after a UTF-16 offset.
    pub fn offset(&self, source: &str, utf16: u32) -> usize {
        let mark = self.0.partition_point(|position| position.utf16 <= utf16) - 1;
        let (mut position, mut offset) = (self.0[mark], mark * STRIDE);
        while offset < source.len() && (position.utf16 < utf16 || !source.is_char_boundary(offset)) {
            position.advance(source.as_bytes(), offset..offset + 1);
            offset += 1;
        }
        offset
    }
}
