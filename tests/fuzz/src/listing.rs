//! A source, a listing and perhaps a template, parted by `~`, in the dialect that the first byte chooses.
#![no_main]

#[path = "../../../lexer-check/tests/check/invariants.rs"]
mod check_invariants;
#[allow(dead_code, reason = "only the dialects are needed")]
#[path = "../../../lexer-core/tests/core/invariants.rs"]
mod invariants;

use invariants::DIALECTS;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some((&choice, text)) = bytes.split_first() {
        let text = String::from_utf8_lossy(text);
        let mut parts = text.splitn(3, '~');
        let [source, listing] = [(); 2].map(|()| parts.next().unwrap_or_default());
        check_invariants::check_listing(
            &DIALECTS[choice as usize % DIALECTS.len()],
            source,
            listing,
            parts.next(),
        );
    }
});
