//! Longest-match scanning.

pub mod matcher;
pub mod memo;
mod sieve;
mod sprint;
#[cfg(test)]
mod tests;
pub mod value;

use crate::automaton::RuleId;
use crate::dialect::Dialect;
use crate::prelude::*;
use crate::text::position::mark_len;
use matcher::Matcher;
use sprint::Sprinter;

/// Offsets are 32 bits wide, and fixes need room to lengthen the text.
pub const MAX_SOURCE_BYTES: usize = 1 << 30;

/// Every token, trivia and the end token included, at six bytes each. A token starts where the last one ends.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scan {
    /// Where the first token starts: after the byte-order mark, if there is one.
    pub origin: u32,
    pub ends: Vec<u32>,
    pub rules: Vec<RuleId>,
    /// The token that pushed the innermost mode that is still open at the end.
    pub unclosed_mode: Option<u32>,
}

/// The scanner gave up, because it had to read the same text too many times.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TooSlow;

impl Scan {
    pub fn new(dialect: &Dialect, source: &str) -> Self {
        Self::with_patience(dialect, source, u64::MAX).unwrap_or_default()
    }

    /// Time is linear in the text, but the factor can be as large as the automaton. `patience` bounds the
    /// bytes that may be read ahead in vain.
    pub fn with_patience(dialect: &Dialect, source: &str, patience: u64) -> Result<Self, TooSlow> {
        Self::sprinting_from(0, dialect, source, patience)
    }

    /// Before the offset `sprint_from`, only the plain scanner runs.
    fn sprinting_from(
        mut sprint_from: usize,
        dialect: &Dialect,
        source: &str,
        patience: u64,
    ) -> Result<Self, TooSlow> {
        let mut at = mark_len(source);
        let mut scan = Self { origin: at as u32, ..Self::default() };
        // Enough for most programs, so that the arrays are seldom moved.
        scan.ends.reserve(source.len() / 2);
        scan.rules.reserve(source.len() / 2);
        let mut sprinter = Sprinter::new();
        let mut matcher = Matcher::new(dialect, source);
        let mut modes = ModeStack::default();
        while at < source.len() {
            if at >= sprint_from {
                // No sprint reads what an earlier one has read, or time would not be linear.
                let table = &dialect.modes[modes.current()].packed;
                sprint_from = sprinter.run(table, source.as_bytes(), at, &mut scan);
                at = scan.span_start(scan.len());
            }
            let (rule, end) = matcher.token_at(modes.current(), at);
            if matcher.wasted > patience {
                return Err(TooSlow);
            }
            modes.apply(dialect, rule, scan.len());
            scan.push(dialect, rule, end);
            at = end;
        }
        scan.push(dialect, dialect.end_rule(), at);
        scan.unclosed_mode = modes.0.iter().rev().find(|&&(mode, _)| mode != 0).map(|&(_, token)| token);
        scan.ends.shrink_to_fit();
        scan.rules.shrink_to_fit();
        Ok(scan)
    }

    fn push(&mut self, dialect: &Dialect, rule: RuleId, end: usize) {
        if rule == dialect.unexpected_rule() && self.rules.last() == Some(&rule) {
            self.ends.pop();
            self.rules.pop();
        }
        self.ends.push(end as u32);
        self.rules.push(rule);
    }

    #[allow(clippy::len_without_is_empty, reason = "there is always the end token")]
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline(always)]
    pub fn span(&self, token: usize) -> Range<usize> {
        self.span_start(token)..self.ends.as_slice()[token] as usize
    }

    #[inline(always)]
    fn span_start(&self, token: usize) -> usize {
        (if token == 0 { self.origin } else { self.ends.as_slice()[token - 1] }) as usize
    }

    /// The token that holds the byte at `offset`, or else the end token.
    pub fn token_at(&self, offset: usize) -> usize {
        self.ends.partition_point(|&end| end as usize <= offset).min(self.len() - 1)
    }

    /// The mode that a token was scanned in.
    pub fn mode_of(&self, dialect: &Dialect, token: usize) -> usize {
        let mut modes = ModeStack::default();
        if dialect.modes.len() > 1 {
            self.rules[..token].iter().for_each(|&rule| modes.apply(dialect, rule, 0));
        }
        modes.current()
    }
}

/// The pushed modes, each with the token that pushed it. Popping the empty stack does nothing.
#[derive(Default)]
pub struct ModeStack(Vec<(u8, u32)>);

impl ModeStack {
    pub fn current(&self) -> usize {
        self.0.last().map_or(0, |&(mode, _)| mode as usize)
    }

    pub fn apply(&mut self, dialect: &Dialect, rule: RuleId, token: usize) {
        let action = dialect.actions[rule as usize];
        if action.pop {
            self.0.pop();
        }
        self.0.extend(action.push.map(|mode| (mode, token as u32)));
    }
}
