//! The fast path: runs a [`Packed`] table over as many tokens as it can, with no branch between them.

use super::Scan;
use crate::automaton::{NO_RULE, Packed, RuleId};

/// Bytes read between two copies into the result. A power of two, so that `%` spares a bounds check.
const BLOCK: usize = 1024;

pub(super) struct Sprinter {
    ends: [u32; BLOCK],
    rules: [RuleId; BLOCK],
}

/// How far a sprint has come.
#[derive(Clone, Copy)]
struct Progress {
    at: usize,
    /// The last step's `next`.
    row: usize,
    /// Tokens waiting in the [`Sprinter`].
    found: usize,
}

impl Sprinter {
    pub fn new() -> Self {
        Self { ends: [0; BLOCK], rules: [0; BLOCK] }
    }

    /// Adds tokens from `start` on, up to one that needs the plain scanner, as the last always does.
    /// Returns how far it has read.
    pub fn run(&mut self, table: &Packed, source: &[u8], start: usize, scan: &mut Scan) -> usize {
        let mut progress = Progress { at: start, row: 0, found: 0 };
        loop {
            let limit = source.len().min(progress.at + BLOCK - progress.found);
            progress = self.walk(table, &source[..limit], progress);
            if let Some(skip) = table.skip(progress.row) {
                let ([a, b, c], rest) = (skip.exits, &source[progress.at..]);
                progress.at += memchr::memchr3(a, b, c, rest).unwrap_or(rest.len());
                progress.row = skip.row.into();
            }
            let is_stuck = progress.row >= table.steps.len() || progress.at + 1 >= source.len();
            if is_stuck || progress.found > BLOCK / 2 {
                scan.ends.extend_from_slice(&self.ends[..progress.found]);
                scan.rules.extend_from_slice(&self.rules[..progress.found]);
                progress.found = 0;
            }
            if is_stuck {
                return progress.at;
            }
        }
    }

    /// The hot loop. Every byte writes a token, and only a step that ends one keeps it.
    #[inline(never)]
    fn walk(&mut self, table: &Packed, source: &[u8], progress: Progress) -> Progress {
        let Progress { mut at, mut row, mut found } = progress;
        let steps = table.steps.as_slice();
        while at + 1 < source.len() {
            let Some(step) = steps.get(row + table.column([source[at], source[at + 1]])) else { break };
            self.ends[found % BLOCK] = at as u32;
            self.rules[found % BLOCK] = step.ended;
            found += usize::from(step.ended != NO_RULE);
            row = step.next.into();
            at += 1;
        }
        Progress { at, row, found }
    }
}
