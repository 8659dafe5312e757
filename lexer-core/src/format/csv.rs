//! CSV that a spreadsheet shows as it is.

use super::export::{COLUMNS, Export};
use crate::prelude::*;
use crate::text::show::without_controls;
use core::fmt;

pub(super) const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// A spreadsheet may start a cell after any of these, inside quotes too: Excel splits at `;` in the
/// locales of all five courses, and then sees no quote at the start of our cells.
const SEPARATORS: [char; 5] = [',', ';', '\t', '\n', '\r'];

/// The offsets, last first, at which a separator inside `text` is followed by a formula.
fn inner_formulas(text: &str) -> impl Iterator<Item = usize> {
    let mut is_formula = false;
    text.char_indices().rev().filter_map(move |(at, c)| {
        let found = (is_formula && SEPARATORS.contains(&c)).then_some(at + 1);
        // Passing over apostrophes too guards a text that has its own, so that `without_guards` is exact.
        let is_passed = c.is_whitespace() || matches!(c, '"' | '\'');
        is_formula = FORMULA_SIGNS.contains(&c) || (is_formula && is_passed);
        found
    })
}

/// An apostrophe before a formula keeps a spreadsheet from running it.
pub fn as_cell(text: &str) -> String {
    let text = without_controls(text);
    let mut pieces = vec![];
    let mut rest = text.as_str();
    for at in inner_formulas(&text) {
        pieces.push(&rest[at..]);
        rest = &rest[..at];
    }
    pieces.push(rest);
    if text.starts_with(['\t', '\r']) || text.trim_start().starts_with(FORMULA_SIGNS) {
        pieces.push("");
    }
    pieces.reverse();
    pieces.join("'")
}

/// The other texts that [`as_cell`] makes `cell` of. An apostrophe at the start may be the text's own.
pub fn without_guards(cell: &str) -> Vec<String> {
    let mut guards: Vec<usize> = inner_formulas(cell).collect();
    let is_kept = |&(at, c): &(usize, char)| guards.pop_if(|guard| *guard == at).is_none() || c != '\'';
    let inner: String = cell.char_indices().filter(is_kept).map(|(_, c)| c).collect();
    let texts = [inner.strip_prefix('\''), Some(&inner)];
    texts
        .into_iter()
        .flatten()
        .filter(|text| *text != cell && as_cell(text) == cell)
        .map(str::to_owned)
        .collect()
}

fn write_record<'a>(out: &mut dyn fmt::Write, cells: impl Iterator<Item = &'a str>) -> fmt::Result {
    for (number, cell) in cells.map(as_cell).enumerate() {
        out.write_str(if number == 0 { "" } else { "," })?;
        if cell.contains(SEPARATORS) || cell.contains('"') || cell.starts_with(' ') {
            write!(out, "\"{}\"", cell.replace('"', "\"\""))?;
        } else {
            out.write_str(&cell)?;
        }
    }
    out.write_str("\n")
}

pub(super) fn write(export: &Export, out: &mut dyn fmt::Write) -> fmt::Result {
    if export.part.is_none_or(|part| part == 0) {
        write_record(out, COLUMNS.into_iter().chain(export.part.map(|_| "file")))?;
    }
    export.rows().try_for_each(|row| {
        write_record(out, row.iter().map(String::as_str).chain(export.part.map(|_| export.file)))
    })
}
