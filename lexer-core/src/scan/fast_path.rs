//! Runs a [`PackedTable`] over as many tokens as it can, with one look-up for each byte and no branch between tokens.

use super::packed::{NO_TOKEN, PackedTable};
use super::tokens::Tokens;
use crate::id::Id;
use crate::machine::RuleId;

/// Bytes read between two copies into the result. A power of two, so that `%` spares a bounds check.
const BLOCK: usize = 1024;

pub(super) struct FastPath {
    ends: [u32; BLOCK],
    rules: [RuleId; BLOCK],
    /// How far the last run has read.
    read_to: usize,
}

/// How far a run has come.
#[derive(Clone, Copy)]
struct Progress {
    at: usize,
    /// The last step's `next`.
    row: usize,
    /// Tokens waiting in the [`FastPath`].
    found: usize,
}

impl FastPath {
    pub fn new() -> Self {
        Self { ends: [0; BLOCK], rules: [NO_TOKEN; BLOCK], read_to: 0 }
    }

    /// Adds tokens up to one that needs the matcher, as the last always does, and gives the start of that one.
    pub fn run(&mut self, table: &PackedTable, source: &[u8], tokens: &mut Tokens) -> usize {
        // No run reads what an earlier one has read, or time would not be linear.
        if tokens.next_start() >= self.read_to {
            self.read_to = self.read(table, source, tokens);
        }
        tokens.next_start()
    }

    fn read(&mut self, table: &PackedTable, source: &[u8], tokens: &mut Tokens) -> usize {
        let mut progress = Progress { at: tokens.next_start(), row: 0, found: 0 };
        loop {
            let limit = source.len().min(progress.at + BLOCK - progress.found);
            progress = self.walk(table, &source[..limit], progress);
            if let Some(skip) = table.skip(progress.row) {
                let ([a, b, c], rest) = (skip.exits, &source[progress.at..]);
                progress.at += memchr::memchr3(a, b, c, rest).unwrap_or(rest.len());
                progress.row = skip.row.into();
            }
            let is_stuck = progress.row >= table.steps().len() || progress.at + 1 >= source.len();
            if is_stuck || progress.found > BLOCK / 2 {
                tokens.extend(&self.rules[..progress.found], &self.ends[..progress.found]);
                progress.found = 0;
            }
            if is_stuck {
                return progress.at;
            }
        }
    }

    /// The hot loop. To spare a branch, every step writes to the next free slot,
    /// and only one that ends a token moves on from it.
    #[inline(never)]
    fn walk(&mut self, table: &PackedTable, source: &[u8], progress: Progress) -> Progress {
        let Progress { mut at, mut row, mut found } = progress;
        let steps = table.steps();
        let mut rest = &source[at..];
        while let Some(&pair) = rest.first_chunk() {
            // The column is added first, since it does not have to wait for the last step as the row does.
            let Some((_, column)) = steps.split_at_checked(table.column(pair)) else { break };
            let Some(step) = column.get(row) else { break };
            found %= BLOCK;
            self.ends[found] = at as u32;
            self.rules[found] = step.ended;
            found += usize::from(step.ended.index() < NO_TOKEN.index());
            row = step.next.into();
            (at, rest) = (at + 1, &rest[1..]);
        }
        Progress { at, row, found }
    }
}
