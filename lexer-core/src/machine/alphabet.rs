//! Unicode, split into the few classes of characters that an automaton's table has columns for.

use super::ids::ClassId;
use crate::id::Id;
use crate::prelude::*;
use core::ops::RangeInclusive;
use serde::{Deserialize, Serialize};

/// Characters under this, which take at most two bytes in UTF-8, are classified by direct look-up.
const DIRECT: usize = 0x800;

/// The characters from `first` to just before the next interval's.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Interval {
    pub first: char,
    pub class: ClassId,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(from = "Vec<Interval>", into = "Vec<Interval>")]
pub struct Alphabet {
    intervals: Vec<Interval>,
    direct: Vec<ClassId>,
    class_count: usize,
}

/// The intervals are in order, and the first starts at `'\0'`.
impl From<Vec<Interval>> for Alphabet {
    fn from(intervals: Vec<Interval>) -> Self {
        let class_count = intervals.iter().map(|interval| interval.class.index() + 1).max().unwrap_or(0);
        let mut alphabet = Self { intervals, direct: vec![], class_count };
        alphabet.direct = ('\0'..).take(DIRECT).map(|c| alphabet.search(c)).collect();
        alphabet
    }
}

impl From<Alphabet> for Vec<Interval> {
    fn from(alphabet: Alphabet) -> Self {
        alphabet.intervals
    }
}

impl Alphabet {
    #[inline(always)]
    pub fn class(&self, c: char) -> ClassId {
        if (c as usize) < DIRECT { self.direct.as_slice()[c as usize] } else { self.search(c) }
    }

    pub fn class_count(&self) -> usize {
        self.class_count
    }

    /// The class of `count` characters from `first` on, if they lie in one interval.
    pub fn shared_class(&self, first: char, count: u32) -> Option<ClassId> {
        let next = || self.intervals.get(self.interval_after(first));
        let is_shared = count == 1 || next().is_none_or(|next| next.first as u32 >= first as u32 + count);
        is_shared.then(|| self.class(first))
    }

    /// All of Unicode in order, as ranges with their class.
    pub fn ranges(&self) -> impl Iterator<Item = (RangeInclusive<char>, ClassId)> {
        let lasts = self.intervals[1..].iter().filter_map(|next| ('\0'..next.first).next_back());
        let intervals = self.intervals.iter().zip(lasts.chain([char::MAX]));
        intervals.map(|(interval, last)| (interval.first..=last, interval.class))
    }

    fn search(&self, c: char) -> ClassId {
        self.intervals[self.interval_after(c) - 1].class
    }

    fn interval_after(&self, c: char) -> usize {
        self.intervals.partition_point(|interval| interval.first <= c)
    }
}
