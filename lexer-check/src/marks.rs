//! The score of a lexer, from 0 to 100, and what it should mend first.
//!
//! A *skill* is one kind of token, one kind of comment or one code of error. The score counts skills and not
//! tests, so that one bug costs the same however many tests it happens to touch. `docs/checking.md` states
//! the rule.

use crate::case::Case;
use crate::expected::Item;
use crate::judge::Judgement;
use crate::judge::finding::{Cause, Finding};
use hashbrown::{HashMap, HashSet};
use lexer_core::Category;
use lexer_core::inspect::excerpt;
use std::collections::BTreeMap;

/// What a wrong line, column or offset leaves of the score, however often it is wrong.
const LEFT_BY_WRONG_PLACES: f64 = 0.9;

/// The parts of the score, which are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Part {
    Keywords,
    Signs,
    Patterns,
    Errors,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Skill {
    part: Part,
    /// A kind, a sign or the code of an error.
    name: String,
}

/// The first finding of one cause for one skill.
#[derive(Clone, Debug)]
struct Lapse<D> {
    cause: Cause,
    skill: Option<Skill>,
    /// The text of the source that it is about.
    text: String,
    difference: D,
}

/// What one test shows. `D` is a finding, once it is worded.
#[derive(Clone, Debug)]
pub struct Evidence<D> {
    right: HashSet<Skill>,
    lapses: Vec<Lapse<D>>,
    source_bytes: usize,
    /// The places where two tokens touch, and the tokens of several characters.
    touching: Tally,
    long: Tally,
}

/// How often a lexer cut rightly, and how often it printed something else.
#[derive(Clone, Copy, Debug, Default)]
struct Tally {
    right: usize,
    wrong: usize,
}

fn skill(item: &Item, case: &Case) -> Skill {
    let kind = case.expected.kind_name(item);
    let (part, name) = match (item.error, item.category) {
        (Some(error), _) => (Part::Errors, case.expected.lexed.diagnostic(error).code()),
        (_, Category::Keyword | Category::Boolean) => (Part::Keywords, kind),
        // Some dialects give many signs one kind.
        (_, Category::Operator | Category::Punctuation)
            if !case.expected.kinds[item.kind].spellings.is_empty() =>
        {
            (Part::Signs, item.text)
        }
        _ => (Part::Patterns, kind),
    };
    Skill { part, name: name.to_owned() }
}

pub(crate) fn skills_of<D>(case: &Case, judgement: &Judgement, word: impl Fn(&Finding) -> D) -> Evidence<D> {
    let (items, is_right) = (&case.expected.items, &judgement.is_right);
    let mut lapses = vec![];
    let mut seen = HashSet::new();
    for finding in &judgement.findings {
        let blamed =
            items[finding.blamed()].iter().filter(|item| !item.is_optional() || finding.blamed().len() == 1);
        let is_about_skill = finding.cause != Cause::WrongPosition;
        let mut skills: Vec<_> =
            blamed.map(|item| (is_about_skill.then(|| skill(item, case)), item.text)).collect();
        skills.extend(skills.is_empty().then_some((None, "")));
        for (skill, text) in
            skills.into_iter().filter(|(skill, _)| seen.insert((finding.cause, skill.clone())))
        {
            lapses.push(Lapse {
                cause: finding.cause,
                skill,
                text: excerpt(text),
                difference: word(finding),
            });
        }
    }
    let mut kinds = HashSet::new();
    let right = (0..items.len()).filter(|&at| is_right[at]).map(|at| &items[at]);
    let right = right
        .filter(|item| kinds.insert((item.kind, item.error, (!item.has_free_text()).then_some(item.text))));
    let (mut touching, mut long) = (Tally::default(), Tally::default());
    for step in case.steps.iter().filter(|step| !step.tokens.is_empty()) {
        for at in step.items.clone().filter(|&at| !items[at].is_optional()) {
            let count =
                |tally: &mut Tally| *(if step.is_pair() { &mut tally.right } else { &mut tally.wrong }) += 1;
            if items.get(at + 1).is_some_and(|next| next.span.start == items[at].span.end) {
                count(&mut touching);
            }
            if items[at].text.chars().nth(1).is_some() {
                count(&mut long);
            }
        }
    }
    Evidence {
        right: right.map(|item| skill(item, case)).collect(),
        lapses,
        source_bytes: case.expected.source.len(),
        touching,
        long,
    }
}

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
