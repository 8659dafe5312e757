//! Makes a user's text safe and visible inside a message or a line of output.

use super::unicode::{is_invisible, is_mark, name};
use crate::prelude::*;

/// Writes controls and other invisible characters, except the space, as escapes.
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    let mut previous = ' ';
    for c in text.chars() {
        // Inside an emoji, the joiner and the variation selector are part of the picture.
        let in_emoji =
            matches!(c, '\u{200d}' | '\u{fe0f}') && previous >= '\u{2600}' && !previous.is_alphabetic();
        match c {
            '\n' => shown.push_str("\\n"),
            '\r' => shown.push_str("\\r"),
            '\t' => shown.push_str("\\t"),
            _ if c != ' ' && is_invisible(c) && !in_emoji => {
                shown.push_str(&format!("\\u{{{:X}}}", c as u32))
            }
            _ => shown.push(c),
        }
        previous = c;
    }
    shown
}

/// The first `limit` characters, with an ellipsis if there are more.
pub fn clip(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

/// A text short and visible enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    visible(&clip(text, 40))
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
