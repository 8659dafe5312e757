//! Any bytes, as a file: they are refused, or else read with nothing lost or replaced.

use crate::mutate::{Material, mutated};
use crate::programs::programs;
use crate::target::Target;
use encoding_rs::{Encoding, WINDOWS_1250, WINDOWS_1251, WINDOWS_1253};
use fastrand::Rng;
use lexer_core::dialect_file::encoding::dialect_file_encoding;
use lexer_core::text::encoding::{check_decoded, choose_encoding};

pub fn target() -> Target {
    let mut donors =
        Vec::from_iter(programs().iter().flat_map(|one| [one.rules, one.text]).map(str::to_owned));
    donors.sort();
    donors.dedup();
    let seeds = donors.iter().map(|text| text.clone().into_bytes()).collect();
    Target { seeds, material: Material::new(donors, vec![]), mutate, check }
}

/// Changes a text and saves it in some encoding. Or joins two, as an editor does that guesses wrong.
fn mutate(input: &[u8], material: &Material, random: &mut Rng) -> Vec<u8> {
    if let Ok(text) = str::from_utf8(input) {
        return saved(&mutated(text, material, random), random);
    }
    let (before, after) = input.split_at(random.usize(..=input.len()));
    let rest = if random.bool() { after } else { &[] };
    [before, &saved(&mutated("", material, random), random), rest].concat()
}

fn saved(text: &str, random: &mut Rng) -> Vec<u8> {
    match random.u8(..6) {
        0 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        1 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        2 => random.choice([WINDOWS_1250, WINDOWS_1251, WINDOWS_1253]).unwrap().encode(text).0.into_owned(),
        _ => text.into(),
    }
}

fn check(bytes: &[u8]) {
    for name in [dialect_file_encoding(bytes), lexer_import::encoding_of(bytes)].into_iter().flatten() {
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
}
