//! Pairs the listing's entries with the reference's items, so that one mistake is one gap.

use super::entry::{Entry, readings};
use super::expected::{Expected, Item};
use super::guess::Guess;
use super::resync::Resync;
use super::tally::NONE;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fit {
    /// One entry for one item.
    Pair,
    /// The entries spell the items' text, but cut it in other places.
    Recut,
    Gap,
}

pub(super) struct Step {
    pub fit: Fit,
    pub items: Range<usize>,
    pub entries: Range<usize>,
}

/// Steps that cover both streams, in order.
#[derive(Default)]
pub(super) struct Alignment {
    pub steps: Vec<Step>,
}

impl Alignment {
    /// The next item and entry.
    pub fn at(&self) -> (usize, usize) {
        self.steps.last().map_or((0, 0), |step| (step.items.end, step.entries.end))
    }

    pub fn advance(&mut self, fit: Fit, items: usize, entries: usize) {
        let (item, entry) = self.at();
        match self.steps.last_mut() {
            Some(last) if last.fit == Fit::Gap && fit == Fit::Gap => {
                (last.items.end, last.entries.end) = (item + items, entry + entries)
            }
            _ if items + entries == 0 => {}
            _ => self.steps.push(Step { fit, items: item..item + items, entries: entry..entry + entries }),
        }
    }
}

/// How well an entry suits an item.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Likeness {
    Unlike,
    /// A kind alone, whose meaning is not known yet.
    Possible,
    /// The item's value, or a new kind that recurs in step with the item's.
    Likely,
    Same,
}

pub(super) struct Streams<'a> {
    pub expected: &'a Expected<'a>,
    pub items: &'a [Item<'a>],
    pub entries: &'a [Entry],
    pub guess: Guess<'a>,
}

impl Streams<'_> {
    pub fn likeness(&self, item: usize, entry: usize) -> Likeness {
        let (own, printed) = (&self.items[item].spellings, &self.entries[entry].spellings);
        if self.entries[entry].text.is_none() {
            self.guess.likeness(self, item, entry)
        } else if printed.contains(&own[0]) {
            Likeness::Same
        } else if own[1..].iter().any(|id| *id != NONE && printed.contains(id)) {
            Likeness::Likely
        } else {
            Likeness::Unlike
        }
    }

    /// Whether the next `length` entries match from here, or all that are left.
    pub fn runs(&self, mut item: usize, mut entry: usize, length: usize) -> bool {
        let (last_entry, mut skipped) = (entry + length, 0);
        while entry < last_entry {
            match (self.items.get(item), entry < self.entries.len()) {
                (None, has_entry) => return !has_entry,
                (Some(_), true) if self.likeness(item, entry) >= Likeness::Likely => {
                    (item, entry) = (item + 1, entry + 1)
                }
                // Past a few, a run of comments and errors is skipped whole, which keeps this linear.
                (Some(own), _) if own.is_optional() => {
                    (item, skipped) = (if skipped < 8 { item + 1 } else { own.next_required }, skipped + 1)
                }
                _ => return false,
            }
        }
        true
    }

    /// Where the entry's text ends if the source has it at `at`. Blanks do not count.
    fn spelled(&self, at: usize, entry: usize) -> Option<usize> {
        let source = self.expected.lexed.source;
        let spell = |text: &str| {
            let mut own = source[at..].char_indices().filter(|(_, c)| !c.is_whitespace());
            let mut end = None;
            for c in text.chars().filter(|c| !c.is_whitespace()) {
                let (offset, found) = own.next().filter(|(_, found)| *found == c)?;
                end = Some(at + offset + found.len_utf8());
            }
            end
        };
        readings(self.entries.get(entry)?.text.as_deref()?).iter().find_map(|text| spell(text))
    }

    /// Like [`Self::spelled`], past signs inside a comment or an error, which the lexer may have rejected.
    fn spelled_within(&self, at: usize, item: &Item, entry: usize) -> Option<usize> {
        let rest = self.expected.lexed.source.get(at..item.span.end).filter(|_| item.is_optional());
        let signs =
            rest.unwrap_or_default().char_indices().take(80).take_while(|(_, c)| !c.is_ascii_alphanumeric());
        let starts = signs.filter(|(_, c)| !c.is_whitespace()).map(|(offset, c)| at + offset + c.len_utf8());
        let starts = starts.filter(|&start| start + 1 < item.span.end);
        self.spelled(at, entry).or_else(|| starts.into_iter().find_map(|at| self.spelled(at, entry)))
    }

    /// Follows the entries through the source until one ends where an item does. Returns how many items and
    /// entries that takes.
    fn recut(&self, first_item: usize, first_entry: usize) -> Option<(usize, usize)> {
        let (mut item, mut entry, mut at) = (first_item, first_entry, self.items[first_item].span.start);
        let end_of = |item: &Item| item.span.start + item.text.trim_end().len();
        while let Some(end) = self.spelled_within(at, &self.items[item], entry) {
            (at, entry) = (end, entry + 1);
            while end_of(&self.items[item]) < at && item + 1 < self.items.len() {
                item += 1;
            }
            if end_of(&self.items[item]) == at {
                return Some((item + 1 - first_item, entry - first_entry));
            }
        }
        // Part of the way is proof enough if it is more than a coincidence of one entry.
        (entry > first_entry + 1 || item > first_item).then_some((item + 1 - first_item, entry - first_entry))
    }

    pub fn align(&self) -> Alignment {
        let mut alignment = Alignment::default();
        let mut resync = Resync::default();
        loop {
            let (item, entry) = alignment.at();
            if item == self.items.len() || entry == self.entries.len() {
                alignment.advance(Fit::Gap, self.items.len() - item, self.entries.len() - entry);
                return alignment;
            }
            let likeness = self.likeness(item, entry);
            let is_optional = self.items[item].is_optional();
            let opens_item =
                || self.spelled(self.items[item].span.start, entry).is_some() || self.guess.is_needed();
            if likeness == Likeness::Same {
                alignment.advance(Fit::Pair, 1, 1);
            } else if is_optional && self.runs(item + 1, entry, if opens_item() { 3 } else { 1 }) {
                alignment.advance(Fit::Gap, 1, 0);
            } else if let Some((items, entries)) = self.recut(item, entry).filter(|&(items, entries)| {
                let is_coincidence = likeness == Likeness::Likely && self.runs(item, entry, 3);
                items + entries > 2 && !is_coincidence
            }) {
                alignment.advance(Fit::Recut, items, entries);
            } else if likeness == Likeness::Likely && self.entries[entry].text.is_some() {
                alignment.advance(Fit::Pair, 1, 1);
            } else {
                resync.recover(self, &mut alignment);
            }
        }
    }
}
