//! Random choices among pieces of text.

use fastrand::Rng;
use std::ops::RangeInclusive;

pub struct Dice(Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Rng::with_seed(seed))
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0.usize(..limit)
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    /// One of `words`, which have a space between them.
    pub fn word<'a>(&mut self, words: &'a str) -> &'a str {
        self.pick(&Vec::from_iter(words.split(' ')))
    }

    /// One of `words` once in `odds` times, and else nothing.
    pub fn perhaps<'a>(&mut self, odds: usize, words: &'a str) -> &'a str {
        if self.one_in(odds) { self.word(words) } else { "" }
    }

    pub fn several(
        &mut self,
        count: RangeInclusive<usize>,
        separator: &str,
        mut make: impl FnMut(&mut Self) -> String,
    ) -> String {
        Vec::from_iter((0..self.0.usize(count)).map(|_| make(self))).join(separator)
    }

    pub fn words(&mut self, count: RangeInclusive<usize>, words: &str) -> String {
        self.several(count, "", |dice| dice.word(words).to_owned())
    }
}
