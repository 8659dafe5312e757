//! Cuts what a lexer printed into records: lines, or the rows of a table.

use super::table::{self, Notation};
use crate::expected::Expected;
use aho_corasick::{AhoCorasick, Input, MatchKind};
use std::borrow::Cow;
use std::ops::Range;

/// Searching for a token of several lines costs memory for each byte of it.
const MAX_BYTES_SOUGHT: usize = 1 << 22;

pub struct Record<'a> {
    /// The number of its first line. `None` on standard error.
    pub line: Option<u32>,
    /// Where `text` starts in the listing.
    pub start: usize,
    /// Without the blanks around it.
    pub text: &'a str,
    /// For a row of a table, each key with its cell.
    pub cells: Vec<(Cow<'a, str>, Cow<'a, str>)>,
}

/// One source with what was printed for it.
pub struct Sheet<'a> {
    pub expected: &'a Expected<'a>,
    pub listing: &'a str,
    /// Those of standard error come last.
    pub records: Vec<Record<'a>>,
    /// Set if some of the records are rows.
    pub table: Option<Notation>,
}

impl<'a> Sheet<'a> {
    /// `listing` and `complaints` have been [cleaned](super::clean::cleaned).
    pub fn new(
        expected: &'a Expected<'a>,
        listing: &'a str,
        complaints: &'a str,
        finds_tables: bool,
    ) -> Self {
        let unbroken = tokens_of_several_lines(listing, expected);
        let mut records = lines(listing, &unbroken);
        // A program that parts its columns by tabs may print a line break as it is. Templates can read that.
        let found = finds_tables
            .then(|| table::find(listing))
            .flatten()
            .filter(|table| !table.is_torn(listing, &unbroken, expected.has_blank_items));
        let table = found.as_ref().map(|table| table.notation);
        if let Some(found) = found {
            let is_inside = |record: &Record| {
                let at = found.spans.partition_point(|span| span.end <= record.start);
                found.spans.get(at).is_some_and(|span| span.start <= record.start)
            };
            records.retain(|record| !is_inside(record));
            let rows = found.rows.into_iter();
            records.extend(rows.map(|row| Record {
                line: None,
                start: row.span.start,
                text: listing[row.span].trim(),
                cells: row.cells,
            }));
            records.sort_by_key(|record| record.start);
        }
        let (mut line, mut counted) = (1, 0);
        for record in &mut records {
            line += listing[counted..record.start].matches('\n').count() as u32;
            (record.line, counted) = (Some(line), record.start);
        }
        records.extend(lines(complaints, &[]));
        Self { expected, listing, records, table }
    }

    /// `rest`, which ends the record before `next`, with that one too.
    pub fn continued(&self, rest: &str, next: usize) -> Option<&'a str> {
        let (last, next) = (&self.records[next - 1], self.records.get(next)?);
        let is_plain = next.cells.is_empty() && last.line.is_some() && next.line.is_some();
        is_plain
            .then(|| &self.listing[last.start + last.text.len() - rest.len()..next.start + next.text.len()])
    }

    /// `words` with all that follows them on their line. They are a slice of this record, or of a later one if a
    /// printed line break has [continued](Self::continued) it.
    pub fn rest_of_line(&self, record: usize, words: &'a str) -> &'a str {
        let rest_of = |line: &Record<'a>| {
            line.text.get(words.as_ptr().addr().checked_sub(line.text.as_ptr().addr())?..)
        };
        self.records[record..].iter().find_map(rest_of).unwrap_or(words)
    }

    /// `count` lines from this record on, as one text.
    pub fn joined(&self, first: usize, count: usize) -> Option<&'a str> {
        let (first, last) = (&self.records[first], self.records.get(first + count - 1)?);
        match last.line {
            _ if count == 1 => Some(first.text),
            Some(_) => Some(&self.listing[first.start..last.start + last.text.len()]),
            None => None,
        }
    }
}

/// The lines that are not blank. A line break inside one of `unbroken` ends no record.
fn lines<'a>(listing: &'a str, unbroken: &[Range<usize>]) -> Vec<Record<'a>> {
    let (mut records, mut start) = (vec![], 0);
    let mut unbroken = unbroken.iter().peekable();
    for end in listing.match_indices('\n').map(|(at, _)| at).chain([listing.len()]) {
        while unbroken.next_if(|span| span.end <= end).is_some() {}
        if unbroken.peek().is_none_or(|span| span.start > end) {
            let text = listing[start..end].trim_start();
            if !text.is_empty() {
                records.push(Record {
                    line: None,
                    start: end - text.len(),
                    text: text.trim_end(),
                    cells: vec![],
                });
            }
            start = end + 1;
        }
    }
    records
}

/// Where the listing repeats a text or a value of the source with its line breaks.
fn tokens_of_several_lines(listing: &str, expected: &Expected) -> Vec<Range<usize>> {
    let mut sought: Vec<String> = vec![];
    for text in expected.spellings.with_line_breaks() {
        let frames = [('"', '"'), ('\'', '\'')];
        sought.extend(frames.map(|(open, close)| format!("{open}{text}{close}")));
        // Without quotes, a break at the start or the end is told from a line's by the signs around it.
        let (lead, solid) = (if text.starts_with('\n') { " " } else { "" }, text.trim_end());
        let leads: &[&str] = if solid.is_empty() { &["= ", ": "] } else { &["", lead] };
        for lead in leads.iter().filter(|_| text[solid.len()..].contains('\n')) {
            sought.extend([')', '>', ']', '}'].map(|close| format!("{lead}{text}{close}")));
        }
        if text.ends_with('\n') {
            let lead = if solid.is_empty() { "=" } else { " " };
            for separator in [";", ",", " ;", " ,", " |"] {
                sought.extend(["=", lead].map(|lead| format!("{lead}{text}{separator}")));
            }
        }
        if solid.contains('\n') {
            sought.push(format!("{lead}{solid}"));
            // CSV writes each quote twice.
            sought.extend(solid.contains('"').then(|| solid.replace('"', "\"\"")));
        }
    }
    sought.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    let mut bytes = 0;
    let within_limit = sought.iter().take_while(|text| {
        bytes += text.len();
        bytes <= MAX_BYTES_SOUGHT
    });
    let Ok(searcher) = AhoCorasick::builder().match_kind(MatchKind::LeftmostLongest).build(within_limit)
    else {
        return vec![];
    };
    let is_inside_word = |at: usize| {
        listing[..at].ends_with(char::is_alphanumeric) && listing[at..].starts_with(char::is_alphanumeric)
    };
    let (mut found, mut from): (Vec<Range<usize>>, _) = (vec![], 0);
    while let Some(span) = searcher.find(Input::new(listing).range(from..)).map(|hit| hit.range()) {
        let since = found.last().map_or(0, |last| last.end);
        if listing[span.start..].starts_with('"') && is_in_string(&listing[since..span.start]) {
            // That quote closes a string, and the next line may open the one that is sought.
            from = span.start + 1;
            continue;
        }
        from = span.end;
        found.extend((!is_inside_word(span.start) && !is_inside_word(span.end)).then_some(span));
    }
    found
}

/// Whether the last line of `text` leaves a double quote open.
fn is_in_string(text: &str) -> bool {
    let line = text.rsplit('\n').next().unwrap_or_default().replace("\\\\", "");
    (line.matches('"').count() - line.matches("\\\"").count()) % 2 == 1
}
