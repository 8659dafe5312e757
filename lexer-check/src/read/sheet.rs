//! Cuts what a lexer printed into records: lines, or the rows of a table.

use super::table::{self, Notation};
use crate::expected::Expected;
use crate::expected::printed::with_line_feeds;
use aho_corasick::{AhoCorasick, MatchKind};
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
    /// `listing` and `complaints` have been [`cleaned`].
    pub fn new(
        expected: &'a Expected<'a>,
        listing: &'a str,
        complaints: &'a str,
        finds_tables: bool,
    ) -> Self {
        let mut records = lines(listing, &tokens_of_several_lines(listing, expected));
        let found = finds_tables.then(|| table::find(listing)).flatten();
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

/// Without a byte-order mark, carriage returns and a terminal's colours.
pub fn cleaned(listing: &str) -> String {
    // C's text mode on Windows writes CRLF as CR CR LF.
    let listing = listing.trim_start_matches('\u{feff}').replace("\r\r\n", "\n");
    let listing = with_line_feeds(&listing);
    let mut pieces = listing.split("\x1b[");
    let mut clean = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix('m') {
            Some(rest) => clean.push_str(rest),
            None => clean.extend(["\x1b[", piece]),
        }
    }
    clean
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
        // Without quotes, a break at the very end looks like the end of the line, unless a bracket follows.
        let solid = text.trim_end();
        if !solid.is_empty() && text.ends_with('\n') {
            sought.extend([')', '>', ']', '}'].map(|close| format!("{text}{close}")));
        }
        if solid.contains('\n') {
            sought.push(if solid.starts_with('\n') { format!(" {solid}") } else { solid.to_owned() });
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
    let found = searcher.find_iter(listing).map(|found| found.range());
    found.filter(|span| !is_inside_word(span.start) && !is_inside_word(span.end)).collect()
}
