//! The first lines of a listing, cut into their fields, so that the page can show how they were read.

use crate::case::Case;
use crate::layout::Sort;
use crate::read::Entry;
use hashbrown::HashSet;
use lexer_core::text::show::{clip, visible};
use serde::Serialize;

const FIRST_ENTRIES: usize = 4;
/// Past the first, one entry is shown for each further template.
const MAX_ENTRIES: usize = 10;
const MAX_CHARACTERS: usize = 80;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct PreviewLine {
    pub line: u32,
    pub sort: Sort,
    pub parts: Vec<PreviewPart>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct PreviewPart {
    pub text: String,
    /// The field's name in a template. `None` for the text between fields.
    pub field: Option<&'static str>,
}

pub fn quoted_line(line: &str) -> String {
    visible(&clip(&line.replace('\t', " "), MAX_CHARACTERS))
}

pub fn preview(case: &Case) -> Vec<PreviewLine> {
    let mut templates = HashSet::new();
    let entries = case.listing.entries.iter().enumerate();
    let shown = entries.filter(|(at, entry)| templates.insert(entry.template) || *at < FIRST_ENTRIES);
    let line = |(_, entry)| {
        Some(PreviewLine { line: case.listing_line(entry)?, sort: entry.sort, parts: parts(entry, case) })
    };
    shown.filter_map(line).take(MAX_ENTRIES).collect()
}

fn parts(entry: &Entry, case: &Case) -> Vec<PreviewPart> {
    let part = |text: &str, field| PreviewPart { text: quoted_line(text), field };
    let mut cells: Vec<_> = entry.cells.iter().filter(|cell| !cell.text.is_empty()).collect();
    if entry.sort != Sort::Token {
        return vec![part(entry.words, None)];
    }
    if !case.sheet.records[entry.record].cells.is_empty() {
        return cells
            .iter()
            .flat_map(|cell| [part(cell.text, Some(cell.field.name())), part(" ", None)])
            .collect();
    }
    // The cells are slices of the line. Those that its tokens share lie before the entry's own words.
    let address = |text: &str| text.as_ptr().addr();
    cells.sort_by_key(|cell| address(cell.text));
    let (mut parts, mut rest) = (vec![], entry.words);
    for cell in cells {
        let Some(start) = address(cell.text).checked_sub(address(rest)) else {
            parts.extend([part(cell.text, Some(cell.field.name())), part(" … ", None)]);
            continue;
        };
        parts.extend([part(&rest[..start], None), part(cell.text, Some(cell.field.name()))]);
        rest = &rest[start + cell.text.len()..];
    }
    parts.push(part(rest, None));
    parts.retain(|part| !part.text.is_empty());
    parts
}
