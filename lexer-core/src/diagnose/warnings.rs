//! A dialect's own warnings: patterns that match a run of whole tokens.

use super::{Cause, Finding, Scanned};
use crate::automaton::{Automaton, DEAD, START};
use crate::prelude::*;
use crate::scan::memo::Memo;

pub(super) fn find(text: Scanned, mut patience: u64) -> Vec<Finding> {
    let Some(automaton) = &text.dialect.warnings else { return vec![] };
    let (first_bytes, second_bytes) = &first_two_bytes(automaton);
    let bytes = text.source.as_bytes();
    let may_start = move |_, Range { start, .. }| {
        start >= bytes.len().saturating_sub(1)
            || first_bytes[bytes[start] as usize] & second_bytes[bytes[start + 1] as usize]
    };
    let mut memo = Memo::new(text.source.len());
    let mut findings = vec![];
    let mut free_from = 0;
    for first in text.scan.sieve(may_start) {
        let first = first as usize;
        let start = text.scan.span(first).start;
        if start < free_from || fails_at_once(automaton, bytes, start) {
            continue;
        }
        let (mut state, mut at, mut token, mut best) = (START, start, first, None);
        for c in text.source[start..].chars() {
            state = automaton.step(state, c);
            let character = at..at + c.len_utf8();
            at = character.end;
            let ends_token = text.scan.ends[token] as usize == at;
            token += usize::from(ends_token);
            if let Some(warning) = automaton.outcomes[state as usize].accepts.filter(|_| ends_token) {
                best = Some(Finding::new(start..at, Cause::Warning(warning)));
                memo.matched();
            } else if state == DEAD || memo.is_hopeless(state.into(), character) {
                break;
            }
        }
        memo.stopped();
        free_from = best.map_or(start, |finding| finding.span().end);
        findings.extend(best);
        // Warnings are a courtesy: a pattern that costs too much stops giving them.
        let Some(left) = patience.checked_sub((at - free_from).saturating_sub(64) as u64) else { break };
        patience = left;
    }
    findings
}

/// A quick look at a few bytes of ASCII, which rules out an ordinary number or word.
#[inline(never)]
fn fails_at_once(automaton: &Automaton, bytes: &[u8], start: usize) -> bool {
    let outcomes = automaton.outcomes.as_slice();
    let (mut state, mut at) = (START, start);
    while at < bytes.len() && at < start + 12 && bytes[at].is_ascii() {
        state = automaton.step(state, bytes[at].into());
        if state == DEAD || outcomes[state as usize].accepts.is_some() {
            break;
        }
        at += 1;
    }
    state == DEAD
}

/// The bytes that may stand first and second where a warning starts. Any byte beyond ASCII may.
fn first_two_bytes(automaton: &Automaton) -> ([bool; 256], [bool; 256]) {
    let (mut first, mut second) = ([true; 256], [true; 256]);
    second[..128].fill(false);
    let mut previous = DEAD;
    for byte in 0..128u8 {
        let state = automaton.step(START, byte.into());
        first[usize::from(byte)] = state != DEAD;
        if state != DEAD && core::mem::replace(&mut previous, state) != state {
            let is_whole = automaton.outcomes[state as usize].accepts.is_some();
            for next in 0..128u8 {
                second[usize::from(next)] |= is_whole || automaton.step(state, next.into()) != DEAD;
            }
        }
    }
    (first, second)
}
