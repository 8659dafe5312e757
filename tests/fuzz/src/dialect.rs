//! Any dialect file. One that compiles then scans its own last lines, which hold what its rules spell.
#![no_main]

#[allow(dead_code, reason = "this target makes its own dialects")]
#[path = "../../../lexer-core/tests/core/invariants.rs"]
mod invariants;

use invariants::{ENGLISH, check_all};
use lexer_core::dialect_file::lint::lint;
use lexer_core::{Dialect, DialectError};
use lexer_explain::reference;

fn check_mistake(mistake: &DialectError, file: &str) {
    assert!(file.get(mistake.span()).is_some(), "{mistake:?} is not placed in the file");
    let words = mistake.message(&ENGLISH) + &mistake.help(&ENGLISH).unwrap_or_default();
    assert!(!words.contains(char::is_control), "{words:?}");
}

libfuzzer_sys::fuzz_target!(|file: &str| match Dialect::from_toml(file) {
    Ok(dialect) => {
        lint(&dialect).iter().for_each(|finding| check_mistake(finding, file));
        assert!(!reference(&dialect, &ENGLISH).rules.is_empty());
        check_all(&dialect, &file[file.ceil_char_boundary(file.len().saturating_sub(200))..]);
    }
    Err(mistake) => check_mistake(&mistake, file),
});
