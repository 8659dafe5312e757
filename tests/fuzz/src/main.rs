//! One libFuzzer program for all targets. `run` builds it, and names the target in `LEXLAB_FUZZ_TARGET`.
#![no_main]

#[path = "../../../lexer-check/tests/check/invariants.rs"]
mod check_invariants;
#[path = "../../../lexer-core/tests/core/invariants.rs"]
mod invariants;

mod checks;
mod dictionary;
mod mutate;
mod pieces;
mod programs;
mod repository;
mod target;
mod targets;

use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use std::sync::LazyLock;
use target::Target;

static NAME: LazyLock<String> =
    LazyLock::new(|| std::env::var("LEXLAB_FUZZ_TARGET").expect("tests/fuzz/run names the target"));
static TARGET: LazyLock<Target> = LazyLock::new(|| targets::named(&NAME).expect("there is such a target"));

fuzz_target!(init: TARGET.write_seeds(&NAME), |input: &[u8]| (TARGET.check)(input));

fuzz_mutator!(|buffer: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let random = &mut fastrand::Rng::with_seed(seed.into());
    // libFuzzer's own changes to single bytes find what no piece of a valid input spells.
    if random.u8(..8) == 0 {
        return fuzzer_mutate(buffer, size, max_size);
    }
    let mutant = (TARGET.mutate)(&buffer[..size], &TARGET.material, random);
    let size = mutant.len().min(max_size);
    buffer[..size].copy_from_slice(&mutant[..size]);
    size
});
