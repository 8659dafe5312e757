//! TOML's own mistakes, with advice for those that a newcomer or a word processor makes.

use crate::dialect_file::error::{DialectError, mistake};
use crate::msg;
use crate::prelude::*;
use crate::text::show::{character, visible};
use crate::text::unicode::is_invisible;

pub(super) fn syntax_error(file: &str, error: &toml::de::Error) -> Box<DialectError> {
    let span =
        error.span().map(|span| file.floor_char_boundary(span.start)..file.ceil_char_boundary(span.end));
    let (before, after) = file.split_at(span.as_ref().map_or(0, |span| span.start));
    let mistake = mistake(span, msg!("dialect.syntax", reason = visible(error.message())));
    let line = file[before.rfind('\n').map_or(0, |at| at + 1)..].lines().next().unwrap_or_default();
    let help = if error.message().contains("escape") {
        msg!("dialect.use-single-quotes")
    } else if after.starts_with(['“', '”', '‘', '’', '„', '«']) {
        msg!("dialect.use-plain-quotes")
    } else if let Some(c) = line.chars().find(|&c| !c.is_ascii() && is_invisible(c)) {
        msg!("dialect.invisible", character = character(c))
    } else if before.trim_end_matches(' ').ends_with('=') {
        msg!("dialect.use-quotes")
    } else {
        return mistake;
    };
    mistake.with_help(help)
}
