//! Finds the parts of a text that were not written for this dialect, and that a fix could only spoil.
//!
//! It reads the text with every fix made, so the words between curly quotes are strings by now.

use crate::diagnose::scanned::Scanned;
use crate::dialect::Category;
use crate::prelude::*;
use crate::text::position::is_line_break;
use crate::text::unicode::{Script, script, straight_quote};

#[derive(Default)]
pub(super) struct Doubts {
    /// Lines with a Greek or Cyrillic letter that the dialect rejects and no fix explains.
    foreign_lines: Vec<Range<usize>>,
    /// Lines with a keyword.
    native_lines: Vec<Range<usize>>,
    /// What stands between two quotes that the dialect rejects. To its writer it is a string.
    quotations: Vec<Range<usize>>,
}

impl Doubts {
    pub fn find(mended: Scanned) -> Self {
        let mut doubts = Self::default();
        let mut line_start = 0;
        for line in mended.source.split_inclusive(is_line_break) {
            doubts.read_line(mended, line_start..line_start + line.len());
            line_start += line.len();
        }
        doubts
    }

    fn read_line(&mut self, mended: Scanned, line: Range<usize>) {
        let (mut has_keyword, mut is_foreign) = (false, false);
        let mut open_quote: Option<(usize, char)> = None;
        for token in mended.tokens.token_at(line.start)..=mended.tokens.token_at(line.end - 1) {
            let (kind, span) = (mended.kind(token), mended.tokens.span(token));
            has_keyword |= kind.category.is_reserved_word();
            let is_unclosed = kind.label().starts_with("unterminated-");
            if kind.category != Category::Error || is_unclosed || span.start < line.start {
                continue;
            }
            for (offset, c) in mended.text(token).char_indices() {
                let at = span.start + offset;
                match (straight_quote(c), open_quote) {
                    (Some(quote), Some((start, opener))) if quote == opener => {
                        self.quotations.push(start..at);
                        open_quote = None;
                    }
                    // After a word, a single quote is an apostrophe or a prime.
                    (Some(quote), None)
                        if quote == '"' || !mended.source[..at].ends_with(char::is_alphanumeric) =>
                    {
                        open_quote = Some((at, quote));
                    }
                    (_, None) => is_foreign |= script(c).is_some_and(|script| script != Script::Latin),
                    _ => {}
                }
            }
        }
        if is_foreign {
            self.foreign_lines.push(line.clone());
        }
        if has_keyword {
            self.native_lines.push(line);
        }
    }

    /// Then it is a program in another language, where `≠` or `–` may be right as it is.
    pub fn is_foreign_text(&self) -> bool {
        self.foreign_lines.len() > self.native_lines.len()
    }

    pub fn is_on_foreign_line(&self, at: usize) -> bool {
        holds(&self.foreign_lines, at)
    }

    pub fn is_on_native_line(&self, at: usize) -> bool {
        holds(&self.native_lines, at) && !self.is_on_foreign_line(at)
    }

    pub fn is_quoted(&self, at: usize) -> bool {
        holds(&self.quotations, at)
    }
}

fn holds(sorted: &[Range<usize>], at: usize) -> bool {
    sorted.get(sorted.partition_point(|span| span.end <= at)).is_some_and(|span| span.contains(&at))
}
