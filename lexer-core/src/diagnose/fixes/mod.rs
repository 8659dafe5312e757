//! Mends findings, where that is safe.
//!
//! 1. `propose` suggests edits, each with up to three options.
//! 2. `trial` makes them all and scans the result. A bad edit moves on to its next option, and the text is
//!    scanned again. That keeps fixes valid, and out of strings and comments.
//! 3. `doubts` drops the edits in text that was not written for this dialect.
//! 4. What is left is joined into fixes that can be applied alone.
//!
//! The rounds are bounded, so the time is that of a few scans.

mod doubts;
mod proposal;
mod propose;
mod signs;
mod trial;
mod verdict;
mod words;

use super::finding::{Cause, Finding, Fix, FixId};
use super::scanned::Scanned;
use crate::id::IdVec;
use crate::prelude::*;
use crate::scan::Patience;
use doubts::Doubts;
use trial::{Edit, settle};
use verdict::Verdict;

/// Every diagnostic repeats its fix, so a fix shared without bound would make the output quadratic.
const MAX_SHARERS: usize = 16;

/// Gives each finding its fix, if it has one.
pub(super) fn plan(text: Scanned, findings: &mut [Finding], patience: Patience) -> IdVec<FixId, Fix> {
    let mut edits: Vec<Edit> = propose::propose(text, findings).into_iter().map(Edit::untried).collect();
    let Some(trial) = settle(text, &mut edits, patience) else { return IdVec::default() };
    let mended = trial.mended(text.dialect);
    let doubts = Doubts::find(mended);
    for (edit, span) in edits.iter_mut().zip(&trial.spans) {
        // By its token's start, so that the two quotes of a string fare alike.
        let at = mended.tokens.start(mended.tokens.token_at(span.start));
        let is_sign = !text.source[edit.proposal.span.clone()].contains(char::is_alphabetic);
        let is_foreign_code = doubts.is_foreign_text() && !(is_sign && doubts.is_on_native_line(at));
        // Among foreign words, one more is no slip: `с` in `# сумма с нулём`.
        let is_prose = edit.proposal.is_foreign_word && doubts.is_on_foreign_line(at);
        if is_foreign_code || is_prose || doubts.is_quoted(span.start) {
            edit.verdict = Verdict::Needless;
        }
    }
    edits.retain(|edit| matches!(edit.verdict, Verdict::Good { .. }));
    join(text.source, &edits, findings)
}

/// Joins the edits of one token, and of one finding, so that each fix is valid when applied alone.
fn join(source: &str, edits: &[Edit], findings: &mut [Finding]) -> IdVec<FixId, Fix> {
    let mut fixes: IdVec<FixId, Fix> = IdVec::default();
    let mut sharers = 0;
    let are_joint =
        |a: &Edit, b: &Edit| a.verdict == b.verdict && a.verdict != Verdict::Good { joint_token: None };
    for group in edits.chunk_by(are_joint) {
        let fix_of = |edit: &Edit| findings[edit.proposal.finding].fix;
        let continued = fix_of(&group[0]).filter(|&fix| Some(fix) == fixes.ids().next_back());
        let has_new_finding = group.iter().any(|edit| fix_of(edit).is_none());
        let id = match continued {
            Some(id) if !has_new_finding || sharers < MAX_SHARERS => id,
            // A fix that no finding offers would be applied by "Fix all" unseen.
            None if !has_new_finding => continue,
            _ => {
                let start = group[0].proposal.span.start;
                sharers = 0;
                fixes.push(Fix { span: start..start, text: String::new() })
            }
        };
        let fix = &mut fixes[id];
        for edit in group {
            fix.text.extend([&source[fix.span.end..edit.proposal.span.start], edit.text()]);
            fix.span.end = edit.proposal.span.end;
            let offered = &mut findings[edit.proposal.finding].fix;
            sharers += usize::from(offered.is_none());
            offered.get_or_insert(id);
        }
    }
    share_with_covered(&fixes, findings);
    fixes
}

/// An error between curly quotes goes away with them, so it needs their fix and no advice of its own.
fn share_with_covered(fixes: &IdVec<FixId, Fix>, findings: &mut [Finding]) {
    for (id, fix) in fixes.with_ids() {
        let first = findings.partition_point(|finding| finding.span().start < fix.span.start);
        let covered = findings[first..].iter_mut().take_while(|finding| finding.span().end <= fix.span.end);
        for error in covered.filter(|finding| matches!(finding.cause, Cause::ErrorToken(_))).take(MAX_SHARERS)
        {
            error.fix.get_or_insert(id);
        }
    }
}
