//! The automaton packed for speed: the end of one token and the start of the next are one transition.
//!
//! ```text
//! columns[byte | (next byte & 0x3f) << 8]     Two bytes tell the class of nearly every character.
//!    │
//!    │      INSIDE  RARE   class 0  class 1 …   INSIDE: a later byte of a character; the state stays.
//!    ▼    ┌───────┬──────┬────────┬────────┬    RARE: two bytes do not tell the class; always a trap.
//! START   │       │      │        │        │
//! state 2 │       │      │  step  │        │    step.ended: the rule of the token that ends before
//! …       │       │      │        │        │                this character, or NO_RULE
//!                                               step.next:  under SKIP, where the next row starts
//!                                                           SKIP + n, go on as `skips[n]` says
//!                                                           TRAP, the token needs the plain scanner
//! ```
//!
//! `SKIP` and `TRAP` lie past the last row, so the bounds check of the next step is the only test for them.

use super::{Alphabet, Automaton, DEAD, RuleId, START, State};
use crate::prelude::*;

pub const NO_RULE: RuleId = RuleId::MAX;
const SKIP: u16 = 0xf000;
const TRAP: u16 = u16::MAX;

const INSIDE: u8 = 0;
const RARE: u8 = 1;
const FIRST_CLASS: usize = 2;
const PAIRS: usize = 256 * 64;

#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub next: u16,
    pub ended: RuleId,
}

/// A state that only a few bytes leave, such as the inside of a comment.
#[derive(Clone, Copy, Debug)]
pub struct Skip {
    pub row: u16,
    pub exits: [u8; 3],
}

#[derive(Clone, Debug)]
pub struct Packed {
    columns: Box<[u8; PAIRS]>,
    /// The start state's row comes first.
    pub steps: Vec<Step>,
    skips: Vec<Skip>,
}

impl Packed {
    /// States are numbered by their distance from the start. Those that do not fit under `SKIP` become traps,
    /// which bounds the table at 240 KiB.
    pub fn new(automaton: &Automaton, changes_mode: impl Fn(RuleId) -> bool) -> Self {
        let Automaton { alphabet, table, outcomes, .. } = automaton;
        let width = (FIRST_CLASS + alphabet.len()).min(256);
        let states = START..table.len().min(SKIP as usize / width) as State;
        let row_of = |state: State| (state - START) * width as u16;

        let mut skips = vec![];
        let mut entrances = vec![TRAP; table.len()];
        let ascii_members = ascii_members(alphabet);
        for state in states.clone().filter(|&state| outcomes[state as usize].opens.is_none()) {
            entrances[state as usize] = match exits(table.row(state), state, &ascii_members) {
                Some(exits) if skips.len() < usize::from(TRAP - SKIP) => {
                    skips.push(Skip { row: row_of(state), exits });
                    SKIP + skips.len() as u16 - 1
                }
                _ => row_of(state),
            };
        }

        let mut steps = Vec::with_capacity(states.len() * width);
        for state in states {
            let going_on = |next| Step { next, ended: NO_RULE };
            let accepted = outcomes[state as usize].accepts.filter(|&rule| !changes_mode(rule));
            steps.extend([going_on(row_of(state)), going_on(TRAP)]);
            let targets = table.row(state).iter().zip(table.row(START)).take(width - FIRST_CLASS);
            steps.extend(targets.map(|(&next, &afresh)| match accepted {
                Some(ended) if next == DEAD => Step { next: entrances[afresh as usize], ended },
                _ => going_on(entrances[next as usize]),
            }));
        }
        Self { columns: columns(alphabet), steps, skips }
    }

    #[inline(always)]
    pub fn column(&self, pair: [u8; 2]) -> usize {
        self.columns[u16::from_le_bytes(pair) as usize % PAIRS].into()
    }

    /// What a step's `next` stands for, unless it is a row or the trap.
    #[inline]
    pub fn skip(&self, next: usize) -> Option<Skip> {
        self.skips.get(next.checked_sub(SKIP.into())?).copied()
    }
}

fn columns(alphabet: &Alphabet) -> Box<[u8; PAIRS]> {
    let mut columns = Box::new([INSIDE; PAIRS]);
    for (second, columns) in (0u32..).zip(columns.chunks_mut(256)) {
        for first in (0..0x80).chain(0xc2..=0xf4) {
            let (prefix, unknown_bits) = match first {
                ..0x80 => (first, 0),
                0x80..0xe0 => ((first & 0x1f) << 6 | second, 0),
                0xe0..0xf0 => ((first & 0x0f) << 6 | second, 6),
                _ => ((first & 0x07) << 6 | second, 12),
            };
            let class = char::from_u32(prefix << unknown_bits)
                .and_then(|lowest| alphabet.shared_class(lowest, 1 << unknown_bits));
            columns[first as usize] =
                class.and_then(|class| u8::try_from(FIRST_CLASS + class).ok()).unwrap_or(RARE);
        }
    }
    columns
}

/// The characters of each class that is all ASCII.
fn ascii_members(alphabet: &Alphabet) -> Vec<Option<Vec<u8>>> {
    let mut members = vec![Some(vec![]); alphabet.len()];
    alphabet.classes_beyond_ascii().for_each(|class| members[class] = None);
    for byte in 0..0x80u8 {
        members[alphabet.class(byte.into())].iter_mut().for_each(|bytes| bytes.push(byte));
    }
    members
}

/// The bytes that leave `state`, if `memchr3` can look for them.
fn exits(row: &[State], state: State, ascii_members: &[Option<Vec<u8>>]) -> Option<[u8; 3]> {
    let mut exits = vec![];
    for (_, members) in row.iter().zip(ascii_members).filter(|&(&next, _)| next != state) {
        exits.extend(members.as_ref().filter(|members| exits.len() + members.len() <= 3)?);
    }
    let first = *exits.first()?;
    Some(core::array::from_fn(|index| exits.get(index).copied().unwrap_or(first)))
}
