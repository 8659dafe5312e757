//! What a target consists of.

use crate::mutate::{Material, PART_BREAK, mutated};
use fastrand::Rng;
use std::fs;

pub struct Target {
    /// Valid inputs of a real size, which the search starts from.
    pub seeds: Vec<Vec<u8>>,
    pub material: Material,
    pub mutate: fn(&[u8], &Material, &mut Rng) -> Vec<u8>,
    /// Panics if the input shows a fault.
    pub check: fn(&[u8]),
}

impl Target {
    /// One whose inputs are text. Its seeds give pieces to each other too.
    pub fn of_text(seeds: Vec<String>, mut material: Material, check: fn(&[u8])) -> Self {
        let parts = seeds.iter().flat_map(|seed| seed.split(PART_BREAK));
        material.seeds.extend(parts.map(str::to_owned));
        Self {
            seeds: seeds.into_iter().map(String::into_bytes).collect(),
            material,
            mutate: |input, material, random| {
                mutated(&String::from_utf8_lossy(input), material, random).into_bytes()
            },
            check,
        }
    }

    /// They lie apart from what the search has found, so that `run` can measure that alone.
    pub fn write_seeds(&self, name: &str) {
        let folder = format!("{}/corpus/seeds/{name}", env!("CARGO_MANIFEST_DIR"));
        fs::create_dir_all(&folder).unwrap();
        for (number, seed) in self.seeds.iter().enumerate() {
            fs::write(format!("{folder}/{number}"), seed).unwrap();
        }
    }
}

pub fn joined(parts: &[&str]) -> String {
    parts.join(&PART_BREAK.to_string())
}

/// A part that is missing is empty.
pub fn parts<const COUNT: usize>(input: &[u8]) -> [String; COUNT] {
    let text = String::from_utf8_lossy(input);
    let mut parts = text.splitn(COUNT, PART_BREAK);
    [(); COUNT].map(|()| parts.next().unwrap_or_default().to_owned())
}

/// Chooses among checks that are too slow to make all on each input. The same input always gets the same ones.
pub fn dice_for(input: &[u8]) -> Rng {
    Rng::with_seed(input.iter().map(|&byte| u64::from(byte)).sum())
}
