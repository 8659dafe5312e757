//! Makes a user's text safe and visible inside a message or a line of output.

use super::unicode::{is_invisible, is_mark, name};
use crate::prelude::*;

/// How a character is shown.
enum Look {
    Itself(char),
    /// `\n`
    Escape(&'static str),
    /// One that draws nothing, and so is shown by its number.
    Number(u32),
}

fn looks(text: &str) -> impl Iterator<Item = Look> {
    let previous = core::iter::once(' ').chain(text.chars());
    text.chars().zip(previous).map(|(c, previous)| match c {
        '\n' => Look::Escape("\\n"),
        '\r' => Look::Escape("\\r"),
        '\t' => Look::Escape("\\t"),
        // Inside an emoji, the joiner and the variation selector are part of the picture.
        '\u{200d}' | '\u{fe0f}' if previous >= '\u{2600}' && !previous.is_alphabetic() => Look::Itself(c),
        _ if c != ' ' && is_invisible(c) => Look::Number(c.into()),
        _ => Look::Itself(c),
    })
}

/// Writes controls and other invisible characters, except the space, as escapes.
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for look in looks(text) {
        match look {
            Look::Itself(c) => shown.push(c),
            Look::Escape(escape) => shown.push_str(escape),
            Look::Number(number) => shown.push_str(&format!("\\u{{{number:X}}}")),
        }
    }
    shown
}

/// A stretch of text for the page, or the badge of one invisible character, such as `U+200B`.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Piece {
    pub text: String,
    pub is_badge: bool,
}

/// Like [`visible`], for a cell of the page. A text of blanks alone shows its spaces, which would vanish.
pub fn pieces(text: &str) -> Vec<Piece> {
    let is_blank = text.chars().all(|c| matches!(c, ' ' | '\t' | '\n' | '\r'));
    let (mut pieces, mut plain) = (vec![], String::new());
    for look in looks(text) {
        match look {
            Look::Itself(c) => plain.push(if is_blank { '␣' } else { c }),
            Look::Escape(escape) => plain.push_str(escape),
            Look::Number(number) => {
                pieces.push(Piece { text: core::mem::take(&mut plain), is_badge: false });
                pieces.push(Piece { text: format!("U+{number:04X}"), is_badge: true });
            }
        }
    }
    pieces.push(Piece { text: plain, is_badge: false });
    pieces.retain(|piece| !piece.text.is_empty());
    pieces
}

/// The first `limit` characters, with an ellipsis if there are more.
pub fn clip(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

/// Leaves room for the rest of a sentence on its line.
pub const EXCERPT_LENGTH: usize = 40;

/// A text short and visible enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    visible(&clip(text, EXCERPT_LENGTH))
}

/// `` `@` ``, `` `е` (U+0435 CYRILLIC SMALL LETTER IE) `` or `U+00A0 NO-BREAK SPACE`.
pub fn character(c: char) -> String {
    if c.is_ascii_graphic() && c != '`' { format!("`{c}`") } else { named_character(c) }
}

/// Like [`character`], but names ASCII too: a Latin letter can be the impostor.
pub fn named_character(c: char) -> String {
    let code = format!("U+{:04X}", c as u32);
    let label = name(c).map_or(code.clone(), |name| format!("{code} {name}"));
    // A backtick would end the mark of code, and a private character has no shape outside its font.
    let is_shapeless = is_invisible(c) || is_mark(c) || matches!(c, '`' | '\u{e000}'..='\u{f8ff}');
    if is_shapeless { label } else { format!("`{c}` ({label})") }
}

/// Escapes what could drive a terminal, and leaves tabs and line breaks alone.
pub fn without_controls(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_control() && !matches!(c, '\t' | '\n' | '\r') {
            safe.push_str(&format!("\\u{{{:X}}}", c as u32));
        } else {
            safe.push(c);
        }
    }
    safe
}

/// Whether [`without_controls`] would change the text. With no early exit, many bytes are tested at a time.
pub fn has_controls(text: &str) -> bool {
    let is_control =
        |byte: u8| (byte < b' ') & (byte != b'\t') & (byte != b'\n') & (byte != b'\r') | (byte == 0x7f);
    let bytes = text.as_bytes();
    // U+0080 to U+009F start with this byte.
    bytes.iter().fold(false, |found, &byte| found | is_control(byte))
        || memchr::memchr_iter(0xc2, bytes).any(|at| bytes[at + 1] < 0xa0)
}
