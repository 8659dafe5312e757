//! Splits Unicode into the few classes of characters that no pattern tells apart.

use super::{Budget, CharSet};
use crate::prelude::*;
use crate::text::unicode::{is_invisible, is_mark};

/// Characters under this, which take at most two bytes in UTF-8, are classified by direct look-up.
const DIRECT: usize = 0x800;
const MAX_CLASSES: usize = 4_000;

#[derive(Clone, Debug)]
pub struct Alphabet {
    /// Each interval runs from its character to just before the next interval's.
    intervals: Vec<(char, u16)>,
    direct: Vec<u16>,
    samples: Vec<char>,
    /// For each set that the alphabet was made from, the classes in it.
    pub(super) members: Vec<Vec<u16>>,
}

fn after(c: char) -> Option<char> {
    (c..=char::MAX).nth(1)
}

/// Lower is better in an example.
fn awkwardness(c: char) -> u8 {
    match c {
        'a'..='z' => 0,
        '0'..='9' => 1,
        'A'..='Z' => 2,
        '!'..='~' => 3,
        ' ' => 4,
        'α'..='ω' | 'Α'..='Ρ' | 'А'..='я' => 5,
        '\n' | '\t' => 7,
        _ if is_invisible(c) || is_mark(c) => 8,
        _ => 6,
    }
}

impl Alphabet {
    pub(super) fn new(sets: &[CharSet], budget: &mut Budget) -> Option<Self> {
        let bounds =
            sets.iter().flat_map(CharSet::ranges).flat_map(|(first, last)| [Some(first), after(last)]);
        let mut starts: Vec<char> = bounds.flatten().chain(['\0']).collect();
        sort_by_number(&mut starts, |&start| start.into());
        starts.dedup();
        let intervals_of = |set: &CharSet| -> Vec<usize> {
            let span = |(first, last)| {
                starts.partition_point(|&c| c < first)..starts.partition_point(|&c| c <= last)
            };
            set.ranges().flat_map(span).collect()
        };

        // Each set moves its intervals out of their class into a fresh one.
        let mut class_of = vec![0usize; starts.len()];
        let mut fresh = 1;
        for set in sets {
            let intervals = intervals_of(set);
            budget.spend(intervals.len() * 4).then_some(())?;
            let mut moved = HashMap::new();
            for interval in intervals {
                let next = fresh + moved.len();
                class_of[interval] = *moved.entry(class_of[interval]).or_insert(next);
            }
            fresh += moved.len();
        }
        let mut numbers = HashMap::new();
        for class in &mut class_of {
            let next = numbers.len();
            *class = *numbers.entry(*class).or_insert(next);
        }
        (numbers.len() <= MAX_CLASSES).then_some(())?;

        let members_of = |set: &CharSet| {
            let mut classes: Vec<u16> = intervals_of(set).into_iter().map(|at| class_of[at] as u16).collect();
            sort_by_number(&mut classes, |&class| class.into());
            classes.dedup();
            classes
        };
        let mut alphabet = Self {
            members: sets.iter().map(members_of).collect(),
            intervals: starts.iter().zip(&class_of).map(|(&start, &class)| (start, class as u16)).collect(),
            direct: vec![],
            samples: vec![],
        };
        alphabet.direct = ('\0'..).take(DIRECT).map(|c| alphabet.search(c)).collect();
        alphabet.samples = alphabet.choose_samples(numbers.len());
        Some(alphabet)
    }

    fn choose_samples(&self, classes: usize) -> Vec<char> {
        let mut best: Vec<Option<char>> = vec![None; classes];
        for c in ('\0'..='я').chain(self.intervals.iter().map(|&(start, _)| start)) {
            let slot = &mut best[self.class(c)];
            if slot.is_none_or(|sample| awkwardness(c) < awkwardness(sample)) {
                *slot = Some(c);
            }
        }
        best.into_iter().flatten().collect()
    }

    fn search(&self, c: char) -> u16 {
        self.intervals[self.intervals.partition_point(|&(start, _)| start <= c) - 1].1
    }

    pub fn len(&self) -> usize {
        self.samples.len()
    }

    #[inline(always)]
    pub fn class(&self, c: char) -> usize {
        (if (c as usize) < DIRECT { self.direct.as_slice()[c as usize] } else { self.search(c) }) as usize
    }

    /// The class of `count` characters from `first` on, if they lie in one interval.
    pub(super) fn shared_class(&self, first: char, count: u32) -> Option<usize> {
        let next = || self.intervals.get(self.intervals.partition_point(|&(start, _)| start <= first));
        let is_shared = count == 1 || next().is_none_or(|&(start, _)| start as u32 >= first as u32 + count);
        is_shared.then(|| self.class(first))
    }

    pub(super) fn classes_beyond_ascii(&self) -> impl Iterator<Item = usize> {
        let later = self.intervals.iter().filter(|(start, _)| !start.is_ascii());
        later.map(|&(_, class)| class.into()).chain([self.class('\u{80}')])
    }

    /// The most readable character of a class.
    pub fn sample(&self, class: usize) -> char {
        self.samples[class]
    }

    pub fn by_readability(&self) -> Vec<usize> {
        let mut classes: Vec<usize> = (0..self.len()).collect();
        sort_by_number(&mut classes, |&class| awkwardness(self.samples[class]).into());
        classes
    }

    /// All of Unicode in order: each interval's class, and its first and last character.
    pub fn ranges(&self) -> impl Iterator<Item = (usize, (char, char))> {
        let lasts = self
            .intervals
            .iter()
            .skip(1)
            .filter_map(|&(next, _)| ('\0'..next).next_back())
            .chain([char::MAX]);
        self.intervals.iter().zip(lasts).map(|(&(first, class), last)| (class as usize, (first, last)))
    }
}
