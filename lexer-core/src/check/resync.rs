//! Finds where the streams agree again after a mismatch, in time that is linear over a whole listing.
//!
//! Nearby, it takes the best path through a small window. When that is poor, it jumps to the nearest run of
//! tokens that both streams have.

use super::align::{Alignment, Fit, Likeness, Streams};
use super::tally::NONE;
use crate::prelude::*;

const WINDOW: usize = 28;
const SIDE: usize = WINDOW + 1;
/// Tokens in a run that is worth jumping to.
const RUN: usize = 6;
/// Scores. A gap costs most to open, so that one mistake stays one gap.
const MATCH: i16 = 4;
const OPEN: i16 = 4;
const WIDEN: i16 = 1;
const RENAME: i16 = 4;

#[derive(Clone, Copy)]
enum Move {
    Stop,
    Pair,
    Replace,
    SkipItem,
    SkipEntry,
}

#[derive(Default)]
pub(super) struct Resync {
    /// The best score from each cell on and its first move, outside a gap and inside one.
    cells: Vec<[(i16, Move); 2]>,
    /// For each run of the reference, its hash above its first item. Sorted.
    runs: Option<Vec<usize>>,
    /// The last answer of [`Self::anchor`], which holds until it is passed.
    anchor: Option<(usize, usize)>,
}

fn hash(keys: impl Iterator<Item = u32>) -> u32 {
    keys.fold(0, |hash: u32, key| (hash.rotate_left(5) ^ key).wrapping_mul(0x9e37_79b9))
}

impl Resync {
    /// Advances the alignment by at least one item or entry.
    pub fn recover(&mut self, streams: &Streams, alignment: &mut Alignment) {
        let (item, entry) = alignment.at();
        if streams.entries[entry].text.is_some()
            && let Some((items, entries)) = [(1, 1), (1, 0), (0, 1)].into_iter().find(|(items, entries)| {
                entry + entries + RUN <= streams.entries.len()
                    && streams.runs(item + items, entry + entries, RUN)
            })
        {
            return alignment.advance(Fit::Gap, items, entries);
        }
        let is_cut = streams.items.len() - item > WINDOW || streams.entries.len() - entry > WINDOW;
        if self.fill(streams, item, entry) < WINDOW as i16 && is_cut {
            let (far_item, far_entry) = self.anchor(streams, item, entry);
            let is_far = (far_item - item).max(far_entry - entry) > WINDOW / 2;
            if is_far && far_entry < streams.entries.len() {
                return alignment.advance(Fit::Gap, far_item - item, far_entry - entry);
            }
        }
        let (mut row, mut column, mut in_gap) = (0, 0, false);
        while row.max(column) < WINDOW / 2 {
            let (fit, items, entries) = match self.cells[row * SIDE + column][usize::from(in_gap)].1 {
                Move::Stop => return,
                Move::Pair if row + column > 0 && streams.entries[entry + column].text.is_some() => return,
                Move::Pair => (Fit::Pair, 1, 1),
                Move::Replace => (Fit::Gap, 1, 1),
                Move::SkipItem => (Fit::Gap, 1, 0),
                Move::SkipEntry => (Fit::Gap, 0, 1),
            };
            let is_free = entries == 0 && streams.items[item + row].is_optional();
            in_gap = if is_free { in_gap } else { fit == Fit::Gap };
            alignment.advance(fit, items, entries);
            (row, column) = (row + items, column + entries);
        }
    }

