//! What the dialect's own rules say of single tokens: errors, lengths, escapes and a mode left open.

use super::finding::{Cause, Finding};
use super::scanned::Scanned;
use crate::dialect::Kind;
use crate::dialect::value::inside;
use crate::id::IdVec;
use crate::machine::RuleId;
use crate::prelude::*;
use crate::text::position::length;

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
        if kind.max_length.is_some_and(|limit| span.len() > limit && length(text.text(token)) > limit) {
            findings.push(Finding::new(span.clone(), Cause::TooLong(rule)));
        }
        let placed = |part: Range<usize>| span.start + part.start..span.start + part.end;
        let escapes = unknown_escapes(kind, text.text(token));
        findings.extend(escapes.map(|part| Finding::new(placed(part), Cause::UnknownEscape(rule))));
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
        let lists_escapes = kind.escapes.as_ref().is_some_and(|escapes| escapes.known.is_some());
        let is_suspect = text.dialect.action(rule).output.is_error() || lists_escapes;
        if is_suspect { 0 } else { kind.max_length.unwrap_or(usize::MAX) }
    };
    text.dialect.machine().rules.ids().map(harmless_length).collect()
}

fn unknown_escapes<'a>(kind: &'a Kind, text: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
    let listed = kind.escapes.as_ref().and_then(|escapes| Some((escapes.escape, escapes.known.as_ref()?)));
    let mut rest = if listed.is_some() { inside(kind, text) } else { 0..0 };
    core::iter::from_fn(move || {
        let (escape, known) = listed?;
        loop {
            let start = rest.start + text[rest.clone()].find(escape)?;
            let letter = text[start..rest.end].chars().nth(1)?;
            rest.start = start + escape.len_utf8() + letter.len_utf8();
            let letter = if letter == '\r' { '\n' } else { letter };
            if known.iter().all(|known| known.letter != letter) {
                return Some(start..rest.start);
            }
        }
    })
}
