//! Seeded rule files and inputs. Both draw on a few characters, so that rules overlap and most of them match.

mod antlr;
mod dice;
mod flex;
mod jflex;

use crate::real::{Case, Tool};
use dice::Dice;
use std::ops::Range;

const INPUTS_PER_FILE: usize = 40;
const COMMON: &str = "a a a a b b b c c A B 0 1 - * d \n \n";
const RARE: [&str; 16] =
    [" ", "\t", "\r", "\r\n", "\"", "]", "^", "$", "\\", "_", "é", "É", "α", "€", "😀", "\u{2028}"];

/// As many as usual, unless `LEXLAB_ORACLE_SEEDS` asks for more.
pub fn seeds(usual: u64) -> Range<u64> {
    0..std::env::var("LEXLAB_ORACLE_SEEDS").map_or(usual, |count| count.parse().unwrap())
}

pub fn case(tool: Tool, seed: u64) -> Case {
    let dice = &mut Dice::new(seed);
    let file = match tool {
        Tool::Flex => flex::file(dice),
        Tool::Jflex => jflex::file(dice),
        Tool::Antlr => antlr::file(dice),
    };
    let file = if dice.one_in(5) { file.replace('\n', "\r\n") } else { file };
    let character =
        |dice: &mut Dice| if dice.one_in(8) { dice.pick(&RARE) } else { dice.word(COMMON) }.to_owned();
    Case { file, inputs: (0..INPUTS_PER_FILE).map(|_| dice.several(1..=30, "", character)).collect() }
}
