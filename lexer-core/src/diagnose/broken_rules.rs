//! What the dialect's own rules say of single tokens: errors, limits, escapes and a mode left open.

use super::finding::{Cause, Finding};
use super::scanned::Scanned;
use crate::dialect::escapes::{Escapes, Meaning, OtherEscapes};
use crate::dialect::value::{broken_limit, inside};
use crate::id::IdVec;
use crate::machine::RuleId;
use crate::prelude::*;

pub(super) fn find(text: Scanned) -> Vec<Finding> {
    let mut findings = vec![];
    let harmless = &harmless_lengths(text);
    for token in text.tokens.select(move |rule, span| span.end - span.start > harmless[rule]) {
        let token = token as usize;
        let (rule, kind, span) = (text.tokens.rule(token), text.kind(token), text.tokens.span(token));
        if text.output(token).is_error() {
            findings.push(Finding::new(span, Cause::ErrorToken(rule)));
            continue;
        }
        if text.is_unexpected(token) && !text.text(token).trim_ascii().is_empty() {
            let start = span.end - text.text(token).trim_ascii_start().len();
            findings.push(Finding::new(start..start + text.text(token).trim_ascii().len(), Cause::Echoed));
        }
        if let Some(limit) = broken_limit(kind, text.text(token)) {
            findings.push(Finding::new(span.clone(), Cause::PastLimit(rule, limit)));
        }
        let Some(escapes) = kind.escapes.as_ref().filter(|escapes| escapes.is_strict()) else { continue };
        let body = inside(kind, text.text(token));
        let mut at = span.start + body.start;
        while let Some((escape, meaning)) = escapes.next_in(&text.source[..span.start + body.end], at) {
            at = escape.end;
            let cause = Cause::UnknownEscape { rule, is_error: escapes.others == OtherEscapes::Error };
            findings.extend((meaning == Meaning::Unknown).then(|| Finding::new(escape, cause)));
        }
    }
    if let Some(open) = text.tokens.unclosed_mode() {
        let token = text.tokens.token_at(open.entered_at as usize);
        if !text.output(token).is_error() {
            findings.push(Finding::new(text.tokens.span(token), Cause::UnclosedMode(open.mode)));
        }
    }
    findings
}

/// For each rule, the bytes up to which its tokens need no closer look.
fn harmless_lengths(text: Scanned) -> IdVec<RuleId, usize> {
    let harmless_length = |rule: RuleId| {
        let kind = text.dialect.kind_of(rule);
        let limits_value = kind.max_value.is_some() || kind.max_value_length.is_some();
        let is_suspect = text.dialect.action(rule).output.is_error()
            || rule == text.dialect.machine().unmatched
            || limits_value
            || kind.escapes.as_ref().is_some_and(Escapes::is_strict);
        if is_suspect { 0 } else { kind.max_length.unwrap_or(usize::MAX) }
    };
    text.dialect.machine().rules.ids().map(harmless_length).collect()
}
