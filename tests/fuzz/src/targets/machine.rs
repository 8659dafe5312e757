//! A dialect's stored tables: they are refused, or else they scan every example.

use crate::checks::check_text;
use crate::invariants::DIALECTS;
use crate::mutate::Material;
use crate::programs::programs;
use crate::repository::texts;
use crate::target::{Target, dice_for};
use fastrand::Rng;
use lexer_core::Dialect;
use std::ops::Range;
use std::sync::LazyLock;

static SOURCES: LazyLock<Vec<&str>> =
    LazyLock::new(|| programs().iter().map(|program| program.text).collect());

pub fn target() -> Target {
    // Only imported files have some sorts of rule.
    let files = texts("tests/fuzz/seeds", "");
    let imported = Vec::from_iter(files.iter().map(|file| lexer_import::import(file, None).unwrap().dialect));
    let seeds = Vec::from_iter(DIALECTS.iter().chain(&imported).map(Dialect::to_bytes));
    seeds.iter().for_each(|seed| assert!(Dialect::from_bytes(seed).is_some()));
    Target { seeds, material: Material::default(), mutate, check }
}

/// The tables are a row of numbers, each of which ends with a byte below 128. This changes whole ones.
fn mutate(input: &[u8], _: &Material, random: &mut Rng) -> Vec<u8> {
    let mut numbers = Vec::from_iter(input.split_inclusive(|&byte| byte < 0x80));
    let (here, there) = (some_of(numbers.len(), random), some_of(numbers.len(), random));
    let extreme = postcard::to_allocvec(&u64::MAX.unbounded_shr(random.u32(..=64))).unwrap();
    let new = match random.u8(..4) {
        0 => vec![],
        1 => numbers[here.clone()].repeat(2),
        2 => numbers[there].to_vec(),
        _ => vec![&extreme[..]; here.len()],
    };
    numbers.splice(here, new);
    numbers.concat()
}

/// Mostly one, since that leaves the rest readable.
fn some_of(count: usize, random: &mut Rng) -> Range<usize> {
    let start = random.usize(..=count);
    start..count.min(start + random.choice([1, 1, 1, 1, 2, 40]).unwrap())
}

fn check(input: &[u8]) {
    if let Some(dialect) = Dialect::from_bytes(input) {
        let dice = &mut dice_for(input);
        SOURCES.iter().for_each(|source| check_text(&dialect, source, dice));
    }
}
