//! flex matches bytes, and Lexlab characters. This gives each rule the characters whose UTF-8 it matches.
//!
//! A character is two to four steps of the automaton for bytes, so following them all gives one for characters.
//! That is exact, unless a match ends inside a character, as that of `.` does. No token can, so it then takes the
//! whole character, provided that no other rule matches that far.

use crate::algebra::Algebra;
use crate::rule_file::{Odd, Oddity, WrittenRule};
use lexer_core::dialect_file::error::Result;
use lexer_core::machine::{Automaton, StateId};
use lexer_core::rules::{CharSet, Pattern, TableRow};
use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;

/// A pattern as it would be if flex read characters. `None` if its author knows that it does not.
pub type Intended = Option<Pattern>;

const CONTINUATION_BYTES: RangeInclusive<u8> = 0x80..=0xbf;
const BITS_PER_CONTINUATION: u32 = 6;

/// How UTF-8 writes the characters of one length.
struct Length {
    first_bytes: RangeInclusive<u8>,
    continuations: u32,
    characters: (char, char),
}

const LENGTHS: [Length; 4] = [
    Length { first_bytes: 0..=0x7f, continuations: 0, characters: ('\0', '\u{7f}') },
    Length { first_bytes: 0xc0..=0xdf, continuations: 1, characters: ('\u{80}', '\u{7ff}') },
    Length { first_bytes: 0xe0..=0xef, continuations: 2, characters: ('\u{800}', '\u{ffff}') },
    Length { first_bytes: 0xf0..=0xf4, continuations: 3, characters: ('\u{10000}', char::MAX) },
];

/// The texts that a pattern of bytes matches.
struct Matches {
    whole: Pattern,
    /// Those of which it matches all but a part of the last character.
    split: Pattern,
}

pub fn to_characters(
    rules: &mut [WrittenRule],
    intended: Vec<Intended>,
    algebra: &mut Algebra,
) -> Result<()> {
    let mut beyond_ascii = vec![];
    for (at, rule) in rules.iter_mut().enumerate() {
        algebra.place = rule.place.clone();
        if let Some(context) = rule.context.as_mut().filter(|context| !context.matches_only_ascii()) {
            let Matches { whole, split } = matches(context, algebra)?;
            *context = Pattern::Choice(vec![whole, split]);
        }
        if !rule.pattern.matches_only_ascii() {
            beyond_ascii.push((at, matches(&rule.pattern, algebra)?));
        }
    }
    for (at, Matches { whole, split }) in &beyond_ascii {
        algebra.place = rules[*at].place.clone();
        // A trailing context would have to start inside the character.
        let split = if rules[*at].context.is_some() { &Pattern::NOTHING } else { split };
        let is_rival = |other: usize| rules[other].modes.iter().any(|mode| rules[*at].modes.contains(mode));
        let rivals =
            beyond_ascii.iter().filter(|(other, _)| is_rival(*other) && rules[*other].context.is_none());
        let rivals = |from: usize| {
            let later = rivals.clone().filter(|(other, _)| *other >= from);
            Pattern::Choice(later.map(|(_, matches)| matches.whole.clone()).collect())
        };
        let splits = algebra.tell_apart(split, &Pattern::NOTHING)?.is_some();
        let (mut exact, mut split_characters) = (whole.clone(), None);
        if splits {
            exact = Pattern::Choice(vec![exact, algebra.difference(split, &rivals(*at))?]);
            split_characters = Some(algebra.difference(split, &rivals(0))?);
        }
        let rule = &mut rules[*at];
        if let Some(intended) = &intended[*at] {
            let rounded = Pattern::Choice(vec![whole.clone(), split.clone()]);
            if let Some((example, is_matched)) = algebra.tell_apart(&rounded, intended)? {
                rule.oddities
                    .push(Oddity { place: rule.place.clone(), what: Odd::Bytes { example, is_matched } });
            } else if algebra.tell_apart(&exact, intended)?.is_none() {
                // The tree is what a student knows the rule by.
                exact = intended.clone();
            }
        }
        (rule.pattern, rule.split_characters) = (exact, split_characters);
    }
    Ok(())
}

