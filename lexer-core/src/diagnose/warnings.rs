//! A dialect's own warnings: patterns that match a run of whole tokens.

use super::{Cause, Finding, Scanned};
use crate::automaton::{DEAD, START};
use crate::prelude::*;
use crate::scan::memo::Memo;

pub(super) fn find(text: Scanned, mut patience: u64) -> Vec<Finding> {
    let Some(automaton) = &text.dialect.warnings else { return vec![] };
    let may_start: [bool; 256] =
        core::array::from_fn(|byte| byte > 127 || automaton.step(START, byte as u8 as char) != DEAD);
    let mut memo = Memo::new(text.source.len());
    let mut findings = vec![];
    let mut free_from = 0;
    for first in 0..text.scan.len() - 1 {
        let start = text.scan.span(first).start;
        if !may_start[text.source.as_bytes()[start] as usize] || start < free_from {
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
