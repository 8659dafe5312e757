//! The score of a lexer, from 0 to 100, and what it should mend first.
//!
//! The score counts skills and not tests, so that one bug costs the same however many tests it happens to
//! touch. `docs/checking.md` states the rule.

mod evidence;

pub use evidence::Evidence;

use crate::judge::finding::Cause;
use evidence::{Lapse, Part, Skill, Tally};
use hashbrown::{HashMap, HashSet};
use std::collections::BTreeMap;

/// What a wrong line, column or offset leaves of the score, however often it is wrong.
const LEFT_BY_WRONG_PLACES: f64 = 0.9;

/// The findings of one cause in all tests.
pub struct Advice<'a, D> {
    pub cause: &'static str,
    pub is_doubt: bool,
    /// How many tests have it.
    pub tests: usize,
    /// A text for each skill that it touches.
    pub texts: Vec<&'a str>,
    /// The shortest test that has it, and its first finding there.
    pub shortest: usize,
    pub example: &'a D,
}

/// One lexer's results on some tests.
pub struct Marks<'a, D> {
    /// `None` for a test on which the program crashed, hung or printed no text.
    tests: Vec<Option<&'a Evidence<D>>>,
}

impl<'a, D> Marks<'a, D> {
    pub fn new(tests: impl IntoIterator<Item = Option<&'a Evidence<D>>>) -> Self {
        Self { tests: tests.into_iter().collect() }
    }

    fn finished(&self) -> impl Iterator<Item = &'a Evidence<D>> {
        self.tests.iter().copied().flatten()
    }

    fn lapses(&self) -> impl Iterator<Item = &'a Lapse<D>> {
        self.finished().flat_map(|test| &test.lapses)
    }

    /// A lexer parts tokens that touch and keeps long ones whole. A program that repeats its input, or prints
    /// each character on a line, does only one of the two.
    pub fn is_lexer(&self) -> bool {
        let is_mostly_right = |tally: fn(&Evidence<D>) -> Tally| {
            let tallies = || self.finished().map(tally);
            tallies().map(|tally| tally.right).sum::<usize>() >= tallies().map(|tally| tally.wrong).sum()
        };
        let has_token = self.finished().flat_map(|test| &test.right).any(|skill| skill.part != Part::Errors);
        has_token && is_mostly_right(|test| test.touching) && is_mostly_right(|test| test.long)
    }

    pub fn score(&self) -> u32 {
        let finished = self.finished().count();
        let is_flawless = finished == self.tests.len() && self.lapses().next().is_none();
        match () {
            _ if is_flawless => 100,
            _ if !self.is_lexer() => 0,
            _ => ((100.0 * self.share(|_| true) * finished as f64 / self.tests.len() as f64) as u32).min(99),
        }
    }

    /// What is left of a full score after the lapses that `counts`.
    fn share(&self, counts: impl Fn(Cause) -> bool) -> f64 {
        let mut earned: BTreeMap<&Skill, bool> =
            self.finished().flat_map(|test| &test.right).map(|skill| (skill, true)).collect();
        for lapse in self.lapses() {
            lapse.skill.iter().for_each(|skill| *earned.entry(skill).or_insert(true) &= !counts(lapse.cause));
        }
        let share_of = |part: Part| {
            let skills: Vec<bool> = earned
                .iter()
                .filter(|(skill, _)| skill.part == part)
                .map(|(_, &is_earned)| is_earned)
                .collect();
            (!skills.is_empty())
                .then(|| skills.iter().filter(|&&is_earned| is_earned).count() as f64 / skills.len() as f64)
        };
        let mean = |shares: &[f64]| shares.iter().sum::<f64>() / shares.len().max(1) as f64;
        let mut shares: Vec<f64> =
            [Part::Keywords, Part::Signs, Part::Patterns].into_iter().filter_map(share_of).collect();
        // Rejecting bad text is worth only as much as accepting good text.
        shares.extend(share_of(Part::Errors).map(|share| share * mean(&shares)));
        let has_wrong_places =
            self.lapses().any(|lapse| lapse.cause == Cause::WrongPosition && counts(lapse.cause));
        mean(&shares) * if has_wrong_places { LEFT_BY_WRONG_PLACES } else { 1.0 }
    }

    /// One for each cause: the costliest first, and doubts last.
    pub fn advice(&self) -> Vec<Advice<'a, D>> {
        let mut by_length: Vec<(usize, &Evidence<D>)> =
            self.tests.iter().enumerate().filter_map(|(at, test)| Some((at, (*test)?))).collect();
        by_length.sort_by_key(|(_, test)| test.source_bytes);
        let mut all: BTreeMap<Cause, Advice<D>> = BTreeMap::new();
        let (mut skills, mut tests) = (HashSet::new(), HashSet::new());
        for (at, lapse) in
            by_length.iter().flat_map(|&(at, test)| test.lapses.iter().map(move |lapse| (at, lapse)))
        {
            let (cause, example) = (lapse.cause, &lapse.difference);
            let new = Advice {
                cause: cause.name(),
                is_doubt: cause.is_doubt(),
                tests: 0,
                texts: vec![],
                shortest: at,
                example,
            };
            let advice = all.entry(cause).or_insert(new);
            advice.tests += usize::from(tests.insert((cause, at)));
            advice.texts.extend(
                (lapse.skill.is_some() && skills.insert((cause, &lapse.skill)))
                    .then_some(lapse.text.as_str()),
            );
        }
        let left: HashMap<Cause, f64> =
            all.keys().map(|&cause| (cause, self.share(|other| other == cause))).collect();
        let mut all: Vec<(Cause, Advice<D>)> = all.into_iter().collect();
        all.sort_by(|(a, first), (b, second)| {
            a.is_doubt()
                .cmp(&b.is_doubt())
                .then(left[a].total_cmp(&left[b]))
                .then(second.tests.cmp(&first.tests))
        });
        all.into_iter().map(|(_, advice)| advice).collect()
    }
}
