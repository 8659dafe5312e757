//! What a rule does with the text that it has matched.

use super::ids::{KindId, ModeId};
use serde::{Deserialize, Serialize};

/// First the output, then the change of mode.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Action {
    pub output: Output,
    pub mode_change: Option<ModeChange>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Output {
    /// A token for the parser: `42`.
    Emit(KindId),
    /// Trivia, which a parser never sees: `// note`.
    Skip(KindId),
    /// An error: `"never closed`.
    Report(KindId),
    /// No token yet. The text becomes the start of the next one, as with lex's `yymore`. If the source ends
    /// first, it is reported as `at_end`.
    Keep { at_end: KindId },
}

/// The entered modes form a stack. While that is empty, the scanner is in [`ModeId::FIRST`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ModeChange {
    /// Enters a mode: the `"` that opens a string.
    Push(ModeId),
    /// Leaves the mode that was entered last, if there is one: the `"` that closes it.
    Pop,
    /// Pops and then pushes, as lex's `BEGIN` does.
    Set(ModeId),
}

impl Output {
    /// The kind of the token that ends with this output.
    #[inline(always)]
    pub fn kind(self) -> KindId {
        match self {
            Self::Emit(kind) | Self::Skip(kind) | Self::Report(kind) | Self::Keep { at_end: kind } => kind,
        }
    }

    pub fn is_skipped(self) -> bool {
        matches!(self, Self::Skip(_))
    }

    /// Whether the token that ends with this output is an error.
    pub fn is_error(self) -> bool {
        matches!(self, Self::Report(_) | Self::Keep { .. })
    }
}

impl Action {
    pub fn keeps(self) -> bool {
        matches!(self.output, Output::Keep { .. })
    }

    pub fn leaves_mode(self) -> bool {
        matches!(self.mode_change, Some(ModeChange::Pop | ModeChange::Set(_)))
    }

    pub fn entered_mode(self) -> Option<ModeId> {
        match self.mode_change? {
            ModeChange::Push(mode) | ModeChange::Set(mode) => Some(mode),
            ModeChange::Pop => None,
        }
    }
}
