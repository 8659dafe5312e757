//! Reads the `[indentation]` of a dialect file.

use super::fields::Field;
use super::vocabulary::INDENTATION_KEYS;
use crate::dialect_file::error::{Result, mistake};
use crate::dialect_file::spec::IndentationSpec;
use crate::msg;
use crate::prelude::*;

/// As in Python, and on a terminal.
const DEFAULT_TAB_WIDTH: usize = 8;
const MAX_TAB_WIDTH: usize = 16;
/// Every token is compared with each.
const MAX_BRACKETS: usize = 8;

pub(super) fn indentation(field: Field) -> Result<IndentationSpec> {
    let fields = field.table()?.allow(INDENTATION_KEYS)?;
    let pair = |field: Field| match field.text()?.split_once(' ') {
        Some((open, close)) if is_pair(open, close) => field.written(),
        _ => Err(field.wrong("dialect.expected-pair")),
    };
    let brackets = fields.read("brackets", |field| field.list(pair))?.unwrap_or_default();
    if let Some(extra) = brackets.get(MAX_BRACKETS) {
        return Err(mistake(extra.place.clone(), msg!("dialect.too-many-brackets", limit = MAX_BRACKETS)));
    }
    let kind =
        |key: &str| Ok::<_, Box<_>>(fields.read(key, Field::name)?.unwrap_or(key.to_ascii_uppercase()));
    Ok(IndentationSpec {
        tab_width: fields
            .read("tab_width", |field| field.number(1..=MAX_TAB_WIDTH))?
            .unwrap_or(DEFAULT_TAB_WIDTH),
        brackets,
        newline: kind("newline")?,
        indent: kind("indent")?,
        dedent: kind("dedent")?,
    })
}

fn is_pair(open: &str, close: &str) -> bool {
    open != close && !matches!(open, "" | ")" | "]" | "}") && !matches!(close, "" | "(" | "[" | "{")
}