    /// Scores the window from its far edges back, and returns the score of its near corner.
    fn fill(&mut self, streams: &Streams, item: usize, entry: usize) -> i16 {
        let (items, entries) = (&streams.items[item..], &streams.entries[entry..]);
        let (rows, columns) = (items.len().min(WINDOW), entries.len().min(WINDOW));
        self.cells.resize(SIDE * SIDE, [(0, Move::Stop); 2]);
        let mut items_left = items.len() > rows;
        for row in (0..=rows).rev() {
            let is_optional = items.get(row).is_none_or(|item| item.is_optional());
            items_left |= !is_optional;
            for column in (0..=columns).rev() {
                let at = row * SIDE + column;
                if row == rows || column == columns {
                    let is_left_over = (row == items.len() && column < entries.len())
                        || (column == entries.len() && items_left);
                    self.cells[at] =
                        [(if is_left_over { -OPEN - WIDEN } else { 0 }, Move::Stop), (0, Move::Stop)];
                    continue;
                }
                let pair = match streams.likeness(item + row, entry + column) {
                    Likeness::Same => MATCH,
                    Likeness::Likely => MATCH - 1,
                    Likeness::Possible => 1,
                    Likeness::Unlike if entries[column].text.is_none() && !is_optional => -RENAME,
                    Likeness::Unlike => i16::MIN / 2,
                };
                for (state, open) in [OPEN, 0].into_iter().enumerate() {
                    let gap = |next: usize| self.cells[next][1].0 - WIDEN - open;
                    let mut best = (self.cells[at + SIDE + 1][0].0 + pair, Move::Pair);
                    let skip_item = if is_optional { self.cells[at + SIDE][state].0 } else { gap(at + SIDE) };
                    for other in [
                        (skip_item, Move::SkipItem),
                        (gap(at + SIDE + 1), Move::Replace),
                        (gap(at + 1), Move::SkipEntry),
                    ] {
                        best = if other.0 > best.0 { other } else { best };
                    }
                    self.cells[at][state] = best;
                }
            }
        }
        self.cells[0][0].0
    }

    /// The nearest place from which a run matches, or else the ends of both streams.
    fn anchor(&mut self, streams: &Streams, item: usize, entry: usize) -> (usize, usize) {
        if let Some(anchor) = self.anchor.filter(|&(own, printed)| own >= item && printed >= entry) {
            return anchor;
        }
        let by_kind = streams.guess.is_needed();
        let item_key =
            |at: usize| if by_kind { streams.items[at].kind } else { streams.items[at].spellings[0] };
        let required: Vec<usize> = match self.runs {
            None => (0..streams.items.len()).filter(|&at| !streams.items[at].is_optional()).collect(),
            Some(_) => vec![],
        };
        // The hash gets the bits that the index leaves, so that one sort of plain numbers does.
        let shift = usize::BITS - streams.items.len().leading_zeros();
        let runs = self.runs.get_or_insert_with(|| {
            let key = |run: &[usize]| (hash(run.iter().map(|&at| item_key(at))) as usize) << shift | run[0];
            let mut runs: Vec<usize> = required.windows(RUN).map(key).collect();
            runs.sort_unstable();
            runs
        });
        let mut keys = vec![NONE; if by_kind { streams.expected.spellings.list.len() } else { 0 }];
        if by_kind {
            streams.items.iter().for_each(|item| keys[item.spellings[0] as usize] = item.kind);
        }
        let entry_key = |at: usize| {
            let entry = &streams.entries[at];
            let spelling = entry.spellings.into_iter().min().unwrap_or(NONE);
            if by_kind {
                keys.get(spelling as usize).copied().unwrap_or(streams.guess.meaning(entry.kind))
            } else {
                spelling
            }
        };
        let mut best = common_end(streams, item, entry);
        for start in entry..(streams.entries.len() + 1).saturating_sub(RUN) {
            if start - entry >= best.0 - item + best.1 - entry {
                break;
            }
            let wanted = (hash((start..start + RUN).map(entry_key)) as usize) << shift;
            let found = runs[runs.partition_point(|&run| run < (wanted | item))..].iter().take(4);
            let mut found = found.filter(|&&run| run >> shift == wanted >> shift).map(|run| run - wanted);
            if let Some(own) =
                found.find(|&own| streams.runs(own, start, RUN)).filter(|own| own + start < best.0 + best.1)
            {
                best = (own, start);
            }
        }
        *self.anchor.insert(best)
    }
}

/// Where the streams' last few tokens start to agree, which is too short a run to be found by its hash.
fn common_end(streams: &Streams, first_item: usize, first_entry: usize) -> (usize, usize) {
    let (mut item, mut entry) = (streams.items.len(), streams.entries.len());
    while item > first_item && entry > first_entry && streams.items.len() - item < 2 * RUN {
        if streams.likeness(item - 1, entry - 1) >= Likeness::Likely {
            entry -= 1;
        } else if !streams.items[item - 1].is_optional() {
            break;
        }
        item -= 1;
    }
    let uses_up_a_stream = item == first_item || entry == first_entry;
    if uses_up_a_stream { (item, entry) } else { (streams.items.len(), streams.entries.len()) }
}
