//! Picks out tokens without a branch for each, which a processor could not predict.

use super::Scan;
use crate::automaton::RuleId;
use crate::prelude::*;

const BATCH: usize = 256;

impl Scan {
    /// The tokens that pass `test`, which is given a rule and a span and should not branch either.
    pub fn sieve(&self, test: impl Fn(RuleId, Range<usize>) -> bool + Copy) -> Vec<u32> {
        let (mut tokens, mut passed) = (vec![], [0; BATCH]);
        for first in (0..self.len()).step_by(BATCH) {
            let count = self.sieve_batch(first, test, &mut passed);
            tokens.extend_from_slice(&passed[..count]);
        }
        tokens
    }

    /// Every token is written down, and only one that passes is kept.
    #[inline(never)]
    fn sieve_batch(
        &self,
        first: usize,
        test: impl Fn(RuleId, Range<usize>) -> bool,
        passed: &mut [u32; BATCH],
    ) -> usize {
        let last = self.len().min(first + BATCH);
        let (rules, ends) = (&self.rules[..last], &self.ends[..last]);
        let (mut token, mut start, mut count) = (first, self.span_start(first), 0);
        while token < rules.len() && token < ends.len() {
            let end = ends[token] as usize;
            passed[count % BATCH] = token as u32;
            count += usize::from(test(rules[token], start..end));
            (token, start) = (token + 1, end);
        }
        count
    }

    /// The tokens whose rule has a flag, in order.
    pub fn tokens_flagged(&self, flags: &[u8]) -> Vec<u32> {
        self.sieve(move |rule, _| flags[rule as usize] != 0)
    }
}
