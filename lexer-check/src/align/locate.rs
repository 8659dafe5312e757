//! Finds listed tokens in the source by their texts.
//!
//! A real lexer prints nothing that is not in its input. It may cut the input in other places, and drop some
//! of it, so following its texts through the source shows what it did.

use super::likeness::Likeness;
use super::streams::{Place, RUN, Streams};
use crate::expected::printed::readings;
use std::ops::Range;

/// How far ahead the next listed text is sought.
const SEARCH_BYTES: usize = 200;

impl Streams<'_> {
    /// Where both streams go on, if the texts from `start` on spell the source with other cuts.
    pub(super) fn recut(&self, start: Place) -> Option<Place> {
        let item = self.items.get(start.item)?;
        let first = self.find(start.token, item.span.clone(), start.item)?;
        let end = self.follow(start, first.end);
        // One text for one token is no recut, and a single piece of a token may be chance.
        let is_proof = end.token > start.token + 1 || end.item > start.item + 1;
        (item.is_optional() || (is_proof && first.start == item.span.start)).then_some(end)
    }

    /// The item in which the token at `start` begins, if the lexer has only dropped text here. The tokens
    /// after it must be found too, and no sooner than if this one stood for the item at `start`.
    pub(super) fn after_dropped_text(&self, start: Place) -> Option<usize> {
        let (item, listed) = (&self.items[start.item], &self.tokens[start.token]);
        let tokens = start.token..self.tokens.len().min(start.token + RUN);
        let end = self.find_all(tokens.clone(), item.span.start)?;
        let is_its_name =
            listed.name.is_some_and(|name| self.names[name].meaning.allows(item, self.names.kinds));
        let if_changed = || self.find_all(tokens.start + 1..tokens.end, item.span.end);
        let is_changed = is_its_name && tokens.len() > 1 && if_changed().is_some_and(|sooner| sooner < end);
        let first = self.find(start.token, item.span.start..usize::MAX, start.item)?;
        (!is_changed).then(|| self.item_at(first.start))
    }

    /// Goes on from a first text that ends at byte `at`, until a text ends where an item does.
    pub(super) fn follow(&self, start: Place, mut at: usize) -> Place {
        let mut end = start.plus(1, 1);
        loop {
            end.item = end.item.max(self.item_at(at - 1) + 1);
            let item = &self.items[end.item - 1];
            let is_done = at >= item.span.start + item.text.trim_end().len()
                || (item.is_optional() && self.run(end) == RUN);
            // Inside a token a lexer may drop signs, but what is left of a word is another's.
            let is_near = |next: &Range<usize>| {
                item.is_optional() || !self.expected.source[at..next.start].contains(char::is_alphanumeric)
            };
            match (!is_done)
                .then(|| self.find(end.token, at..item.span.end, end.item - 1))
                .flatten()
                .filter(is_near)
            {
                Some(next) => (at, end.token) = (next.end, end.token + 1),
                None => return end,
            }
        }
    }

    pub(super) fn first_end(&self, start: Place) -> Option<usize> {
        Some(self.find(start.token, self.items[start.item].span.clone(), start.item)?.end)
    }

    fn item_at(&self, byte: usize) -> usize {
        self.items.partition_point(|item| item.span.end <= byte).min(self.items.len() - 1)
    }

    /// Where the last of `tokens` ends, if each is found after the one before.
    fn find_all(&self, tokens: Range<usize>, from: usize) -> Option<usize> {
        let mut known = tokens.filter(|&token| !self.tokens[token].is_unclear());
        known.try_fold(from, |at, token| Some(self.find(token, at..usize::MAX, self.item_at(at))?.end))
    }

    /// The first place that starts in `bytes` and has the token's text, or is an item that suits the token.
    /// `item` is the first that may.
    fn find(&self, token: usize, bytes: Range<usize>, item: usize) -> Option<Range<usize>> {
        let (source, listed) = (self.expected.source, self.tokens.get(token)?);
        let last_start = bytes.end.min(bytes.start + SEARCH_BYTES).min(self.items.last()?.span.end);
        let items = (item..self.items.len()).take_while(|&item| self.items[item].span.start < last_start);
        let mut suited = items.filter(|&item| {
            self.items[item].span.start >= bytes.start
                && self.likeness(Place { item, token }) > Likeness::Possible
        });
        let whole = suited.next().map(|item| self.items[item].span.clone());

        let named_text = || self.names[listed.name?].meaning.only_text(self.names.kinds);
        let texts = listed.text.or_else(named_text).map_or(vec![], readings);
        let before = whole.as_ref().map_or(last_start, |whole| whole.start + 1);
        let piece = texts.iter().map(|text| text.trim()).filter(|text| !text.is_empty()).filter_map(|text| {
            let window = source.get(bytes.start..source.floor_char_boundary(before + text.len() - 1))?;
            // The middle of a word is no place to start, unless the last text ended there.
            let is_inside_word = |at: usize| {
                at > 0
                    && window[..at].ends_with(char::is_alphabetic)
                    && text.starts_with(char::is_alphabetic)
                    && whole.is_some()
            };
            let (at, _) = window.match_indices(text).find(|&(at, _)| !is_inside_word(at))?;
            Some(bytes.start + at..bytes.start + at + text.len())
        });
        piece.min_by_key(|piece| piece.start).or(whole)
    }
}
