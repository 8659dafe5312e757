//! What an action comes to.

use crate::rule_file::Assumption;
use lexer_core::dialect::Doubt;
use lexer_core::machine::ModeChange;
use lexer_core::message::Message;
use lexer_core::rules::CharSet;

#[derive(Clone, Debug, Default)]
pub struct Effect {
    pub outcome: Outcome,
    pub mode_change: Option<ModeChange>,
    /// A longer match is an error: `if (yyleng > 31) …`.
    pub max_length: Option<usize>,
    pub reads_on: Option<ReadsOn>,
    /// Texts that the action compares its match with, and treats apart.
    pub keywords: Vec<Keyword>,
    pub assumptions: Vec<Assumption>,
    /// Whether the action is empty.
    pub is_idle: bool,
}

impl Effect {
    pub(super) fn assume(&mut self, doubt: Doubt, message: Message) {
        self.assumptions.push(Assumption { doubt, message });
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        (&self.outcome, self.mode_change) == (&other.outcome, other.mode_change)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Outcome {
    #[default]
    Skip,
    Token(Name),
    /// With the kind that the action returns for it, if that has a name such as `T_ERROR`.
    Error(Option<String>),
    /// `yymore()`, or ANTLR's `more`.
    More,
}

/// How a token gets its kind.
#[derive(Clone, Debug, PartialEq)]
pub enum Name {
    /// `return ID;`
    Given(String),
    /// `return yytext[0];`
    Character(usize),
    /// `printf("%s\n", yytext);`
    Text,
    Unknown,
}

/// What an action does with the characters that it gets from `input()`, as an automaton.
#[derive(Clone, Debug)]
pub struct ReadsOn {
    /// It starts in the first.
    pub rows: Vec<Row>,
    pub exits: Vec<Exit>,
    /// Whether it may stop earlier, by something else than its input.
    pub is_unsure: bool,
}

#[derive(Clone, Debug)]
pub struct Row {
    pub moves: Vec<(CharSet, Move)>,
    /// The exit that it takes if the text ends.
    pub at_end: usize,
}

/// To a row or an exit, by its index.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Row(usize),
    Exit(usize),
}

#[derive(Clone, Debug)]
pub struct Exit {
    pub effect: Effect,
    pub stop: Stop,
}

/// Where the scan goes on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stop {
    /// After the last character that the action has read.
    After,
    /// Before it, since the action puts it back.
    Before,
    AtEnd,
}

#[derive(Clone, Debug)]
pub struct Keyword {
    pub text: String,
    pub ignores_case: bool,
    pub effect: Effect,
}
