//! The rule model. Every notation is lowered to it, and nothing after that knows a notation.
//!
//! The scanner stands at some offset, in some mode. Each rule of that mode is tried there. **The longest match
//! wins, and of two as long the earlier rule.** A token is never empty. The winner's action is taken, and the
//! scanner goes on at the token's end.
//!
//! That is all the policy there is. Blanks need a rule, a keyword beats a name only by coming first, and `\n`
//! is one character. `dialect_file::lower` adds what a dialect file promises beyond that.

mod charset;
mod pattern;

pub use charset::CharSet;
pub use pattern::{Pattern, TableRow};

use crate::id::IdVec;
use crate::machine::{Action, Ending, Indentation, ModeId, RuleId, stored};
use crate::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RuleSet {
    pub modes: IdVec<ModeId, Mode>,
    /// In order of priority.
    pub rules: IdVec<RuleId, Rule>,
    /// The rule whose action takes a character where nothing matches, like lex's default rule. Its tokens
    /// join if they stand side by side.
    pub unmatched: RuleId,
    /// The rule of the empty token that ends every text.
    pub end: RuleId,
    /// If set, a second pass makes tokens of the layout of lines.
    pub indentation: Option<Indentation>,
    /// A line starts after each of these characters, though never inside CRLF. flex knows only `\n`.
    pub line_ends: Vec<char>,
}

impl RuleSet {
    /// For another WebAssembly module of the same build, like a dialect's tables.
    pub fn to_bytes(&self) -> Vec<u8> {
        stored::write(self)
    }

    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        stored::read(bytes)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Mode {
    pub name: String,
    /// If not, a text that ends with this mode on the stack has an error.
    pub may_end: bool,
    /// If set, text is kept in place of being skipped while the scanner goes on in this mode. So a string that
    /// several rules read is one token.
    pub gathers: bool,
    /// The rule that takes the kept text if the source ends in this mode, in place of the last rule that matched.
    pub leftover: Option<RuleId>,
}

impl Mode {
    /// A mode that gathers nothing.
    pub fn new(name: &str, may_end: bool) -> Self {
        Self { name: name.to_owned(), may_end, gathers: false, leftover: None }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rule {
    /// Where it applies.
    pub modes: Vec<ModeId>,
    /// Whether it applies only in column 1, like lex's `^`.
    pub at_line_start: bool,
    pub pattern: Pattern,
    pub ending: Ending<Pattern>,
    pub action: Action,
}

impl Rule {
    /// A rule that applies anywhere in a line, and ends with its pattern.
    pub fn new(modes: Vec<ModeId>, pattern: Pattern, action: Action) -> Self {
        Self { modes, at_line_start: false, pattern, ending: Ending::WithPattern, action }
    }
}
