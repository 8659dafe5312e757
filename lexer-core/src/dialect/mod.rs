//! Dialect files: reading, compiling and checking them.

pub mod builtin;
mod classes;
pub mod compile;
mod error;
mod fields;
pub mod file_encoding;
pub mod lint;
mod named_classes;
mod pattern;
pub mod read;
mod read_rules;
pub mod rule;
mod spelling;

pub use error::DialectError;
pub use rule::Category;
pub use rule::{Form, Rule};

use crate::automaton::{Automaton, Packed, Pattern, RuleId};
use crate::prelude::*;

/// A language's lexical rules, compiled and ready to scan with.
#[derive(Clone, Debug)]
pub struct Dialect {
    /// The file's settings. Its rules have moved to `rules`.
    pub spec: rule::Spec,
    /// In order of priority. The last three are blanks, unexpected text and the end token.
    pub rules: Vec<Rule>,
    pub patterns: Vec<Pattern>,
    pub actions: Vec<Action>,
    /// The first is where scanning starts.
    pub modes: Vec<Mode>,
    /// Matches `spec.warnings`, numbered like rules.
    pub warnings: Option<Automaton>,
}

#[derive(Clone, Debug)]
pub struct Mode {
    pub name: String,
    pub automaton: Automaton,
    pub packed: Packed,
    /// The pattern of the blank rule, which depends on the mode's other rules.
    pub blanks: Pattern,
}

/// What a token does to the stack of modes: first `pop`, then `push`.
#[derive(Clone, Copy, Debug)]
pub struct Action {
    pub pop: bool,
    pub push: Option<u8>,
}

impl Dialect {
    /// A built-in dialect, such as `pmf0`.
    pub fn builtin(id: &str) -> Option<Self> {
        Self::from_toml(builtin::Builtin::find(id)?.file).ok()
    }

    /// The ids of the built-in dialects.
    pub fn builtin_ids() -> impl Iterator<Item = &'static str> {
        builtin::BUILTINS.iter().map(|builtin| builtin.id)
    }

    /// Compiles a dialect file.
    ///
    /// ```
    /// let file = "format = 1\nid = 'mine'\nextends = 'cpy'\n[keywords]\nLoop = 'loop'";
    /// let dialect = lexer_core::Dialect::from_toml(file)?;
    /// assert_eq!(dialect.tokenize("loop").tokens().next().unwrap().kind(), "Loop");
    /// # Ok::<(), Box<lexer_core::DialectError>>(())
    /// ```
    pub fn from_toml(file: &str) -> Result<Self, Box<DialectError>> {
        compile::compile(read::read(file)?)
    }

    /// The file's `id`.
    pub fn id(&self) -> &str {
        &self.spec.id
    }

    /// The file's `name`.
    pub fn name(&self) -> &str {
        &self.spec.name
    }

    /// The WHATWG name of the code page for files that are not Unicode.
    pub fn legacy_encoding(&self) -> &str {
        &self.spec.encoding
    }

    /// For each rule, whether its tokens may have a value.
    #[doc(hidden)]
    pub fn rules_with_values(&self) -> Vec<bool> {
        self.rules.iter().map(|rule| !matches!(rule.value, rule::Value::None)).collect()
    }

    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id as usize]
    }

    pub fn blank_rule(&self) -> RuleId {
        self.rules.len() as RuleId - 3
    }

    pub fn unexpected_rule(&self) -> RuleId {
        self.rules.len() as RuleId - 2
    }

    pub fn end_rule(&self) -> RuleId {
        self.rules.len() as RuleId - 1
    }

    pub fn main_automaton(&self) -> &Automaton {
        &self.modes[0].automaton
    }

    /// The error rule for a delimited rule's missing closer.
    pub fn unclosed_rule(&self, delimited: RuleId) -> RuleId {
        let found =
            self.rules.iter().rposition(|rule| matches!(rule.form, Form::Unclosed(of) if of == delimited));
        found.map_or(self.unexpected_rule(), |id| id as RuleId)
    }
}
