//! Cuts a listing into records, each of which should be one token. Mostly they are its lines.

use crate::check::expected::{Expected, with_line_feeds};
use crate::check::vocabulary::{COLUMN, KIND, LINE, TEXT, VALUE, is};
use crate::prelude::*;
use crate::scan::value::inside;

/// Each search that fails passes over the whole listing.
const MAX_FAILED_SEARCHES: usize = 24;

#[derive(Clone, Copy)]
pub(super) struct Record<'a> {
    pub line: u32,
    pub text: &'a str,
}

/// Without a byte-order mark, carriage returns and a terminal's colours.
pub(super) fn cleaned(listing: &str) -> String {
    let listing = with_line_feeds(&listing.trim_start_matches('\u{feff}').replace("\r\r\n", "\n"));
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

/// Where the listing repeats a token of several lines as it is.
fn long_tokens(listing: &str, expected: &Expected) -> Vec<Range<usize>> {
    let (mut found, mut from, mut failures) = (vec![], 0, [0, 0]);
    for item in expected.items.iter().filter(|item| item.end.line > item.start.line) {
        let failures = &mut failures[usize::from(item.is_token())];
        if *failures == MAX_FAILED_SEARCHES {
            continue;
        }
        let body = if item.is_token() { &item.text[inside(item.rule, item.text)] } else { item.text };
        let search = |text: &str| {
            let text = with_line_feeds(text.trim());
            let start = from + listing[from..].find(&text).filter(|_| text.contains('\n'))?;
            Some(start..start + text.len())
        };
        match search(item.text).or_else(|| search(body)) {
            Some(span) => {
                from = span.end;
                found.push(span);
            }
            None => *failures += 1,
        }
    }
    found
}

/// The lines that are not blank. A token that spans lines keeps them together.
pub(super) fn lines<'a>(listing: &'a str, expected: &Expected) -> Vec<Record<'a>> {
    let long_tokens = long_tokens(listing, expected);
    let (mut records, mut start, mut first_line, mut next) = (vec![], 0, 1, 0);
    let breaks = listing.match_indices('\n').map(|(at, _)| at).chain([listing.len()]);
    for (end, line) in breaks.zip(1..) {
        next += long_tokens[next..].iter().take_while(|token| token.end <= end).count();
        if long_tokens.get(next).is_none_or(|token| token.start > end) {
            let text = listing[start..end].trim();
            records.extend((!text.is_empty()).then_some(Record { line: first_line, text }));
            (start, first_line) = (end + 1, line + 1);
        }
    }
    records
}

/// Joins `Token: ID` and `Lexeme: x` on lines of their own. A label that comes again starts the next record.
pub(super) fn with_fields_joined<'a>(lines: &[Record<'a>], listing: &'a str) -> Vec<Record<'a>> {
    let is_label =
        |label: &&str| [KIND, TEXT, VALUE, LINE, COLUMN, "token"].iter().any(|list| is(label, list));
    let label = |text: &'a str| {
        Some(text.split_once([':', '='])?.0)
            .filter(|label| !label.contains(char::is_numeric))
            .filter(is_label)
    };
    let offset = |text: &str| text.as_ptr().addr() - listing.as_ptr().addr();
    let is_labelled = |record: &&Record<'a>| label(record.text).is_some();
    if lines.iter().take(20).filter(is_labelled).count() * 2 <= lines.len().min(20) {
        return lines.to_vec();
    }
    let (mut records, mut labels): (Vec<Record>, Vec<&str>) = (vec![], vec![]);
    for &record in lines {
        let own = label(record.text);
        match records.last_mut() {
            Some(last) if (1..8).contains(&labels.len()) && own.is_some_and(|own| !labels.contains(&own)) => {
                last.text = &listing[offset(last.text)..offset(record.text) + record.text.len()];
            }
            _ => {
                records.push(record);
                labels.clear();
            }
        }
        labels.extend(own);
    }
    records
}

/// Cuts `(ID, x) (OP, =)` and `[Token(ID, x), Token(OP, =)]` at the seams between the brackets.
pub(super) fn groups<'a>(lines: &[Record<'a>], (open, close): (char, char)) -> Vec<Record<'a>> {
    let is_name = |c: char| c.is_alphanumeric() || c == '_';
    let mut records = vec![];
    for &Record { line, text } in lines {
        let inner = text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close));
        let text = inner.filter(|inner| inner.starts_with(open) && inner.ends_with(close)).unwrap_or(text);
        let (Some(first), Some(last)) = (text.find(open), text.rfind(close)) else {
            records.push(Record { line, text });
            continue;
        };
        let mut start = text[..first].trim_end_matches(is_name).len();
        for (at, _) in text.match_indices(close).filter(|&(at, _)| at > first + 1) {
            let next = text[at + 1..].trim_start_matches([',', ';']).trim_start();
            let opened = next.trim_start_matches(is_name).strip_prefix(open);
            let is_seam = opened.is_some_and(|rest| !rest.starts_with([',', ' ']));
            if (is_seam || at == last) && at > start {
                records.push(Record { line, text: &text[start..=at] });
                start = text.len() - next.len();
            }
        }
    }
    records
}

/// Cuts at blanks outside quotes, and drops the commas of `ID, PLUS, ID`.
pub(super) fn words<'a>(lines: &[Record<'a>]) -> Vec<Record<'a>> {
    let mut records = vec![];
    for &Record { line, text } in lines {
        let is_list =
            text.starts_with('[') && text.ends_with(']') && !text.starts_with("[ ") && text.len() > 2;
        let mut rest = if is_list { &text[1..text.len() - 1] } else { text };
        while let Some(first) = rest.chars().next() {
            let quoted =
                matches!(first, '"' | '\'').then(|| rest[1..].find(first)).flatten().map_or(0, |at| at + 2);
            let end = rest[quoted..].find(char::is_whitespace).map_or(rest.len(), |at| quoted + at);
            let word = &rest[..end];
            let text = word.strip_suffix(',').filter(|bare| !bare.is_empty()).unwrap_or(word);
            records.extend((!text.is_empty()).then_some(Record { line, text }));
            rest = rest[end..].trim_start();
        }
    }
    records
}
