//! Finds where the streams agree again after a mismatch.
//!
//! Myers' algorithm takes O(ND) for N tokens with D differences, which is quadratic for a lexer that is
//! often wrong. So it runs on a window of fixed size. A gap too long for the window is found by a plain
//! search for a run of fitting tokens, and all such searches share a budget that is linear in the listing.

use super::likeness::Likeness;
use super::streams::{Place, RUN, Streams};
use similar::DiffOp;
use similar::algorithms::{Capture, myers};

const WINDOW: usize = 24;
/// Unrelated programs have short runs in common, such as `) ; }`, but hardly one of this length.
const DISTANT_RUN: usize = 16;
/// The budget of the searches, for each token of both streams.
pub const SEARCH_STEPS_PER_TOKEN: usize = 8;

struct WindowItem(usize);

struct WindowToken<'a, 'b>(&'a Streams<'b>, usize);

impl PartialEq<WindowItem> for WindowToken<'_, '_> {
    fn eq(&self, item: &WindowItem) -> bool {
        self.0.likeness(Place { item: item.0, token: self.1 }) > Likeness::Unlike
    }
}

/// What to do after a mismatch.
pub enum Resync {
    /// All up to here is one gap.
    Gap(Place),
    /// The streams have little in common here. These pairs are all there is up to `end`.
    Scattered { pairs: Vec<Place>, end: Place },
}

impl Streams<'_> {
    pub(super) fn resync(&self, start: Place, search_steps: &mut usize) -> Resync {
        let required = std::iter::successors(Some(start.item), |&item| Some(self.next_required(item + 1)));
        let items: Vec<_> =
            required.take_while(|&item| item < self.items.len()).take(WINDOW).map(WindowItem).collect();
        let tokens: Vec<_> =
            (start.token..self.tokens.len()).take(WINDOW).map(|at| WindowToken(self, at)).collect();
        let mut capture = Capture::new();
        let Ok(()) = myers::diff(&mut capture, &items, 0..items.len(), &tokens, 0..tokens.len());
        let mut pairs = vec![];
        for operation in capture.ops() {
            if let &DiffOp::Equal { old_index, new_index, len } = operation {
                pairs.extend(
                    (0..len)
                        .map(|at| Place { item: items[old_index + at].0, token: tokens[new_index + at].1 }),
                );
            }
        }

        let is_all = items.len() < WINDOW && tokens.len() < WINDOW;
        let is_good = pairs.len() * 3 >= WINDOW * 2;
        let the_end = Place { item: self.items.len(), token: self.tokens.len() };
        if is_all || is_good {
            return Resync::Gap(pairs.first().copied().unwrap_or(the_end));
        }
        if let Some(distant) = self.distant_run(start, search_steps) {
            // Most of a window that starts well is poor only because a long gap comes later in it.
            let is_near = |first: &&Place| self.run(**first) == RUN;
            return Resync::Gap(pairs.first().filter(is_near).copied().unwrap_or(distant));
        }
        // The far half of a window is aligned without knowing what follows, so it is left for the next.
        let end = Place {
            item: items.get(WINDOW / 2).map_or(the_end.item, |item| item.0),
            token: tokens.get(WINDOW / 2).map_or(the_end.token, |token| token.1),
        };
        pairs.retain(|pair| pair.item < end.item && pair.token < end.token);
        Resync::Scattered { end: pairs.last().map_or(end, |last| last.plus(1, 1)), pairs }
    }

    /// The nearest place where a long run fits, if only items or only tokens are passed over.
    fn distant_run(&self, start: Place, steps: &mut usize) -> Option<Place> {
        let farthest = (self.items.len() - start.item).max(self.tokens.len() - start.token);
        for distance in 1..farthest {
            *steps = steps.checked_sub(1)?;
            let is_inside = |place: &Place| place.item < self.items.len() && place.token < self.tokens.len();
            let is_run = |place: &Place| self.run_up_to(*place, DISTANT_RUN) == DISTANT_RUN;
            let found =
                [start.plus(distance, 0), start.plus(0, distance)].into_iter().filter(is_inside).find(is_run);
            if found.is_some() {
                return found;
            }
        }
        None
    }
}
