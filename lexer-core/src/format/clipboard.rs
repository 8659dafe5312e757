//! "Copy as table": HTML for programs that paste tables, and tab-separated text for the others.

use super::csv::{FORMULA_SIGNS, as_cell};
use super::export::{Export, readable};
use crate::msg;
use crate::prelude::*;
use core::fmt;

/// The line and the column are apart, since a spreadsheet takes `1:5` for a time of day.
fn rows<'a>(export: &'a Export) -> impl Iterator<Item = [String; 7]> + 'a {
    let keys = [
        "column.number",
        "column.kind",
        "column.text",
        "column.category",
        "column.line",
        "column.column",
        "column.value",
    ];
    let heading = keys.map(|key| export.catalogue.say(&msg!(key)));
    core::iter::once(heading).chain(export.rows().map(|row| row.map(|cell| readable(&cell))))
}

pub(super) fn tabs(export: &Export, out: &mut dyn fmt::Write) -> fmt::Result {
    // A spreadsheet takes the quotes of a pasted string for its own, and drops them.
    let quoted = |cell: String| match as_cell(&cell) {
        cell if cell.starts_with('"') => format!("\"{}\"", cell.replace('"', "\"\"")),
        cell => cell,
    };
    rows(export).try_for_each(|row| writeln!(out, "{}", row.map(quoted).join("\t")))
}

pub(super) fn html(export: &Export, out: &mut dyn fmt::Write) -> fmt::Result {
    writeln!(out, r#"<meta charset="utf-8"><table border="1" style="border-collapse:collapse">"#)?;
    for (number, row) in rows(export).enumerate() {
        out.write_str("<tr>")?;
        for (column, cell) in row.iter().enumerate() {
            match column {
                _ if number == 0 => write!(out, "<th>{}</th>", escaped(cell))?,
                0 | 4 | 5 => write!(out, "<td>{cell}</td>")?,
                _ => text_cell(cell, out)?,
            }
        }
        writeln!(out, "</tr>")?;
    }
    writeln!(out, "</table>")
}

/// Excel and LibreOffice each have a mark for text, which keeps `007` and `1.5` from becoming a number and a date.
fn text_cell(text: &str, out: &mut dyn fmt::Write) -> fmt::Result {
    // An apostrophe would show in a word processor. An operator can compute nothing, so it goes without.
    let could_compute = text.trim_start().starts_with(FORMULA_SIGNS) && text.contains(char::is_alphanumeric);
    let guard = if could_compute { "'" } else { "" };
    let style = r"mso-number-format:'\@';white-space:pre-wrap";
    write!(out, r#"<td style="{style}" sdnum="1033;0;@">{guard}{}</td>"#, escaped(text))
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
