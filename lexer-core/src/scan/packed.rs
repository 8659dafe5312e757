//! The automaton packed for speed: the end of one token and the start of the next are one transition.
//!
//! Where the automaton would die just after a match, the table ends the token and takes the start state's step
//! in its place. Where it cannot know, it _traps_: it gives up on the token, and the matcher takes it.
//!
//! ```text
//! columns[byte | (next byte & 0x3f) << 8]     Two bytes tell the class of nearly every character.
//!    │
//!    │      INSIDE  RARE   class 0  class 1 …   INSIDE: a later byte of a character; the state stays.
//!    ▼    ┌───────┬──────┬────────┬────────┬    RARE: two bytes do not tell the class; always a trap.
//! START   │       │      │        │        │
//! state 2 │       │      │  step  │        │    step.ended: the rule of the token that ends before
//! …       │       │      │        │        │                this character, or NO_TOKEN
//!                                               step.next:  under SKIP, where the next row starts
//!                                                           SKIP + n, go on as `skips[n]` says
//!                                                           TRAP, the token needs the matcher
//! ```
//!
//! `SKIP` and `TRAP` lie past the last row, so the bounds check of the next step is the only test for them.
//!
//! Backing up, unmatched characters, kept text, changes of mode and every ending but the plain one all trap.

use crate::id::{Id, IdVec};
use crate::machine::{Alphabet, Automaton, ClassId, CompiledMode, Ending, Machine, RuleId, StateId};
use crate::prelude::*;

/// Not an `Option`, since the hot loop writes the rule before it knows whether there is one.
pub const NO_TOKEN: RuleId = RuleId::MAX;
/// Leaves 4,095 numbers for skips, and bounds the table at 240 KiB.
const SKIP: u16 = 0xf000;
const TRAP: u16 = u16::MAX;

const INSIDE: u8 = 0;
const RARE: u8 = 1;
const FIRST_CLASS: usize = 2;
/// A column's number is one byte. Classes that get none count as `RARE`.
const MAX_WIDTH: usize = 256;
/// Any byte, with the six bits that a continuation byte carries.
const PAIRS: usize = 256 * 64;
/// As many as `memchr3` looks for at once.
const MAX_EXITS: usize = 3;

#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub next: u16,
    pub ended: RuleId,
}

/// A state that only a few bytes leave, such as the inside of a comment.
#[derive(Clone, Copy, Debug)]
pub struct Skip {
    pub row: u16,
    pub exits: [u8; MAX_EXITS],
}

#[derive(Clone, Debug)]
pub struct PackedTable {
    columns: Box<[u8; PAIRS]>,
    steps: Vec<Step>,
    skips: Vec<Skip>,
}

impl PackedTable {
    /// States are numbered by their distance from the start. Those that do not fit under `SKIP` become traps.
    pub fn new(mode: &CompiledMode, machine: &Machine) -> Self {
        let Automaton { alphabet, minimal, .. } = &mode.automaton;
        let width = (FIRST_CLASS + alphabet.class_count()).min(MAX_WIDTH);
        let states = minimal.states().take(SKIP as usize / width).skip(StateId::START.index());
        let row_of = |state: StateId| ((state.index() - StateId::START.index()) * width) as u16;

        let mut skips = vec![];
        // The `next` of a step that leads to each state.
        let mut entrances = minimal.labels().map(|_| TRAP);
        let ascii_members = ascii_members(alphabet);
        for state in states.clone().filter(|&state| minimal.labels()[state].opens.is_none()) {
            entrances[state] = match exits(minimal.row(state), state, &ascii_members) {
                Some(exits) if skips.len() < usize::from(TRAP - SKIP) => {
                    skips.push(Skip { row: row_of(state), exits });
                    SKIP + skips.len() as u16 - 1
                }
                _ => row_of(state),
            };
        }

        let plain_tokens = plain_tokens(mode, machine);
        let mut steps = Vec::with_capacity(states.clone().count() * width);
        for state in states {
            let going_on = |next| Step { next, ended: NO_TOKEN };
            steps.extend([going_on(row_of(state)), going_on(TRAP)]);
            let targets =
                minimal.row(state).iter().zip(minimal.row(StateId::START)).take(width - FIRST_CLASS);
            steps.extend(targets.map(|(&next, &from_start)| match plain_tokens[state] {
                Some(ended) if next == StateId::DEAD => Step { next: entrances[from_start], ended },
                _ => going_on(entrances[next]),
            }));
        }
        Self { columns: columns(alphabet), steps, skips }
    }

    /// The start state's row comes first.
    #[inline(always)]
    pub fn steps(&self) -> &[Step] {
        self.steps.as_slice()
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

/// The rule that each state accepts, if its token is the whole match and the same automaton finds the next one.
fn plain_tokens(mode: &CompiledMode, machine: &Machine) -> IdVec<StateId, Option<RuleId>> {
    let is_plain = |&id: &RuleId| {
        let rule = &machine.rules[id];
        let is_whole_match = matches!(rule.ending, Ending::WithPattern) && !rule.action.keeps();
        is_whole_match && rule.action.mode_change.is_none() && id != machine.unmatched
    };
    let automaton = &mode.automaton;
    let mut tokens = automaton.minimal.labels().map(|outcome| outcome.accepts.filter(is_plain));
    for state in automaton.minimal.states().filter(|_| mode.at_line_start.is_some()) {
        for &line_break in &machine.line_ends {
            tokens[automaton.step(state, line_break)] = None;
        }
    }
    tokens
}

/// Decodes as much of UTF-8 as two bytes tell.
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
                class.and_then(|class| u8::try_from(FIRST_CLASS + class.index()).ok()).unwrap_or(RARE);
        }
    }
    columns
}

/// The characters of each class that is all ASCII.
fn ascii_members(alphabet: &Alphabet) -> IdVec<ClassId, Option<Vec<u8>>> {
    let mut members: IdVec<ClassId, _> = vec![Some(vec![]); alphabet.class_count()].into();
    for (range, class) in alphabet.ranges() {
        match &mut members[class] {
            Some(bytes) if range.end().is_ascii() => bytes.extend(range.map(|c| c as u8)),
            beyond_ascii => *beyond_ascii = None,
        }
    }
    members
}

/// The bytes that leave `state`, if `memchr3` can look for them.
fn exits(
    row: &[StateId],
    state: StateId,
    ascii_members: &IdVec<ClassId, Option<Vec<u8>>>,
) -> Option<[u8; MAX_EXITS]> {
    let mut exits = vec![];
    for (_, members) in row.iter().zip(ascii_members.iter()).filter(|&(&next, _)| next != state) {
        exits.extend(members.as_ref().filter(|members| exits.len() + members.len() <= MAX_EXITS)?);
    }
    let first = *exits.first()?;
    Some(core::array::from_fn(|index| exits.get(index).copied().unwrap_or(first)))
}
