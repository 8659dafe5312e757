//! Picks out tokens without a branch for each, which a processor could not predict.

use super::Scan;
use crate::automaton::RuleId;
use crate::prelude::*;

const BATCH: usize = u64::BITS as usize;

impl Scan {
    /// The tokens that pass `test`, which is given a rule and a span and should not branch either.
    pub(crate) fn sieve(&self, test: impl Fn(RuleId, Range<usize>) -> bool) -> impl Iterator<Item = usize> {
        let (mut next_batch, mut passed) = (0, 0u64);
        core::iter::from_fn(move || {
            while passed == 0 {
                let batch = next_batch..self.len().min(next_batch + BATCH);
                if batch.is_empty() {
                    return None;
                }
                let mut start = self.span_start(batch.start);
                let (rules, ends) = (&self.rules[batch.clone()], &self.ends[batch]);
                for index in 0..rules.len().min(ends.len()) {
                    let end = ends[index] as usize;
                    passed |= u64::from(test(rules[index], start..end)) << index;
                    start = end;
                }
                next_batch += BATCH;
            }
            let token = next_batch - BATCH + passed.trailing_zeros() as usize;
            passed &= passed - 1;
            Some(token)
        })
    }
}
