//! Any bytes, as a file: they are refused, or else read with nothing lost or replaced.
#![no_main]

use encoding_rs::Encoding;
use lexer_core::dialect_file::encoding::dialect_file_encoding;
use lexer_core::text::encoding::{check_decoded, choose_encoding};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(name) = dialect_file_encoding(bytes) {
        assert!(Encoding::for_label(name.as_bytes()).is_some());
    }
    let choices = [None, Some("utf-8"), Some("utf-16le"), Some("utf-16be"), Some("windows-1253")];
    for (chosen, legacy) in choices.into_iter().zip(["windows-1253", "windows-1250"].into_iter().cycle()) {
        let Ok(name) = choose_encoding(bytes, chosen, legacy) else { continue };
        assert!(chosen.is_none_or(|chosen| chosen == name));
        let (text, has_replaced) =
            Encoding::for_label(name.as_bytes()).unwrap().decode_with_bom_removal(bytes);
        assert!(!has_replaced || check_decoded(&text, &name).is_err(), "{name} replaced a character");
    }
});
