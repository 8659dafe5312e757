//! Any text, in the built-in or test dialect that its first byte chooses.
#![no_main]

#[path = "../../../lexer-core/tests/core/invariants.rs"]
mod invariants;

use invariants::{DIALECTS, check_all};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some((&choice, text)) = bytes.split_first() {
        check_all(&DIALECTS[choice as usize % DIALECTS.len()], &String::from_utf8_lossy(text));
    }
});
