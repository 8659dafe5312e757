//! Recognises a lexer that repeats its source, so that those lines are not taken for tokens.

use super::atoms::{Atom, atoms};
use crate::layout::{Field, Piece, Reach, Sort, Template};
use crate::read::cut::{after_echo, cut};
use crate::read::sheet::Sheet;

/// The lines of a listing in which the first line of its source is sought.
const LINES_SEARCHED: usize = 20;

/// The template under which most valid sources are repeated whole, among other lines.
pub fn echo_template<'a>(sheets: &[Sheet<'a>]) -> Option<Template> {
    let telling: Vec<&Sheet> = sheets.iter().filter(|sheet| !sheet.expected.items.is_empty()).collect();
    // After an error a lexer may stop, and its echo with it.
    let valid: Vec<&Sheet> = telling.iter().copied().filter(|sheet| !sheet.expected.has_errors).collect();
    let witnesses = if valid.is_empty() { telling } else { valid };
    // The longest first line is the least likely to be there by chance.
    let first_line =
        |sheet: &Sheet<'a>| sheet.expected.unmarked_source().trim().lines().next().unwrap_or_default().trim();
    let sheet = witnesses.iter().max_by_key(|sheet| first_line(sheet).len())?;
    let leads = sheet
        .records
        .iter()
        .take(LINES_SEARCHED)
        // A comment of several lines is one record.
        .filter_map(|record| record.text.lines().next()?.trim_end().strip_suffix(first_line(sheet)));
    let mut templates = leads.map(|lead| {
        let mut template = with_any_numbers(lead);
        template.pieces.push(Piece::Field(Field::Source));
        template
    });
    templates.find(|template| {
        witnesses.iter().filter(|sheet| is_echoed(sheet, template)).count() * 2 > witnesses.len()
    })
}

/// What stands before each line, such as `Line 3: `.
fn with_any_numbers(lead: &str) -> Template {
    let mut template = Template { sort: Sort::Ignored, reach: Reach::Line, pieces: vec![] };
    for (atom, text) in atoms(lead) {
        if atom == Atom::Digits {
            template.pieces.push(Piece::Field(Field::Number))
        } else {
            template.push_text(text)
        }
    }
    template
}

fn is_echoed(sheet: &Sheet, template: &Template) -> bool {
    let mut unechoed = sheet.expected.unmarked_source();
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
