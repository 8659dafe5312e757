//! What is found wrong with a text, before it is worded.

use crate::dialect::value::Limit;
use crate::machine::{ModeId, RuleId};
use crate::prelude::*;

/// How bad a diagnostic is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The text breaks the dialect's rules.
    Error,
    /// The text is legal, but is probably not what was meant.
    Warning,
}

/// Where `is_clear` is false, the writer may have meant it, so there is a warning and no fix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    /// A token that its rule reports: `@`.
    ErrorToken(RuleId),
    /// Text that no rule matches, which flex copies to its output.
    Echoed,
    /// A token past a limit of its kind.
    PastLimit(RuleId, Limit),
    /// The token that entered a mode in which the text may not end.
    UnclosedMode(ModeId),
    /// `\q`, in a token whose kind lists its escapes.
    UnknownEscape { rule: RuleId, is_error: bool },
    /// A match of this rule of the dialect's automaton of warnings.
    Warning(RuleId),
    /// Latin `AN` for Greek `ΑΝ`.
    LikeKeyword { is_clear: bool },
    /// Cyrillic `х` for Latin `x`. `token` is the first of the name that this one resembles.
    LikeName { token: u32, is_clear: bool },
    /// `ß` for `<-`.
    LostArrow { is_clear: bool },
    /// `!=`, where `!` starts a comment.
    NotAnOperator,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Finding {
    start: u32,
    end: u32,
    pub cause: Cause,
}

impl Finding {
    pub(super) fn new(span: Range<usize>, cause: Cause) -> Self {
        Self { start: span.start as u32, end: span.end as u32, cause }
    }

    pub fn span(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn severity(&self) -> Severity {
        match self.cause {
            Cause::ErrorToken(_)
            | Cause::PastLimit(..)
            | Cause::UnclosedMode(_)
            | Cause::UnknownEscape { is_error: true, .. } => Severity::Error,
            _ => Severity::Warning,
        }
    }
}

/// A replacement for some of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// The bytes to replace.
    pub span: Range<usize>,
    /// What to put there.
    pub text: String,
}
