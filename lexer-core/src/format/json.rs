//! The JSON output, whose fields are public.

use super::export::Export;
use super::printer::{Phrase, Printer, is_plain};
use super::values::Values;
use crate::catalogue::Catalogue;
use crate::diagnose::{Fix, Severity};
use crate::lexed::{Diagnostic, Lexed};
use crate::prelude::*;
use core::fmt::{self, Write};
use serde::Serialize;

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
    let mut escaped = String::with_capacity(json.len());
    for c in json.chars() {
        if is_active(c) { write!(escaped, "\\u{:04x}", c as u32)? } else { escaped.push(c) }
    }
    Ok(escaped)
}

fn quoted(text: &str) -> String {
    to_json(&text).expect("any text can be written as JSON")
}

pub(super) fn write(export: &Export, out: &mut Printer) -> fmt::Result {
    let lexed = export.lexed;
    let [file, dialect, encoding] = [export.file, lexed.dialect().id(), export.encoding].map(quoted);
    write!(out, r#"{{"file":{file},"dialect":{dialect},"encoding":{encoding},"tokens":["#)?;
    write_tokens(export, out)?;
    out.text(r#"],"diagnostics":["#);
    let mut separator = "";
    lexed.stream_diagnostics(|diagnostic| {
        out.text(core::mem::replace(&mut separator, ","));
        out.write_str(&to_json(&DiagnosticRecord::new(lexed, diagnostic, export.catalogue))?)
    })?;
    out.write_str("]}\n")
}

/// Without `serde`, which would look for escapes in every key of every token.
fn write_tokens(export: &Export, out: &mut Printer) -> fmt::Result {
    let text = export.lexed.scanned();
    let openings = text.dialect.for_each_rule(|kind| {
        let (name, category) = (quoted(&kind.name), kind.category.name());
        Phrase::new(&format!(r#"{{"kind":{name},"category":"{category}","text":"#))
    });
    let mut values = Values::new(text, |value| Phrase::new(&format!(r#","value":{}"#, quoted(&value))));
    for (number, (token, start, end)) in export.lexed.placed_tokens(export.trivia).enumerate() {
        if number > 0 {
            out.text(",");
        }
        out.phrase(&openings[text.tokens.rule(token.index())]);
        if is_plain(token.text()) {
            out.text("\"");
            out.part(text.source, token.span());
            out.text("\"");
        } else {
            out.text(&quoted(token.text()));
        }
        if let Some(value) = values.of(token.index()) {
            out.phrase(value);
        }
        field(r#","line":"#, start.line, out);
        field(r#","column":"#, start.column, out);
        field(r#","endLine":"#, end.line, out);
        field(r#","endColumn":"#, end.column, out);
        field(r#","start":"#, start.utf16, out);
        field(r#","end":"#, end.utf16, out);
        out.write_str("}")?;
    }
    Ok(())
}

#[inline(always)]
fn field(key: &str, number: u32, out: &mut Printer) {
    out.text(key);
    out.number(number);
}
