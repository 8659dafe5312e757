//! The limits of compiling. A rule set is refused by a count and never by a clock, so it fares alike everywhere.

use crate::machine::RuleId;

/// For all automata of one dialect. The largest built-in one needs a few hundred, and a `StateId` holds more.
pub const MAX_STATES: usize = 20_000;
/// A fraction of a second in a browser.
const MAX_WORK: usize = 24_000_000;

/// What each piece of work costs. Looking at one range of characters is 1, and the others are weighted by the
/// allocating and hashing that they do.
pub(super) mod cost {
    pub const NFA_STATE: usize = 16;
    pub const INTERVAL: usize = 4;
    pub const MOVE: usize = 2;
    pub const CLOSURE_STEP: usize = 4;
    pub const TABLE_CELL: usize = 6;
}

/// What is left for the remaining automata of one dialect.
pub struct Budget {
    pub(super) states: usize,
    work: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Self { states: MAX_STATES, work: MAX_WORK }
    }
}

impl Budget {
    /// Returns whether any is left.
    pub(super) fn spend(&mut self, work: usize) -> bool {
        self.work = self.work.saturating_sub(work);
        !self.is_spent()
    }

    pub(super) fn is_spent(&self) -> bool {
        self.work == 0
    }
}

/// The budget ran out.
#[derive(Debug)]
pub struct TooLarge {
    /// The rule that is most to blame.
    pub rule: RuleId,
}
