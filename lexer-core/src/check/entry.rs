//! A listing once it is read, whatever its notation was.

use super::tally::NONE;
use crate::prelude::*;
use alloc::borrow::Cow;

/// Places in [`Numbers`]. Those from `UNLABELLED` on hold numbers whose meaning the listing does not state.
pub(super) const LINE: usize = 0;
pub(super) const COLUMN: usize = 1;
pub(super) const END_COLUMN: usize = 2;
pub(super) const UNLABELLED: usize = 3;
pub(super) const SLOTS: usize = 9;

pub(super) type Numbers = [u32; SLOTS];

/// One token of the listing.
pub(super) struct Entry {
    pub listing_line: u32,
    /// An id among the student's names, or `NONE`.
    pub kind: u32,
    /// As printed, with any quotes.
    pub text: Option<String>,
    /// See `Expected::recognise`.
    pub spellings: [u32; 4],
    pub numbers: Numbers,
}

/// A line that reports a lexical error.
pub(super) struct Complaint {
    /// `None` on standard error.
    pub listing_line: Option<u32>,
    /// How many entries come before it.
    pub after: usize,
    pub words: String,
    /// The text that it blames, where the notation tells.
    pub text: Option<String>,
    pub numbers: Numbers,
}

/// A line that is neither a token nor an error.
pub(super) struct Stray {
    pub listing_line: u32,
    pub after: usize,
    pub words: String,
}

#[derive(Default)]
pub(super) struct Listing {
    pub notation: Option<Message>,
    pub entries: Vec<Entry>,
    pub complaints: Vec<Complaint>,
    pub strays: Vec<Stray>,
    /// Whether it lists blanks, which are then not among the entries.
    pub lists_blanks: bool,
    /// Whether it puts quotes around every text.
    pub quotes_texts: bool,
    /// Whether its notation has no place for an error on a token that keeps its kind.
    pub has_only_tokens: bool,
}

impl Listing {
    /// An entry's text as its lexer saw it.
    pub fn text<'a>(&self, entry: &'a Entry) -> Option<&'a str> {
        let text = entry.text.as_deref()?;
        Some(unquoted(text).filter(|_| self.quotes_texts).unwrap_or(text))
    }
}

pub(super) const NO_NUMBERS: Numbers = [NONE; SLOTS];

pub(super) fn unquoted(text: &str) -> Option<&str> {
    let pairs = [('\'', '\''), ('"', '"'), ('`', '`'), ('`', '\''), ('«', '»'), ('“', '”'), ('‘', '’')];
    pairs.into_iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}

/// What a printed text may stand for: itself, itself without quotes, and that without escapes.
pub(super) fn readings(printed: &str) -> Vec<Cow<'_, str>> {
    let inner = unquoted(printed);
    let mut readings = vec![Cow::Borrowed(printed)];
    readings.extend(inner.map(Cow::Borrowed));
    let text = inner.unwrap_or(printed);
    if text.len() > 1 && text.contains('\\') {
        readings.push(unescaped(text, true).into());
        // A course listing escapes line breaks and leaves the text's own backslashes alone.
        readings.push(unescaped(text, false).into());
    } else if inner.is_some() && printed.starts_with('"') && text.contains("\"\"") {
        readings.push(text.replace("\"\"", "\"").into());
    } else if text.contains('&') && text.contains(';') {
        readings.push(text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&").into());
    }
    readings
}

fn unescaped(text: &str, fully: bool) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        plain.push_str(before);
        let (c, len) = match (code_point(after), after.chars().next()) {
            (Some(found), _) => found,
            (_, Some('n')) => ('\n', 1),
            (_, Some('r')) if fully => ('\r', 1),
            (_, Some('t')) if fully => ('\t', 1),
            (_, Some(c)) if fully && !c.is_alphanumeric() => (c, c.len_utf8()),
            _ => ('\\', 0),
        };
        plain.push(c);
        rest = &after[len..];
    }
    super::expected::with_line_feeds(&(plain + rest))
}

/// The character that `u{1B}`, `u001b` or `x1b` stands for, and the length of that.
fn code_point(text: &str) -> Option<(char, usize)> {
    let (digits, len) = match text.as_bytes() {
        [b'u', b'{', rest @ ..] => {
            let close = 2 + rest.iter().take(7).position(|&byte| byte == b'}')?;
            (2..close, close + 1)
        }
        [b'u', ..] => (1..5, 5),
        [b'x', ..] => (1..3, 3),
        _ => return None,
    };
    Some((char::from_u32(u32::from_str_radix(text.get(digits)?, 16).ok()?)?, len))
}
