//! Runs a machine over a text.
//!
//! [`matcher`] finds one token at a time, and knows the whole rule model. Before each call of it, the fast path
//! takes as many ordinary tokens as it can from a packed table. The time is linear in the text for every machine:
//! [`munch`], `trailing` and `nesting` each say how they avoid reading the same text again and again.
//! Where lines have a meaning, [`indentation`] then makes a second pass.

mod fast_path;
pub mod indentation;
pub mod matcher;
mod modes;
pub mod munch;
mod nesting;
mod packed;
#[cfg(test)]
mod tests;
mod tokens;
mod trailing;

pub use modes::OpenMode;
pub use tokens::Tokens;

use crate::id::IdVec;
use crate::machine::{Machine, ModeId};
use crate::text::position::bom_len;
use fast_path::FastPath;
use matcher::Matcher;
use modes::ModeStack;
use munch::Match;
use packed::PackedTable;

/// Offsets are 32 bits wide, and fixes need room to lengthen the text.
pub const MAX_SOURCE_BYTES: usize = 1 << 30;

/// Time is linear in the text, but the factor can be as large as the automaton. This bounds the steps that may be
/// taken beyond the ends of tokens.
#[derive(Clone, Copy, Debug)]
pub struct Patience {
    pub steps: u64,
}

impl Patience {
    pub const ENDLESS: Self = Self { steps: u64::MAX };
}

/// The scanner's patience ran out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TooSlow;

/// A machine, with the tables of its fast path.
#[derive(Clone, Debug)]
pub struct Scanner {
    machine: Machine,
    packed: IdVec<ModeId, PackedTable>,
}

impl Scanner {
    pub fn new(machine: Machine) -> Self {
        Self { packed: machine.modes.map(|mode| PackedTable::new(mode, &machine)), machine }
    }

    #[inline(always)]
    pub fn machine(&self) -> &Machine {
        &self.machine
    }

    pub fn scan(&self, source: &str) -> Tokens {
        self.scan_with(Patience::ENDLESS, source).expect("endless patience does not run out")
    }

    pub fn scan_with(&self, patience: Patience, source: &str) -> Result<Tokens, TooSlow> {
        self.scan_in(ModeId::FIRST, patience, source)
    }

    /// Scans a part of a text, which starts in `mode`.
    pub fn scan_in(&self, mode: ModeId, patience: Patience, source: &str) -> Result<Tokens, TooSlow> {
        self.run(ModeStack::starting_in(mode), patience, source, Some(FastPath::new()))
    }

    fn run(
        &self,
        mut modes: ModeStack,
        patience: Patience,
        source: &str,
        mut fast_path: Option<FastPath>,
    ) -> Result<Tokens, TooSlow> {
        let machine = &self.machine;
        let mut at = bom_len(source);
        let mut tokens = Tokens::for_text(at..source.len());
        let mut matcher = Matcher::new(machine, source);
        while at < source.len() {
            let mode = modes.current();
            let has_kept_text = at > tokens.next_start() || machine.modes[mode].gathers;
            let has_more_rules =
                machine.modes[mode].at_line_start.is_some() && machine.is_line_start(source, at);
            if let Some(fast_path) = fast_path.as_mut().filter(|_| !has_kept_text && !has_more_rules) {
                at = fast_path.run(&self.packed[mode], source.as_bytes(), &mut tokens);
            }

            let Match { rule, end } = matcher.next_token(mode, at);
            if matcher.steps_in_vain() > patience.steps {
                return Err(TooSlow);
            }
            let action = machine.rules[rule].action;
            modes.apply(action, at..end);
            let next_mode = &machine.modes[modes.current()];
            if next_mode.keeps(action) {
                // A token starts where the last one ends, so the next will hold this text, if there is a next.
                if end == source.len() {
                    tokens.push(next_mode.leftover.unwrap_or(rule), end);
                }
            } else if rule == machine.unmatched {
                tokens.push_or_join(rule, end);
            } else {
                tokens.push(rule, end);
            }
            at = end;
        }
        tokens.push(machine.end, at);
        if let Some(indentation) = &machine.indentation {
            indentation::lay_out(machine, indentation, source, &mut tokens);
        }
        Ok(tokens.finish(modes.finish(machine)))
    }
}
