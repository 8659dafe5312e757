//! Mends findings, where that is safe.
//!
//! 1. `propose` suggests edits, each with up to three options.
//! 2. `trial` makes them all and scans the result. A bad edit moves on to its next option, and the text is
//!    scanned again. That keeps fixes valid, and out of strings and comments.
//! 3. `doubts` drops the edits in text that was not written for this dialect.
//! 4. `join` makes fixes of what is left, each of which can be applied alone.
//!
//! The rounds are bounded, so the time is that of a few scans.

mod doubts;
mod join;
mod proposal;
mod propose;
mod signs;
mod trial;
mod verdict;
mod words;

pub use join::Fixes;

use super::finding::{Cause, Finding};
use super::findings::Findings;
use super::scanned::Scanned;
use crate::prelude::*;
use crate::scan::Patience;
use doubts::Doubts;
use trial::{Edit, settle};
use verdict::Verdict;

/// A longer run of rejected characters is no slip, and each character would cost an edit.
const MAX_RUN_BYTES: usize = 32 * 1024;

/// The fixes for the `context`, a run of whole tokens, as if it were all the text.
pub(super) fn plan(text: Scanned, all: &Findings, context: Range<usize>, patience: Patience) -> Fixes {
    let may_be_mended = |finding: &Finding| match finding.cause {
        Cause::ErrorToken(rule) if rule == text.dialect.machine().unmatched => {
            finding.span().len() <= MAX_RUN_BYTES
        }
        cause => !matches!(cause, Cause::UnknownEscape { .. }),
    };
    let findings = all.within(text.tokens, context.clone()).map(|index| all.get(text.tokens, index));
    let findings: Vec<Finding> = findings.filter(may_be_mended).collect();
    let proposals = propose::propose(text, &context, &findings);
    let mut edits: Vec<Edit> = proposals.into_iter().map(Edit::untried).collect();
    let Some(trial) = settle(text, &context, &mut edits, patience) else { return Fixes::default() };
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
    Fixes::join(text.source, &edits, findings)
}
