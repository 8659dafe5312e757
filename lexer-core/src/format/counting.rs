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

/// Counts on from the last place that it was asked for.
#[derive(Clone, Copy)]
pub(super) struct Counter<'a> {
    source: &'a [u8],
    cr_ends_line: bool,
    counts_bytes: bool,
    at: usize,
    place: Place,
}

impl<'a> Counter<'a> {
    pub fn new(listing: &Listing, text: Scanned<'a>) -> Self {
        Self {
            source: text.source.as_bytes(),
            // In a text without line feeds, returns are all that can end a line.
            cr_ends_line: listing.cr_ends_line || !text.source.contains('\n'),
            counts_bytes: listing.count_bytes,
            at: text.tokens.start(0),
            place: Place { line: 1, column: 1, offset: 0 },
        }
    }

    /// Spans must come in order.
    #[inline(always)]
    pub fn start_of(&mut self, span: &Range<usize>) -> Place {
        while self.at < span.start {
            let byte = self.source[self.at];
            let width = usize::from(self.counts_bytes | !is_continuation(byte));
            self.at += 1;
            self.place.offset += width;
            self.place.column += width;
            if byte == b'\n'
                || (byte == b'\r' && self.cr_ends_line && self.source.get(self.at) != Some(&b'\n'))
            {
                (self.place.line, self.place.column) = (self.place.line + 1, 1);
            }
        }
        self.place
    }

    pub fn end_of(&mut self, span: &Range<usize>) -> Place {
        self.start_of(span);
        self.clone().start_of(&(span.end..span.end))
    }
}

fn is_continuation(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}
