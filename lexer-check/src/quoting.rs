//! Whether the report of an error quotes some text of the source.

use crate::expected::printed::{readings, unquoted};

/// Only the start of a long report or text is looked at.
const BYTES_READ: usize = 400;
/// A report's own words and numbers, such as `string` and `1`, are shorter.
const LONG_WORD: usize = 16;

/// True if `report` has `text` and that is no mere word, or has a part of `text` in quotes or as a lone sign.
pub fn quotes(report: &str, text: &str) -> bool {
    let report = &report[..report.floor_char_boundary(BYTES_READ)];
    let text = &text[..text.floor_char_boundary(BYTES_READ)];
    let first_line = text.lines().next().unwrap_or_default().trim();
    let is_telling = first_line.len() >= LONG_WORD || first_line.contains(|c: char| !c.is_alphanumeric());
    let is_quotation = |word: &str| {
        let is_lone_sign =
            word.parse().is_ok_and(|c: char| !c.is_ascii_alphanumeric() && !"-–:|".contains(c));
        let is_part = || readings(word).iter().any(|part| !part.is_empty() && text.contains(&**part));
        (is_telling && word == first_line) || ((is_lone_sign || unquoted(word).is_some()) && is_part())
    };
    let is_in_frame = |word: &str| {
        is_quotation(word.trim_start_matches(['(', '<']).trim_end_matches([',', '.', ':', ')', '>']))
    };
    (is_telling && first_line.len() > 3 && report.contains(first_line))
        || report.split_whitespace().any(|word| is_quotation(word) || is_in_frame(word))
}