/// Where the bytes of a character lead.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Target {
    state: StateId,
    /// Whether a match ended on the way.
    has_split: bool,
}

/// The numbers from `first` up to the next run's lead to `target`.
#[derive(Clone, Copy)]
struct Run {
    first: u32,
    target: Target,
}

struct Follower<'a> {
    automaton: &'a Automaton,
    known: HashMap<(Target, u32), Vec<Run>>,
}

impl Follower<'_> {
    /// Where a byte of `bytes` and then so many continuation bytes lead, by the number that their bits spell.
    fn runs(&mut self, from: Target, bytes: RangeInclusive<u8>, continuations: u32) -> Vec<Run> {
        let mut runs = vec![];
        for (high_bits, byte) in (0u32..).zip(bytes) {
            let state = self.automaton.step(from.state, byte.into());
            let splits = continuations > 0 && self.automaton.outcome(state).accepts.is_some();
            let offset = high_bits << (BITS_PER_CONTINUATION * continuations);
            let after = self.after(Target { state, has_split: from.has_split || splits }, continuations);
            runs.extend(after.iter().map(|run| Run { first: offset + run.first, ..*run }));
        }
        runs.dedup_by_key(|run| run.target);
        runs
    }

    fn after(&mut self, target: Target, continuations: u32) -> &[Run] {
        if !self.known.contains_key(&(target, continuations)) {
            let runs = match continuations {
                0 => vec![Run { first: 0, target }],
                _ => self.runs(target, CONTINUATION_BYTES, continuations - 1),
            };
            self.known.insert((target, continuations), runs);
        }
        &self.known[&(target, continuations)]
    }

    fn edges(&mut self, state: StateId) -> BTreeMap<Target, CharSet> {
        let mut edges = BTreeMap::new();
        for Length { first_bytes, continuations, characters } in LENGTHS {
            let runs = self.runs(Target { state, has_split: false }, first_bytes, continuations);
            let ends = runs.iter().skip(1).map(|next| next.first - 1).chain([char::MAX.into()]);
            for (run, last) in runs.iter().zip(ends) {
                let (first, last) = (run.first.max(characters.0.into()), last.min(characters.1.into()));
                // Surrogates are no characters.
                let mut valid = (first..=last).filter_map(char::from_u32);
                if let Some(first) = valid.next() {
                    let ranges: &mut Vec<_> = edges.entry(run.target).or_default();
                    ranges.push((first, valid.next_back().unwrap_or(first)));
                }
            }
        }
        edges.remove(&Target { state: StateId::DEAD, has_split: false });
        edges.into_iter().map(|(target, ranges)| (target, CharSet::from_ranges(ranges))).collect()
    }
}

fn matches(bytes: &Pattern, algebra: &mut Algebra) -> Result<Matches> {
    let automaton = algebra.automaton(&[bytes])?;
    let mut follower = Follower { automaton: &automaton, known: HashMap::new() };
    // The first row is the start, and nothing may lead back to it.
    let mut targets = vec![Target { state: StateId::START, has_split: false }];
    let (mut rows, mut row_of) = (vec![], HashMap::new());
    while let Some(&Target { state, .. }) = targets.get(rows.len()) {
        let row = |target| {
            *row_of.entry(target).or_insert_with(|| {
                targets.push(target);
                targets.len() - 1
            })
        };
        let (reached, sets): (Vec<Target>, Vec<CharSet>) = follower.edges(state).into_iter().unzip();
        algebra.grow(sets.len())?;
        rows.push(Vec::from_iter(sets.into_iter().zip(reached.into_iter().map(row))));
    }
    let accepts = |target: &Target| automaton.outcome(target.state).accepts.is_some();
    let table = |test: &dyn Fn(&Target) -> bool| {
        let row = |(target, edges): (_, &Vec<_>)| TableRow { accepts: test(target), edges: edges.clone() };
        Pattern::Table(targets.iter().zip(&rows).map(row).collect())
    };
    let whole = if bytes.matches_empty() { table(&accepts).repeat(0, Some(1)) } else { table(&accepts) };
    Ok(Matches { whole, split: table(&|target| target.has_split && !accepts(target)) })
}
