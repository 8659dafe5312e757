//! The result of a scan.

use super::modes::{ModeHistory, OpenMode};
use crate::id::IdVec;
use crate::machine::{ModeId, RuleId};
use crate::prelude::*;

/// Tokens that are tested between two copies into the result. A power of two, so that `%` spares a bounds check.
const BATCH: usize = 256;

/// Every token of a text, trivia and the end token included, at six bytes each: where it ends, and by which
/// rule. A token starts where the last one ends, and is known by its index.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tokens {
    /// Where the first token starts: after the byte-order mark, if there is one.
    origin: u32,
    ends: Vec<u32>,
    rules: Vec<RuleId>,
    modes: ModeHistory,
}

/// One token that takes the place of several, or of none.
pub(super) struct Splice {
    pub tokens: Range<u32>,
    pub rule: RuleId,
    pub end: u32,
}

impl Tokens {
    #[allow(clippy::len_without_is_empty, reason = "there is always the end token")]
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline(always)]
    pub fn rule(&self, token: usize) -> RuleId {
        self.rules.as_slice()[token]
    }

    /// The rule of each token.
    pub fn rules(&self) -> &[RuleId] {
        &self.rules
    }

    #[inline(always)]
    pub fn span(&self, token: usize) -> Range<usize> {
        self.start(token)..self.end(token)
    }

    #[inline(always)]
    pub fn start(&self, token: usize) -> usize {
        if token == 0 { self.origin as usize } else { self.end(token - 1) }
    }

    #[inline(always)]
    pub fn end(&self, token: usize) -> usize {
        self.ends.as_slice()[token] as usize
    }

    /// The token that holds the byte at `offset`, or else the end token.
    pub fn token_at(&self, offset: usize) -> usize {
        self.ends.partition_point(|&end| end as usize <= offset).min(self.len() - 1)
    }

    /// The mode that a token starts in.
    pub fn mode_of(&self, token: usize) -> ModeId {
        self.modes.mode_at(self.start(token))
    }

    /// The innermost mode that is still open, though a text may not end in it.
    pub fn unclosed_mode(&self) -> Option<OpenMode> {
        self.modes.unclosed
    }

    /// The tokens whose rule is wanted, in order.
    pub fn of_rules(&self, is_wanted: &IdVec<RuleId, bool>) -> Vec<u32> {
        self.select(move |rule, _| is_wanted[rule])
    }

    /// The same, a batch at a time, which takes no memory.
    pub fn stream_of_rules(&self, is_wanted: IdVec<RuleId, bool>) -> impl Iterator<Item = usize> {
        let (mut passed, mut waiting) = ([0; BATCH], 0..0);
        let mut batches = (0..self.len()).step_by(BATCH);
        core::iter::from_fn(
            #[inline(always)]
            move || {
                while waiting.start == waiting.end {
                    waiting = 0..self.select_batch(batches.next()?, |rule, _| is_wanted[rule], &mut passed);
                }
                waiting.next().map(|index| passed[index] as usize)
            },
        )
    }

    /// The tokens that pass `test`, which is given a rule and a span. There is no branch for each token, which a
    /// processor could not predict, and `test` should have none either.
    pub fn select(&self, test: impl Fn(RuleId, Range<usize>) -> bool + Copy) -> Vec<u32> {
        let (mut selected, mut passed) = (vec![], [0; BATCH]);
        for first in (0..self.len()).step_by(BATCH) {
            let count = self.select_batch(first, test, &mut passed);
            selected.extend_from_slice(&passed[..count]);
        }
        selected
    }

    /// Every token is written down, and only one that passes is kept.
    #[inline(never)]
    fn select_batch(
        &self,
        first: usize,
        test: impl Fn(RuleId, Range<usize>) -> bool,
        passed: &mut [u32; BATCH],
    ) -> usize {
        let last = self.len().min(first + BATCH);
        let (rules, ends) = (&self.rules[..last], &self.ends[..last]);
        let (mut token, mut start, mut count) = (first, self.start(first), 0);
        while token < rules.len() && token < ends.len() {
            let end = ends[token] as usize;
            passed[count % BATCH] = token as u32;
            count += usize::from(test(rules[token], start..end));
            (token, start) = (token + 1, end);
        }
        count
    }
}

/// What the scanner writes with.
impl Tokens {
    pub(super) fn for_text(text: Range<usize>) -> Self {
        // Enough for most programs, so that the arrays are seldom moved.
        let room = text.len() / 2;
        let (ends, rules) = (Vec::with_capacity(room), Vec::with_capacity(room));
        Self { origin: text.start as u32, ends, rules, modes: ModeHistory::default() }
    }

    /// Where the next token starts.
    pub(super) fn next_start(&self) -> usize {
        self.start(self.len())
    }

    pub(super) fn push(&mut self, rule: RuleId, end: usize) {
        self.ends.push(end as u32);
        self.rules.push(rule);
    }

    /// Lengthens the last token instead, if it has the same rule.
    pub(super) fn push_or_join(&mut self, rule: RuleId, end: usize) {
        if self.rules.pop_if(|last| *last == rule).is_some() {
            self.ends.pop();
        }
        self.push(rule, end);
    }

    pub(super) fn extend(&mut self, rules: &[RuleId], ends: &[u32]) {
        self.rules.extend_from_slice(rules);
        self.ends.extend_from_slice(ends);
    }

    pub(super) fn set_rule(&mut self, token: usize, rule: RuleId) {
        self.rules[token] = rule;
    }

    /// Makes the `splices`, which are in order, within the same arrays: a second list would double the memory.
    pub(super) fn splice(&mut self, splices: &[Splice]) {
        // The tokens first move up, so that writing never overtakes reading.
        let (count, room) = (self.len(), splices.len());
        self.rules.resize(count + room, RuleId::MAX);
        self.ends.resize(count + room, 0);
        let (mut read, mut written) = (room, 0);
        self.move_tokens(0..count, room);
        for &Splice { ref tokens, rule, end } in splices {
            written = self.move_tokens(read..tokens.start as usize + room, written);
            (self.rules[written], self.ends[written]) = (rule, end);
            (read, written) = (tokens.end as usize + room, written + 1);
        }
        written = self.move_tokens(read..count + room, written);
        self.rules.truncate(written);
        self.ends.truncate(written);
    }

    /// Gives the index after the moved tokens.
    fn move_tokens(&mut self, tokens: Range<usize>, to: usize) -> usize {
        self.rules.copy_within(tokens.clone(), to);
        self.ends.copy_within(tokens.clone(), to);
        to + tokens.end - tokens.start
    }

    pub(super) fn finish(mut self, modes: ModeHistory) -> Self {
        self.ends.shrink_to_fit();
        self.rules.shrink_to_fit();
        Self { modes, ..self }
    }
}
