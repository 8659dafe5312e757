//! Sets of characters, on top of `regex-syntax`'s.

use crate::prelude::*;
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CharSet(pub ClassUnicode);

impl core::hash::Hash for CharSet {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.ranges().for_each(|range| range.hash(state));
    }
}

impl CharSet {
    pub fn from_ranges(ranges: impl IntoIterator<Item = (char, char)>) -> Self {
        let ranges: Vec<_> =
            ranges.into_iter().map(|(first, last)| ClassUnicodeRange::new(first, last)).collect();
        Self(ClassUnicode::new(ranges))
    }

    pub fn of(chars: impl IntoIterator<Item = char>) -> Self {
        Self::from_ranges(chars.into_iter().map(|c| (c, c)))
    }

    pub fn line_breaks() -> Self {
        Self::of(['\n', '\r'])
    }

    pub fn ranges(&self) -> impl ExactSizeIterator<Item = (char, char)> + '_ {
        self.0.ranges().iter().map(|range| (range.start(), range.end()))
    }

    pub fn contains(&self, c: char) -> bool {
        let ranges = self.0.ranges();
        ranges.get(ranges.partition_point(|range| range.end() < c)).is_some_and(|range| range.start() <= c)
    }

    pub fn len(&self) -> usize {
        self.0.ranges().iter().map(ClassUnicodeRange::len).sum()
    }

    pub fn negated(mut self) -> Self {
        self.0.negate();
        self
    }

    pub fn with(mut self, other: &Self) -> Self {
        self.0.union(&other.0);
        self
    }

    pub fn without(mut self, other: &Self) -> Self {
        self.0.difference(&other.0);
        self
    }
}
