//! All that is found wrong with a text, in order.
//!
//! A text in the wrong language is nearly all error tokens, so each of those is kept as just its index.

use super::finding::{Cause, Finding, Severity};
use crate::prelude::*;
use crate::scan::Tokens;

#[derive(Clone, Debug)]
pub struct Findings {
    error_tokens: Vec<u32>,
    others: Vec<Finding>,
    /// The index of each of `others` among all findings.
    indices: Vec<u32>,
}

impl Findings {
    /// Both lists are in order. Of two findings with one start, an error token comes first.
    pub(super) fn new(tokens: &Tokens, error_tokens: Vec<u32>, others: Vec<Finding>) -> Self {
        let mut findings = Self { error_tokens, others, indices: vec![] };
        for (earlier, other) in findings.others.iter().enumerate() {
            let index = earlier + findings.error_tokens_before(tokens, other.span().start + 1);
            findings.indices.push(index as u32);
        }
        findings
    }

    pub fn count(&self) -> usize {
        self.error_tokens.len() + self.others.len()
    }

    pub fn error_count(&self) -> usize {
        self.error_tokens.len()
            + self.others.iter().filter(|other| other.severity() == Severity::Error).count()
    }

    pub fn get(&self, tokens: &Tokens, index: usize) -> Finding {
        match self.indices.binary_search(&(index as u32)) {
            Ok(other) => self.others[other],
            Err(earlier_others) => {
                let token = self.error_tokens[index - earlier_others] as usize;
                Finding::new(tokens.span(token), Cause::ErrorToken(tokens.rule(token)))
            }
        }
    }

    /// The indices of the findings that start within `span`.
    pub fn within(&self, tokens: &Tokens, span: Range<usize>) -> Range<usize> {
        let before = |offset: usize| {
            self.error_tokens_before(tokens, offset)
                + self.others.partition_point(|other| other.span().start < offset)
        };
        before(span.start)..before(span.end)
    }

    fn error_tokens_before(&self, tokens: &Tokens, offset: usize) -> usize {
        self.error_tokens.partition_point(|&token| tokens.start(token as usize) < offset)
    }
}
