//! A dialect's own warnings: patterns that match a run of whole tokens.

use super::{Cause, Finding, Scanned};
use crate::automaton::{Automaton, DEAD, START};
use crate::prelude::*;
use crate::scan::memo::Memo;

pub(super) fn find(text: Scanned, mut patience: u64) -> Vec<Finding> {
    let Some(automaton) = &text.dialect.warnings else { return vec![] };
    let (may_start, may_follow) = first_two_bytes(automaton);
    let byte = |at: usize| usize::from(text.source.as_bytes().get(at).copied().unwrap_or(0));
    let mut memo = Memo::new(text.source.len());
    let mut findings = vec![];
    let mut free_from = 0;
    for first in text.scan.sieve(|_, span| may_start[byte(span.start)] & may_follow[byte(span.start + 1)]) {
        let start = text.scan.span(first).start;
        if start < free_from {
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
