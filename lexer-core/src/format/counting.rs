//! Lines, columns and offsets, as a course's listing counts them.

use crate::diagnose::Scanned;
use crate::dialect::Listing;
use crate::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub line: usize,
    pub column: usize,
    pub offset: usize,
}

/// Counts on from the last place that it was asked for. It looks at a line once, and not for each of its tokens.
#[derive(Clone, Copy)]
pub(super) struct Counter<'a> {
    source: &'a [u8],
    cr_ends_line: bool,
    counts_bytes: bool,
    at: usize,
    place: Place,
    /// The next `\n` or `\r`, or the end of the text.
    line_end: usize,
    /// Whether each byte up to there counts as one.
    is_byte_a_column: bool,
}

impl<'a> Counter<'a> {
    pub fn new(listing: &Listing, text: Scanned<'a>) -> Self {
        let mut counter = Self {
            source: text.source.as_bytes(),
            // In a text without line feeds, returns are all that can end a line.
            cr_ends_line: listing.cr_ends_line || !text.source.contains('\n'),
            counts_bytes: listing.count_bytes,
            at: text.tokens.start(0),
            place: Place { line: 1, column: 1, offset: 0 },
            line_end: 0,
            is_byte_a_column: false,
        };
        counter.read_line();
        counter
    }

    /// Offsets must come in order.
    #[inline(always)]
    pub fn move_to(&mut self, offset: usize) -> Place {
        while offset > self.line_end {
            self.pass_line_end();
        }
        self.move_within_line(offset);
        self.place
    }

    /// Like [`Self::move_to`], but the counter stays where it is.
    pub fn peek(mut self, offset: usize) -> Place {
        self.move_to(offset)
    }

    /// Whether no `\n` or `\r` lies between the counter and the end of `span`.
    #[inline(always)]
    pub fn is_on_line(&self, span: &Range<usize>) -> bool {
        span.end <= self.line_end
    }

    #[inline(always)]
    fn move_within_line(&mut self, offset: usize) {
        let length = offset - self.at;
        let columns =
            if self.is_byte_a_column { length } else { characters(&self.source[self.at..], length) };
        self.at = offset;
        self.place.column += columns;
        self.place.offset += columns;
    }

    fn pass_line_end(&mut self) {
        let rest = &self.source[self.line_end..];
        self.move_within_line(self.line_end + 1);
        if rest[0] == b'\n' || (self.cr_ends_line && !rest.starts_with(b"\r\n")) {
            (self.place.line, self.place.column) = (self.place.line + 1, 1);
        }
        self.read_line();
    }

    fn read_line(&mut self) {
        let rest = &self.source[self.at..];
        let line = &rest[..memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())];
        self.line_end = self.at + line.len();
        self.is_byte_a_column = self.counts_bytes || line.is_ascii();
    }
}

/// How many characters the first `length` bytes have. In UTF-8, each has one byte that does not start with `10`.
#[inline(always)]
fn characters(bytes: &[u8], length: usize) -> usize {
    const TOP_BITS: u128 = u128::from_le_bytes([0x80; 16]);
    match bytes.first_chunk::<16>() {
        // Tested as one number, a short token costs no branch on its length.
        Some(&start) if length < start.len() => {
            let word = u128::from_le_bytes(start) & ((1 << (8 * length)) - 1);
            length - (word & !word << 1 & TOP_BITS).count_ones() as usize
        }
        _ => bytes[..length].iter().filter(|&&byte| byte & 0xc0 != 0x80).count(),
    }
}
