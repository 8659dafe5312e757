//! The JSON output, whose fields are public.

use super::export::Export;
use crate::catalogue::Catalogue;
use crate::diagnose::{Fix, Severity};
use crate::dialect::Category;
use crate::lexed::{Diagnostic, Lexed};
use crate::prelude::*;
use core::fmt;
use serde::Serialize;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct TokenRecord<'a> {
    kind: &'a str,
    category: Category,
    text: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<String>,
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
    start: u32,
    end: u32,
}

/// Offsets count UTF-16 units.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct DiagnosticRecord {
    pub severity: Severity,
    pub code: String,
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub help: Option<String>,
    pub line: u32,
    pub column: u32,
    pub end_line: u32,
    pub end_column: u32,
    pub start: u32,
    pub end: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub fix: Option<FixRecord>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FixRecord {
    pub start: u32,
    pub end: u32,
    pub text: String,
}

impl FixRecord {
    pub fn new(lexed: &Lexed, fix: &Fix) -> Self {
        Self {
            start: lexed.position(fix.span.start).utf16,
            end: lexed.position(fix.span.end).utf16,
            text: fix.text.clone(),
        }
    }
}

impl DiagnosticRecord {
    pub fn new(lexed: &Lexed, diagnostic: Diagnostic, catalogue: &Catalogue) -> Self {
        let (start, end) = (lexed.position(diagnostic.span().start), lexed.position(diagnostic.span().end));
        Self {
            severity: diagnostic.severity(),
            code: diagnostic.code().to_owned(),
            message: diagnostic.message(catalogue),
            help: diagnostic.help(catalogue),
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
            start: start.utf16,
            end: end.utf16,
            fix: diagnostic.fix().map(|fix| FixRecord::new(lexed, fix)),
        }
    }
}

/// One line of JSON. Beyond what JSON demands, it escapes what a terminal or a line reader would act on.
pub fn to_json(value: &impl Serialize) -> Result<String, fmt::Error> {
    let json = serde_json::to_string(value).map_err(|_| fmt::Error)?;
    let is_active = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}');
    if !json.contains(is_active) {
        return Ok(json);
    }
    Ok(json
        .chars()
        .map(|c| if is_active(c) { format!("\\u{:04x}", c as u32) } else { c.to_string() })
        .collect())
}

fn write_items(out: &mut dyn fmt::Write, items: impl Iterator<Item = impl Serialize>) -> fmt::Result {
    for (number, item) in items.enumerate() {
        out.write_str(if number == 0 { "" } else { "," })?;
        out.write_str(&to_json(&item)?)?;
    }
    Ok(())
}

pub(super) fn write(export: &Export, out: &mut dyn fmt::Write) -> fmt::Result {
    let lexed = export.lexed;
    let [file, dialect, encoding] =
        [export.file, lexed.dialect().id(), export.encoding].map(|text| to_json(&text));
    write!(out, r#"{{"file":{},"dialect":{},"encoding":{},"tokens":["#, file?, dialect?, encoding?)?;
    let tokens = lexed.placed_tokens(export.trivia).map(|(token, start, end)| TokenRecord {
        kind: token.kind(),
        category: token.category(),
        text: token.text(),
        value: token.value(),
        line: start.line,
        column: start.column,
        end_line: end.line,
        end_column: end.column,
        start: start.utf16,
        end: end.utf16,
    });
    write_items(out, tokens)?;
    out.write_str(r#"],"diagnostics":["#)?;
    write_items(
        out,
        lexed.diagnostics().map(|diagnostic| DiagnosticRecord::new(lexed, diagnostic, export.catalogue)),
    )?;
    out.write_str("]}\n")
}
