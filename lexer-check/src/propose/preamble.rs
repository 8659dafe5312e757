//! Sets aside the lines that would pass for tokens and mislead the search: titles, and debugging output.

use super::atoms::framed_spans;
use super::generalise::whole_line;
use super::proposal::Proposal;
use super::sentences::is_rule;
use crate::layout::{Field, Piece, Sort, Template};
use crate::names::vocabulary::{self as words, is_in};
use crate::read::sheet::Sheet;
use hashbrown::HashSet;

const MAX_TITLE_LINES: usize = 4;

pub fn set_aside(proposal: &mut Proposal, sheets: &[Sheet]) {
    let may_have_banner = can_show_banner(sheets);
    let is_banner = |at: usize, line: &str| {
        let has_it = |sheet: &Sheet| sheet.records.get(at).is_some_and(|record| record.text == line);
        may_have_banner && sheets.iter().all(has_it)
    };
    for sheet in sheets {
        let lines = sheet.records.iter().filter(|record| record.cells.is_empty()).map(|record| record.text);
        let titles = lines
            .clone()
            .take(MAX_TITLE_LINES)
            .enumerate()
            .take_while(|&(at, line)| is_title(line, sheet) || is_banner(at, line))
            .map(|(_, line)| line);
        for template in titles
            .map(|title| whole_line(Sort::Ignored, title))
            .chain(lines.filter_map(|line| debugging(line, sheet)))
        {
            proposal.add_other(template);
        }
    }
}

/// Sources that start differently cannot all have the same token on a line.
fn can_show_banner(sheets: &[Sheet]) -> bool {
    let first_kinds: HashSet<_> =
        sheets.iter().map(|sheet| sheet.expected.items.first().map(|item| item.kind)).collect();
    first_kinds.len() > 2 && sheets.iter().any(|sheet| sheet.records.len() > MAX_TITLE_LINES)
}

/// It talks about the run in plain words, or is a rule, and has no text of the source.
fn is_title(line: &str, sheet: &Sheet) -> bool {
    let is_chatter =
        |word: &str| word.contains(char::is_lowercase) && is_in(&word.to_lowercase(), words::CHATTER);
    let is_sentence = line.split(|c: char| !c.is_alphabetic()).any(is_chatter)
        && !line.contains(|c: char| c.is_ascii_digit() || "(<[".contains(c));
    let has_text = || {
        framed_spans(line).into_iter().any(|span| {
            line[span.clone()].contains(char::is_alphanumeric) && sheet.expected.spellings.knows(&line[span])
        })
    };
    (is_rule(line) && !sheet.expected.source.contains(line))
        || (is_sentence && !words::mentions(line, words::ERROR) && !has_text())
}

/// The template for a line such as `DEBUG: matched x`.
fn debugging(line: &str, sheet: &Sheet) -> Option<Template> {
    let rest = line.trim_start_matches(|c: char| !c.is_alphanumeric());
    let word = rest.split(|c: char| !c.is_alphabetic()).next()?;
    let is_own = || sheet.expected.spellings.knows(word) || sheet.expected.kinds.named(word).is_some();
    if !words::DEBUGGING.iter().any(|known| word.eq_ignore_ascii_case(known)) || is_own() {
        return None;
    }
    let mut template = whole_line(Sort::Ignored, &line[..line.len() - rest.len() + word.len()]);
    template.pieces.push(Piece::Field(Field::Skipped));
    Some(template)
}
