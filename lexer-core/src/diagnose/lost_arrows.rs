//! Word turns `<--` and `-->` into signs of the font Wingdings. Pasted without it, they read `ß` and `à`.

use super::context::{follows_operand, precedes_operand, starts_line};
use super::finding::{Cause, Finding};
use super::scanned::Scanned;
use crate::dialect::Category;
use crate::prelude::*;
use crate::text::position::is_line_break;

/// How far along its line a real assignment is looked for, in characters, so that one huge line stays linear.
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
        let (token, end) = (text.tokens.token_at(at), at + 'ß'.len_utf8());
        if text.kind(token).category != Category::Identifier {
            return None;
        }
        let start = text.tokens.start(token);
        between_operands(text, at, 'ß')?;
        let is_latin = |c: char| matches!(c, 'A'..='Z' | 'a'..='z' | 'À'..='ÿ');
        let (name, rest) = (&text.source[start..at], &text.source[end..]);
        // Between Latin letters it may be spelling, as in `größe`. In `ißi+1` the name gives it away.
        let is_spelling = name.ends_with(is_latin) && rest.starts_with(is_latin) && !rest.starts_with(name);
        if !name.is_empty() {
            // Inside a name it counts only where a line starts as an assignment does, and has none.
            let line: String = rest.chars().take_while(|&c| !is_line_break(c)).take(MAX_LINE).collect();
            let has_value = line.contains("<-") || line.contains('←') || (is_spelling && line.contains('='));
            if has_value || !starts_line(text, start) {
                return None;
            }
        }
        Some(Finding::new(at..end, Cause::LostArrow { is_clear: !is_spelling }))
    };
    // Its first byte is rare in Greek and Cyrillic text, and its second is not.
    let candidates = memchr::memchr_iter("ß".as_bytes()[0], text.source.as_bytes());
    let mut places: Vec<usize> = candidates.filter(|&at| text.source[at..].starts_with('ß')).collect();
    // A statement has one assignment, so only the first `ß` of a name counts.
    places.dedup_by_key(|at| text.tokens.token_at(*at));
    places.into_iter().filter_map(finding).collect()
}
