//! Word turns `<--` and `-->` into signs of the font Wingdings. Pasted without it, they read `ß` and `à`.

use super::context::{follows_operand, precedes_operand, starts_line};
use super::{Cause, Finding, Scanned};
use crate::dialect::Category;
use crate::prelude::*;
use crate::text::is_line_break;

/// How far along its line a real assignment is looked for, in characters.
const MAX_LINE: usize = 200;

/// The arrow that `c` is in Wingdings.
pub(super) fn arrow_of(c: char) -> Option<&'static str> {
    match c {
        'ß' => Some("<-"),
        'à' => Some("->"),
        _ => None,
    }
}

/// The arrow that the letter at `at` stands for, if it is between two operands and the dialect has it.
pub(super) fn between_operands(text: Scanned, at: usize, letter: char) -> Option<&'static str> {
    let arrow = arrow_of(letter).filter(|arrow| text.is_operator(arrow))?;
    (follows_operand(text, at) && precedes_operand(text.source, at + letter.len_utf8())).then_some(arrow)
}

/// Where `ß` is a letter of names, the scanner has no complaint: `α ß 1` is three tokens and `αß1` is one.
pub(super) fn find(text: Scanned) -> Vec<Finding> {
    if !text.is_operator("<-") {
        return vec![];
    }
    let finding = |at: usize| {
        let (token, end) = (text.scan.token_at(at), at + 'ß'.len_utf8());
        if text.rule(token).category != Category::Identifier {
            return None;
        }
        let start = text.scan.span(token).start;
        between_operands(text, at, 'ß')?;
        if start < at && !is_unassigned_line(text, start) {
            return None;
        }
        // Between Latin letters it may be spelling, as in `größe`.
        let is_latin = |c: char| matches!(c, 'A'..='Z' | 'a'..='z' | 'À'..='ÿ');
        let is_spelling = text.source[..at].ends_with(is_latin) && text.source[end..].starts_with(is_latin);
        Some(Finding::new(at..end, Cause::LostArrow { is_clear: !is_spelling }))
    };
    // A statement has one assignment, so only the first `ß` of a name counts.
    let mut places: Vec<usize> = memchr::memmem::find_iter(text.source.as_bytes(), "ß").collect();
    places.dedup_by_key(|at| text.scan.token_at(*at));
    places.into_iter().filter_map(finding).collect()
}

/// Whether a line starts with the name at `start`, as an assignment does, and yet gives it no value.
fn is_unassigned_line(text: Scanned, start: usize) -> bool {
    let line: String =
        text.source[start..].chars().take_while(|&c| !is_line_break(c)).take(MAX_LINE).collect();
    starts_line(text, start) && !line.contains("<-") && !line.contains(['←', '='])
}
