//! Finds the closer that balances an opener. Counting is not regular, so no automaton can.
//!
//! Counting up to the closer is linear if the token then takes that text. But a rule with trailing context can
//! win and leave it, and the next opener would count through it again. When that happens, the closer for every
//! offset is worked out at once, in one pass from the end of the text.

use crate::machine::Nesting;
use crate::prelude::*;
use core::num::NonZeroU32;

/// Searches for one rule's closers in one text.
#[derive(Default)]
pub(super) struct Closers {
    counted_to: usize,
    /// For each offset, where the token ends if one opener is unclosed there.
    table: Option<Vec<Option<NonZeroU32>>>,
}

impl Closers {
    /// The end of the token whose opener ends at `at`, if it is ever closed.
    pub fn end(&mut self, nesting: &Nesting, source: &str, at: usize) -> Option<usize> {
        if at < self.counted_to {
            let table = self.table.get_or_insert_with(|| tabulate(nesting, source));
            return table[at].map(|end| end.get() as usize);
        }
        let end = count(nesting, source, at);
        self.counted_to = end.unwrap_or(source.len());
        end
    }
}

enum Piece {
    Opener,
    Closer,
    /// A character, or an escape with the character after it.
    Other,
}

/// The piece at `at`, and the offset after it.
fn piece_at(nesting: &Nesting, source: &str, at: usize) -> Option<(Piece, usize)> {
    let rest = source.get(at..)?;
    let c = rest.chars().next()?;
    Some(if Some(c) == nesting.escape {
        (Piece::Other, source.ceil_char_boundary(at + c.len_utf8() + 1))
    } else if rest.starts_with(&nesting.close) {
        (Piece::Closer, at + nesting.close.len())
    } else if rest.starts_with(&nesting.open) {
        (Piece::Opener, at + nesting.open.len())
    } else {
        (Piece::Other, at + c.len_utf8())
    })
}

fn count(nesting: &Nesting, source: &str, mut at: usize) -> Option<usize> {
    let mut depth = 1usize;
    while depth > 0 {
        let (piece, next) = piece_at(nesting, source, at)?;
        match piece {
            Piece::Opener => depth += 1,
            Piece::Closer => depth -= 1,
            Piece::Other => {}
        }
        at = next;
    }
    Some(at)
}

fn tabulate(nesting: &Nesting, source: &str) -> Vec<Option<NonZeroU32>> {
    let mut ends: Vec<Option<NonZeroU32>> = vec![None; source.len() + 1];
    for at in (0..source.len()).rev() {
        ends[at] = piece_at(nesting, source, at).and_then(|(piece, next)| match piece {
            Piece::Closer => NonZeroU32::new(next as u32),
            Piece::Opener => ends[ends[next]?.get() as usize],
            Piece::Other => ends[next],
        });
    }
    ends
}
