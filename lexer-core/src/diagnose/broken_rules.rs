//! What the dialect's own rules say of single tokens: errors, limits, escapes and a mode left open.

use super::finding::{Cause, Finding};
use super::scanned::Scanned;
use crate::dialect::escapes::{Escapes, Meaning, OtherEscapes};
use crate::dialect::value::{broken_limit, inside};
use crate::id::IdVec;
use crate::machine::RuleId;
use crate::prelude::*;

/// Gives the error tokens, and all the rest.
pub(super) fn find(text: Scanned) -> (Vec<u32>, Vec<Finding>) {
    let harmless: &IdVec<RuleId, usize> =
        &text.dialect.machine().rules.ids().map(|rule| harmless_length(text, rule)).collect();
    let mut suspects = text.tokens.select(move |rule, span| span.end - span.start > harmless[rule]);
    let is_error = |token: &u32| text.output(*token as usize).is_error();
    let mut findings = vec![];
    for &token in suspects.iter().filter(|token| !is_error(token)) {
        let token = token as usize;
        let (rule, kind, span) = (text.tokens.rule(token), text.kind(token), text.tokens.span(token));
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
    suspects.retain(is_error);
    (suspects, findings)
}

/// The bytes up to which a rule's tokens need no closer look.
fn harmless_length(text: Scanned, rule: RuleId) -> usize {
    let kind = text.dialect.kind_of(rule);
    let limits_value = kind.max_value.is_some() || kind.max_value_length.is_some();
    let is_suspect = text.dialect.action(rule).output.is_error()
        || rule == text.dialect.machine().unmatched
        || limits_value
        || kind.escapes.as_ref().is_some_and(Escapes::is_strict);
    if is_suspect { 0 } else { kind.max_length.unwrap_or(usize::MAX) }
}
