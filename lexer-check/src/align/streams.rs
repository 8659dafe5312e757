//! The two streams that are aligned: the reference's items and the listing's tokens.

use super::likeness::{Likeness, SeenNames, likeness};
use super::listing::Listed;
use crate::expected::{Expected, Item};
use crate::names::Names;

/// This many tokens in a row that fit are no chance.
pub const RUN: usize = 6;

/// An index into each stream.
#[derive(Clone, Copy, PartialEq, Default)]
pub struct Place {
    pub item: usize,
    pub token: usize,
}

impl Place {
    pub fn plus(self, items: usize, tokens: usize) -> Self {
        Self { item: self.item + items, token: self.token + tokens }
    }
}

pub struct Streams<'a> {
    pub expected: &'a Expected<'a>,
    /// The reference's items, up to the last that is aligned.
    pub items: &'a [Item<'a>],
    pub tokens: &'a [Listed<'a>],
    pub names: &'a Names<'a>,
    pub seen: &'a mut SeenNames,
}

impl Streams<'_> {
    pub fn likeness(&self, place: Place) -> Likeness {
        likeness(&self.items[place.item], &self.tokens[place.token], self.names, self.seen)
    }

    /// How many tokens from `place` on fit, up to [`RUN`].
    pub fn run(&self, place: Place) -> usize {
        self.run_up_to(place, RUN)
    }

    /// Comments and errors may be passed over. Reaching the end of both streams counts as a full run.
    pub fn run_up_to(&self, mut place: Place, length: usize) -> usize {
        let mut count = 0;
        while count < length {
            let Some(item) = self.items.get(place.item) else {
                return if place.token == self.tokens.len() { length } else { count };
            };
            let fits = |item| {
                item < self.items.len()
                    && place.token < self.tokens.len()
                    && self.likeness(Place { item, ..place }) > Likeness::Unlike
            };
            let required = self.next_required(place.item);
            place.item = match fits(required) {
                true => required + 1,
                false if item.is_optional() && fits(place.item) => place.item + 1,
                false if required == self.items.len() && place.token == self.tokens.len() => return length,
                false => break,
            };
            (place.token, count) = (place.token + 1, count + 1);
        }
        count
    }

    /// The first item from `item` on that a listing must have, or the end.
    pub fn next_required(&self, item: usize) -> usize {
        let Some(left) = self.items.get(item).map(|item| item.required_from_here) else { return item };
        let is_passed = |next: &Item| next.is_optional() && next.required_from_here == left;
        if self.items[item].is_optional() {
            item + self.items[item..].partition_point(is_passed)
        } else {
            item
        }
    }
}
