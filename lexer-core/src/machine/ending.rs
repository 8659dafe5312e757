//! Where a token ends, once its rule's pattern has matched.

use super::ids::RuleId;
use crate::prelude::*;
use serde::{Deserialize, Serialize};

/// `Context` is a pattern in a rule, and that pattern's automaton in a machine.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Ending<Context> {
    /// Where the pattern does. Nearly every rule ends so.
    WithPattern,
    /// Before a trailing context, which must follow and counts towards the length of the match, but is then
    /// scanned again: lex's `[0-9]+/".."`. If the match can be cut in several places, the token is the longest.
    Before(Context),
    /// Where the pattern does, unless the next character is in one of these ranges: `else if`, but not in
    /// `else iffy`. Of the rules that match the same text, only the earliest is tried.
    NotBefore(Vec<(char, char)>),
    /// Where the pattern does, but only at the end of the text: ANTLR's `'"' ~'"'* EOF`.
    AtEnd,
    /// At the closer that balances the pattern, which is an opener: `(* a (* b *) c *)`.
    Balanced(Nesting),
}

/// Counting is not regular, so this is the one ending that no automaton finds. Of two such rules that match
/// the same opener, only the earlier is tried.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Nesting {
    /// Neither delimiter is empty.
    pub open: String,
    pub close: String,
    /// The character after it neither opens nor closes.
    pub escape: Option<char>,
    /// The rule that matches all the rest of the text if the closer never comes.
    pub unclosed: RuleId,
}
