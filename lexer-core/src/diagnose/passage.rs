//! Cuts a long text into passages, each of which is mended when one of its fixes is first asked for.
//!
//! Trying fixes out costs several scans and a copy of the text. A reader sees a few problems at a time, and an
//! export can forget each passage's fixes when it has written them.

use super::findings::Findings;
use super::fixes::{Fixes, plan};
use super::scanned::Scanned;
use crate::lazy::Lazy;
use crate::prelude::*;
use crate::scan::Patience;

/// Nearly every program that a student writes is one passage.
const PASSAGE_BYTES: usize = 32 * 1024;
/// How far the start of a line is looked for.
const REACH: usize = 1024;
/// What is read on either side, so that a string or a comment that crosses a cut is seen whole.
const MARGIN: usize = 4 * 1024;

#[derive(Clone, Debug)]
pub struct Passage {
    pub span: Range<usize>,
    patience: Patience,
    fixes: Lazy<Fixes>,
}

impl Passage {
    /// The passages of a text, which share its patience.
    pub fn all_of(text: Scanned, patience: Patience) -> Vec<Self> {
        let patience = Patience { steps: patience.steps / (text.source.len() / PASSAGE_BYTES + 1) as u64 };
        let (mut passages, mut start) = (vec![], 0);
        while start < text.source.len() {
            let end = cut_after(text, start + PASSAGE_BYTES);
            passages.push(Self { span: start..end, patience, fixes: Lazy::new() });
            start = end;
        }
        passages
    }

    pub fn fixes(&self, text: Scanned, findings: &Findings) -> &Fixes {
        self.fixes.get_or_init(|| {
            let start = self.span.start.checked_sub(MARGIN).map_or(0, |offset| cut_after(text, offset));
            let context = start..cut_after(text, self.span.end + MARGIN);
            Box::new(plan(text, findings, context, self.patience).inside(&self.span))
        })
    }
}

/// The end of a token past `offset`: of one with a line break, if there is one within reach.
fn cut_after(text: Scanned, offset: usize) -> usize {
    let (first, last) = (text.tokens.token_at(offset), text.tokens.token_at(offset + REACH));
    text.tokens.end((first..last).find(|&token| text.text(token).contains('\n')).unwrap_or(first))
}
