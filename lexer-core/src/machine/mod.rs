//! Compiled rules: plain tables that can be written out and read back.
//!
//! A machine knows no notation, and no names but those of its modes. `automaton` makes it, and `scan` runs it.

mod action;
mod alphabet;
mod automaton;
mod dfa;
mod ending;
mod ids;
mod indentation;
pub(crate) mod stored;

pub use action::{Action, ModeChange, Output};
pub use alphabet::{Alphabet, Interval};
pub use automaton::{Automaton, Candidates, Outcome};
pub use dfa::Dfa;
pub use ending::{Ending, Nesting};
pub use ids::{ClassId, KindId, ModeId, RuleId, StateId};
pub use indentation::{Bracket, Indentation};

use crate::id::IdVec;
use crate::prelude::*;
use crate::text::position::bom_len;
use serde::{Deserialize, Serialize};

/// The fields mean what they do in a `rules::RuleSet`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Machine {
    pub modes: IdVec<ModeId, CompiledMode>,
    pub rules: IdVec<RuleId, CompiledRule>,
    pub unmatched: RuleId,
    pub end: RuleId,
    pub indentation: Option<Indentation>,
    pub line_ends: Vec<char>,
}

impl Machine {
    /// Whether each rule's tokens are listed. Skipped ones are only with `trivia`.
    pub fn listed_rules(&self, trivia: bool) -> IdVec<RuleId, bool> {
        self.rules.map(|rule| trivia || !rule.action.output.is_skipped())
    }

    /// Whether the rules for the start of a line apply at `offset`.
    pub fn is_line_start(&self, source: &str, offset: usize) -> bool {
        let (before, after) = source.split_at(offset);
        offset == bom_len(source)
            || (before.chars().next_back()).is_some_and(|last| self.starts_line(last, after.chars().next()))
    }

    /// Whether a line starts between two characters.
    pub fn starts_line(&self, last: char, next: Option<char>) -> bool {
        self.line_ends.contains(&last) && (last, next) != ('\r', Some('\n'))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CompiledMode {
    pub name: String,
    pub may_end: bool,
    pub gathers: bool,
    pub leftover: Option<RuleId>,
    /// Of the mode's rules that apply anywhere.
    pub automaton: Automaton,
    /// Of all its rules, if some apply only at the start of a line.
    pub at_line_start: Option<Automaton>,
}

impl CompiledMode {
    /// Whether the text of a match stays for the next token, if `action` leaves the scanner in this mode.
    pub fn keeps(&self, action: Action) -> bool {
        action.keeps() || (self.gathers && action.output.is_skipped())
    }

    pub fn automata(&self) -> impl Iterator<Item = &Automaton> {
        core::iter::once(&self.automaton).chain(&self.at_line_start)
    }
}

/// What is left of a rule when its pattern has gone into the automata.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CompiledRule {
    pub modes: Vec<ModeId>,
    pub ending: Ending<Box<TrailingContext>>,
    pub action: Action,
}

/// A mode's automaton reads a token and its trailing context as one match. These two cut it apart again.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TrailingContext {
    pub token: Automaton,
    pub context: Automaton,
    /// No automaton of ours accepts the empty text, so this is noted apart.
    pub may_be_empty: bool,
}
