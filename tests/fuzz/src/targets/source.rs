//! A dialect's id, and any text in it.

use crate::checks::check_text;
use crate::invariants::{DIALECTS, ENGLISH};
use crate::mutate::Material;
use crate::programs::{Program, dialect_named, programs};
use crate::repository::literals;
use crate::target::{Target, dice_for, joined, parts};
use lexer_core::recognise::better_dialect;

pub fn target() -> Target {
    let programs = programs();
    // Each example is short, so a seed has all those of its dialect.
    let seed = |same: &[Program]| {
        joined(&[same[0].dialect.id(), &Vec::from_iter(same.iter().map(|program| program.text)).concat()])
    };
    let seeds = programs.chunk_by(|a, b| a.dialect.id() == b.dialect.id()).map(seed).collect();
    let words = DIALECTS.iter().flat_map(|dialect| dialect.reserved_words().cloned()).collect();
    Target::of_text(seeds, Material::new(literals("lexer-core/tests/core/diagnostics.rs"), words), check)
}

fn check(input: &[u8]) {
    let ([name, source], dice) = (parts(input), &mut dice_for(input));
    let dialect = dialect_named(&name);
    check_text(dialect, &source, dice);
    // The page makes both of a text alone. The first scans and diagnoses it in every dialect.
    match dice.u8(..) {
        0..8 => _ = better_dialect(dialect, &source, DIALECTS.iter(), &|_| None),
        8 => _ = lexer_check::sample_listing(&dialect.tokenize(&source), &ENGLISH),
        // Long enough to be mended in several passages.
        9 | 10 => check_text(dialect, &source.repeat(70_000 / (source.len() + 1) + 1), dice),
        _ => {}
    }
}
