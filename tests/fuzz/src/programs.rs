//! The example programs, and how an input names their dialect.

use crate::invariants::{DIALECTS, TEST_DIALECTS};
use lexer_core::Dialect;
use lexer_core::dialect_file::shipped::BUILTINS;

pub struct Program {
    pub dialect: &'static Dialect,
    /// The dialect's file.
    pub rules: &'static str,
    pub text: &'static str,
}

/// Those of the built-in dialects, then those of the test dialects.
pub fn programs() -> Vec<Program> {
    let builtins = BUILTINS
        .iter()
        .map(|builtin| (builtin.file, Vec::from_iter(builtin.examples.iter().map(|e| e.text))));
    let all = builtins.chain(TEST_DIALECTS.map(|(rules, text)| (rules, vec![text])));
    let of_dialect = |((rules, texts), dialect): ((_, Vec<_>), _)| {
        texts.into_iter().map(move |text| Program { dialect, rules, text })
    };
    all.zip(DIALECTS.iter()).flat_map(of_dialect).collect()
}

/// Any other name stands for some dialect too, so a mutation can move a program to another.
pub fn dialect_named(name: &str) -> &'static Dialect {
    let other = &DIALECTS[name.bytes().map(usize::from).sum::<usize>() % DIALECTS.len()];
    DIALECTS.iter().find(|dialect| dialect.id() == name).unwrap_or(other)
}
