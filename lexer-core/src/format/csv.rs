//! CSV that a spreadsheet shows as it is.

use super::{COLUMNS, Export};
use crate::prelude::*;
use crate::text::show::without_controls;
use core::fmt;

/// A leading apostrophe keeps a spreadsheet from running the cell as a formula.
pub(crate) fn as_cell(text: &str) -> String {
    let text = without_controls(text);
    let is_formula = text.starts_with(['\t', '\r'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}") } else { text }
}

fn write_record<'a>(out: &mut dyn fmt::Write, cells: impl Iterator<Item = &'a str>) -> fmt::Result {
    for (number, cell) in cells.map(as_cell).enumerate() {
        out.write_str(if number == 0 { "" } else { "," })?;
        // Excel splits at `;` in the locales of all five courses, and a split could expose a formula.
        if cell.contains([',', ';', '"', '\t', '\n', '\r']) || cell.starts_with(' ') {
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
