//! Recognises a lexer that repeats its source, so that those lines are not taken for tokens.

use crate::layout::{Field, Piece, Reach, Sort, Template};
use crate::read::cut::{after_echo, cut};
use crate::read::sheet::Sheet;

/// An echo is plain, or has a line number and one of these before each line.
const AFTER_NUMBER: [&str; 5] = [":", "|", ".", ")", ""];

/// The template under which most valid sources are repeated whole, among other lines.
pub fn echo_template(sheets: &[Sheet]) -> Option<Template> {
    let template = |lead: Option<&str>| {
        let mut template = Template { sort: Sort::Ignored, reach: Reach::Line, pieces: vec![] };
        if let Some(sign) = lead {
            template.pieces.push(Piece::Field(Field::Number));
            template.push_text(&format!("{sign} "));
        }
        template.pieces.push(Piece::Field(Field::Source));
        template
    };
    let telling: Vec<&Sheet> = sheets.iter().filter(|sheet| !sheet.expected.items.is_empty()).collect();
    // After an error a lexer may stop, and its echo with it.
    let valid: Vec<&Sheet> = telling.iter().copied().filter(|sheet| !sheet.expected.has_errors).collect();
    let witnesses = if valid.is_empty() { telling } else { valid };
    let mut templates = [None].into_iter().chain(AFTER_NUMBER.map(Some)).map(template);
    templates.find(|template| {
        witnesses.iter().filter(|sheet| is_echoed(sheet, template)).count() * 2 > witnesses.len()
    })
}

fn is_echoed(sheet: &Sheet, template: &Template) -> bool {
    let mut unechoed = sheet.expected.source.trim_start_matches('\u{feff}');
    let mut has_other_lines = false;
    for record in &sheet.records {
        let echo = cut(template, record.text, sheet.expected, unechoed)
            .and_then(|cut| cut.cells.last().map(|cell| cell.text));
        match echo.and_then(|echo| after_echo(echo, unechoed)) {
            Some(rest) => unechoed = rest,
            None => has_other_lines = true,
        }
    }
    has_other_lines && unechoed.trim().is_empty()
}
