//! Sets of characters from Unicode's names, numbers and cases. Java's tools allow the number of a surrogate, which is half
//! of a character in UTF-16 and stands in no text.

use crate::algebra::Algebra;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::rules::CharSet;
use lexer_core::text::case::cases;
use lexer_core::text::show::character;
use regex_syntax::hir::{Class, HirKind};
use std::ops::Range;

/// Past this, no script that a course uses has case.
const LAST_FOLDED: char = '\u{1fff}';
/// Looking up the case of so many characters counts as 1 towards the size of the file's patterns.
const FOLDS_PER_SIZE: usize = 4;

pub fn in_both_cases(set: CharSet, algebra: &mut Algebra) -> Result<CharSet> {
    let letters = Vec::from_iter(set.ranges().flat_map(|(first, last)| first..=last.min(LAST_FOLDED)));
    algebra.grow(letters.len() / FOLDS_PER_SIZE)?;
    Ok(set.with(&CharSet::of(letters.into_iter().flat_map(cases))))
}

/// `\p{name}`
pub fn unicode_class(name: &str) -> Option<CharSet> {
    if name.contains(['{', '}']) { None } else { unicode_union(&format!(r"\p{{{name}}}")) }
}

/// `[members]`, as the `regex` crate reads it.
pub fn unicode_union(members: &str) -> Option<CharSet> {
    match regex_syntax::parse(&format!("[{members}]")).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(class)) => {
            Some(CharSet::from_ranges(class.iter().map(|range| (range.start(), range.end()))))
        }
        HirKind::Literal(literal) => Some(CharSet::of(str::from_utf8(&literal.0).ok()?.chars())),
        _ => None,
    }
}

pub fn set_of_codes(codes: impl IntoIterator<Item = u32>) -> CharSet {
    CharSet::of(codes.into_iter().filter_map(char::from_u32))
}

/// A range that is written at `place`.
pub fn code_range(first: u32, last: u32, place: Range<usize>) -> Result<CharSet> {
    if first > last {
        let shown = |code| character(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER));
        return Err(mistake(place, msg!("import.backward-range", first = shown(first), last = shown(last))));
    }
    // An end that is a surrogate moves inwards to the nearest character.
    let first = char::from_u32(first).unwrap_or('\u{e000}');
    let last = char::from_u32(last).unwrap_or('\u{d7ff}');
    Ok(CharSet::from_ranges((first <= last).then_some((first, last))))
}

/// Makes one character of each pair such as `\uD83D\uDE00`.
pub fn join_surrogates(codes: Vec<u32>) -> Vec<u32> {
    let mut joined: Vec<u32> = vec![];
    for code in codes {
        match (joined.last_mut(), code) {
            (Some(high @ 0xd800..0xdc00), 0xdc00..0xe000) => {
                *high = 0x10000 + ((*high - 0xd800) << 10) + (code - 0xdc00)
            }
            _ => joined.push(code),
        }
    }
    joined
}
