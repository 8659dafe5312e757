//! Decides what a listing's unlabelled numbers are, by what they keep in step with.

use super::Case;
use super::entry::{COLUMN, END_COLUMN, LINE, SLOTS, UNLABELLED};
use super::expected::Item;
use super::tally::{NONE, Names, Tally};
use crate::prelude::*;

/// Line, column and end column, as in `Numbers`, and then what is not checked: a count, two offsets, a length.
const ROLES: usize = 7;

fn measures(item: &Item, count: usize) -> [i64; ROLES] {
    let (start, end) = (item.start, item.end);
    [start.line, start.column, end.column, count as u32, start.utf16, end.utf16, end.utf16 - start.utf16]
        .map(i64::from)
}

/// For each role, how many of the slot's numbers suit it; and how many there are.
fn scores(cases: &[Case], slot: usize) -> ([usize; ROLES], usize) {
    let (mut scores, mut total) = ([0; ROLES], 0);
    for case in cases {
        let mut offsets = [None; ROLES];
        let pairs = case.alignment.steps.iter().filter(|step| step.fit == super::Fit::Pair);
        for ((item, entry), step) in
            case.pairs().zip(pairs).filter(|((_, entry), _)| entry.numbers[slot] != NONE)
        {
            total += 1;
            for (role, measure) in measures(item, step.entries.start + 1).into_iter().enumerate() {
                let offset = i64::from(entry.numbers[slot]) - measure;
                // A mistake in counting moves all that follows, so keeping the last offset is as good.
                let is_steady = offsets[role].replace(offset) == Some(offset) && role != ROLES - 1;
                scores[role] += usize::from(is_steady)
                    + usize::from(is_steady || (-1..=0).contains(&offset))
                    + usize::from(offset == 0);
            }
        }
    }
    (scores, total)
}

pub(super) fn assign(cases: &mut [Case], names: &mut Names) {
    let is_used = |cases: &[Case], slot: usize| {
        cases.iter().flat_map(|case| &case.listing.entries).any(|entry| entry.numbers[slot] != NONE)
    };
    // For each role, the slot that suits it best of those that suit no other role better.
    let mut chosen = [(0, SLOTS); UNLABELLED];
    for slot in UNLABELLED..SLOTS {
        if !is_used(cases, slot) || take_as_kind(cases, slot, names) {
            continue;
        }
        let (scores, total) = scores(cases, slot);
        let best = scores.into_iter().max().unwrap_or(0);
        let suits = |&role: &usize| {
            scores[role] == best && best >= total && best > chosen[role].0 && !is_used(cases, role)
        };
        if let Some(role) = [LINE, COLUMN, END_COLUMN].into_iter().find(suits) {
            chosen[role] = (best, slot);
        }
    }
    for (role, (_, slot)) in chosen.into_iter().enumerate() {
        if slot < SLOTS && (role != END_COLUMN || is_used(cases, COLUMN)) {
            let entries = cases.iter_mut().flat_map(|case| &mut case.listing.entries);
            entries.for_each(|entry| entry.numbers[role] = entry.numbers[slot]);
        }
    }
}

/// In `258 x`, the number is the kind: nothing else is, it is no place, and each text keeps to one number.
fn take_as_kind(cases: &mut [Case], slot: usize, names: &mut Names) -> bool {
    let pairs = || cases.iter().flat_map(Case::pairs);
    let (scores, total) = scores(cases, slot);
    if pairs().any(|(_, entry)| entry.kind != NONE) || scores.iter().any(|&score| score * 2 >= total * 3) {
        return false;
    }
    let mut tally = Tally::default();
    pairs().for_each(|(item, entry)| _ = tally.add(item.kind, entry.numbers[slot], 1));
    let kinds = tally.rows.iter().map(|row| row.0 as usize + 1).max().unwrap_or(0);
    let usual: u32 = tally.favourites(kinds).iter().map(|(_, count)| count).sum();
    let is_kind = tally.rows.len() < total && usual as usize * 10 >= total * 9;
    for entry in cases.iter_mut().flat_map(|case| &mut case.listing.entries).filter(|_| is_kind) {
        entry.kind = names.add(&entry.numbers[slot].to_string());
    }
    is_kind
}
