//! What an action comes to.

use crate::rule_file::Assumption;
use lexer_core::machine::ModeChange;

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

/// A loop over `input()`.
#[derive(Clone, Debug, PartialEq)]
pub struct ReadsOn {
    /// The characters that the loop looks for.
    pub compared: Vec<char>,
    /// Whether it can report an error, which is taken to be a missing closer.
    pub reports: bool,
}

#[derive(Clone, Debug)]
pub struct Keyword {
    pub text: String,
    pub ignores_case: bool,
    pub effect: Effect,
}
