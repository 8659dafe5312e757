//! Lines, columns and UTF-16 offsets, worked out from byte offsets when asked for.
//!
//! Tokens keep no positions. Counting lines and characters takes eight bytes at a time, as one 64-bit word in
//! which the top bit of each byte marks a set of bytes. A [`Cursor`] counts on from the last offset, so a pass over
//! all tokens is linear. A [`PositionIndex`] counts on from the nearest of its marks, so one look-up is constant.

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

const BYTE_ORDER_MARK: char = '\u{feff}';

/// The length of a leading byte-order mark, which is not part of the text.
pub fn bom_len(source: &str) -> usize {
    if source.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len_utf8() } else { 0 }
}

pub fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r')
}

/// In characters, with a line break as one however it is saved.
pub fn length(text: &str) -> usize {
    text.chars().count() - text.matches("\r\n").count()
}

/// The position of one offset, without an index.
pub fn position_in(source: &str, offset: usize) -> Position {
    let mut position = Position::start_of(source);
    position.advance(source.as_bytes(), 0..offset.max(bom_len(source)));
    position
}

impl Position {
    fn start_of(source: &str) -> Self {
        // Passing the mark brings the column to 1.
        Self { line: 1, column: u32::from(bom_len(source) == 0), utf16: 0 }
    }

    /// Moves over `source[range]`, which starts here. It takes eight bytes at a time, so that a short
    /// token costs no unpredictable branch.
    fn advance(&mut self, source: &[u8], range: Range<usize>) {
        let Self { mut line, mut column, mut utf16 } = *self;
        let Range { start: mut at, end } = range;
        while at < end {
            let word = word_at(source, at);
            let wanted = TOP_BITS >> (8 * (at + 8).saturating_sub(end));
            let characters = (!word | word << 1) & wanted;
            let surrogate_pairs = word & word << 1 & word << 2 & word << 3 & wanted;
            let mut breaks = bytes_equal(word, b'\n') & wanted;
            let returns = bytes_equal(word, b'\r') & wanted;
            if returns != 0 {
                breaks |= returns & !bytes_equal(word_at(source, at + 1), b'\n');
            }
            let from_last_break = !(u64::MAX >> 1 >> (breaks | 1).leading_zeros());
            utf16 += (characters | surrogate_pairs >> 1).count_ones();
            line += breaks.count_ones();
            // Counting from the break itself, which is a character, makes the next column 1.
            column = if breaks == 0 { column } else { 0 } + (characters & from_last_break).count_ones();
            at += 8;
        }
        *self = Self { line, column, utf16 };
    }
}

/// Gives the positions of rising offsets. Within a line of ASCII, that needs no look at the text.
pub struct Cursor<'a> {
    source: &'a [u8],
    offset: usize,
    position: Position,
    /// Up to here, every byte after `offset` is one column.
    plain_until: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a str) -> Self {
        Self { source: source.as_bytes(), offset: 0, position: Position::start_of(source), plain_until: 0 }
    }

    #[inline(always)]
    pub fn move_to(&mut self, offset: usize) -> Position {
        if offset > self.plain_until {
            self.leave_plain_text(offset);
        }
        let Position { line, column, utf16 } = self.position;
        let columns = (offset - self.offset) as u32;
        Position { line, column: column + columns, utf16: utf16 + columns }
    }

    fn leave_plain_text(&mut self, offset: usize) {
        let columns = (self.plain_until - self.offset) as u32;
        self.position.column += columns;
        self.position.utf16 += columns;
        self.position.advance(self.source, self.plain_until..offset);
        self.offset = offset;
        let mut at = offset;
        self.plain_until = loop {
            // Adding 0x72 sets the top bit of what is over `\r`. The zeros past the end stop the search too.
            let word = word_at(self.source, at);
            let stops = (word | !((word & !TOP_BITS) + u64::from_le_bytes([0x72; 8]))) & TOP_BITS;
            if stops != 0 {
                break at + stops.trailing_zeros() as usize / 8;
            }
            at += 8;
        };
    }
}

/// A set of a word's bytes is written as their top bits.
const TOP_BITS: u64 = 0x8080_8080_8080_8080;

#[inline(always)]
fn word_at(source: &[u8], at: usize) -> u64 {
    if at + 8 <= source.len()
        && let [a, b, c, d, e, f, g, h, ..] = source[at..]
    {
        return u64::from_le_bytes([a, b, c, d, e, f, g, h]);
    }
    source[at..].iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

#[inline(always)]
fn bytes_equal(word: u64, byte: u8) -> u64 {
    let difference = word ^ u64::from_le_bytes([byte; 8]);
    !(((difference & !TOP_BITS) + !TOP_BITS) | difference) & TOP_BITS
}

/// Keeps the index at a twentieth of the text, and a look-up at 32 words.
const STRIDE: usize = 256;

/// The position of every `STRIDE`th byte: a look-up costs the same in a huge line as in a short one.
#[derive(Clone, Debug)]
pub struct PositionIndex {
    marks: Vec<Position>,
}

impl PositionIndex {
    pub fn new(source: &str) -> Self {
        let mut position = Position::start_of(source);
        let mut marks = Vec::with_capacity(source.len() / STRIDE + 1);
        marks.push(position);
        for end in (STRIDE..=source.len()).step_by(STRIDE) {
            position.advance(source.as_bytes(), end - STRIDE..end);
            marks.push(position);
        }
        Self { marks }
    }

    pub fn position(&self, source: &str, offset: usize) -> Position {
        let offset = offset.clamp(bom_len(source), source.len());
        let mut position = self.marks[offset / STRIDE];
        position.advance(source.as_bytes(), offset - offset % STRIDE..offset);
        position
    }

    /// The byte offset of the first character at or after a UTF-16 offset.
    pub fn offset(&self, source: &str, utf16: u32) -> usize {
        let mark = self.marks.partition_point(|position| position.utf16 <= utf16) - 1;
        let (mut position, mut offset) = (self.marks[mark], mark * STRIDE);
        while offset < source.len() && (position.utf16 < utf16 || !source.is_char_boundary(offset)) {
            position.advance(source.as_bytes(), offset..offset + 1);
            offset += 1;
        }
        offset
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_offset_is_placed_as_by_counting_characters() {
        let pieces = ["a", "\n", "é", "\r\n", "😀", "\r", "←", "\u{b}", "word and more", "Ċ"];
        let source: String = (0..600usize).map(|n| pieces[n * n / 7 % pieces.len()]).collect();
        let index = PositionIndex::new(&source);
        let mut expected = Position::start_of(&source);
        let mut cursor = Cursor::new(&source);
        for (offset, c) in source.char_indices() {
            assert_eq!(index.position(&source, offset), expected);
            if offset % 7 < 3 {
                assert_eq!(cursor.move_to(offset), expected);
            }
            assert_eq!(index.offset(&source, expected.utf16), offset);
            expected.utf16 += c.len_utf16() as u32;
            expected.column += 1;
            if c == '\n' || (c == '\r' && !source[offset..].starts_with("\r\n")) {
                (expected.line, expected.column) = (expected.line + 1, 1);
            }
        }
        assert_eq!(index.position(&source, source.len()), expected);
    }
}
