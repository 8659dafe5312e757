//! Maximal munch in linear time.
//!
//! To find the longest match, an automaton reads on until it is stuck, and then backs up. That can be quadratic:
//! with the rules `a` and `a*b`, each token of `aaa…` reads to the end of the text.
//!
//! The cure is from Reps, *"Maximal-munch" tokenization in linear time*. What an automaton will find depends only
//! on its state and its offset. So what was found from each such pair beyond the token's end is remembered, and
//! a later walk that comes to the same pair stops there. Reps needs to remember only failures. With trailing
//! context, a match can lie beyond the token too.
//!
//! No pair is walked twice, so the time is O(states · length). To save memory, pairs are kept only at
//! checkpoints, which costs a walk the way to the next one.

use crate::machine::{Automaton, Outcome, RuleId, StateId};
use crate::prelude::*;

/// Most tokens are shorter than this many bytes, and so never touch the memo.
const FIRST_STRIDE: usize = 16;
/// The memo has room for a pair for every so many bytes of text: four states at each of the first checkpoints.
const BYTES_PER_PAIR: usize = 4;
/// So that a short text never has to thin its checkpoints.
const MIN_CAPACITY: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Match {
    pub rule: RuleId,
    pub end: usize,
}

/// The longer match, or of two as long the one of the earlier rule.
#[inline(always)]
pub fn better(one: Option<Match>, other: Option<Match>) -> Option<Match> {
    match (one, other) {
        (Some(a), Some(b)) if b.end > a.end || (b.end == a.end && b.rule < a.rule) => other,
        (None, _) => other,
        _ => one,
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    state: StateId,
    offset: u32,
}

/// A pair that the last walk has passed, with the best match from there up to the next one.
struct Passed {
    pair: Pair,
    best: Option<Match>,
}

pub struct Walk {
    pub best: Option<Match>,
    /// How far the automaton has read.
    pub stop: usize,
}

/// Walks of one automaton over one text.
pub struct Muncher<'a> {
    automaton: &'a Automaton,
    source: &'a str,
    memo: HashMap<Pair, Option<Match>>,
    trail: Vec<Passed>,
    /// The distance between checkpoints: a power of two, which doubles whenever the memo is full.
    stride: usize,
}

impl<'a> Muncher<'a> {
    pub fn new(automaton: &'a Automaton, source: &'a str) -> Self {
        Self { automaton, source, memo: HashMap::default(), trail: vec![], stride: FIRST_STRIDE }
    }

    /// Reads from `start` for as long as it can lead to a match. After each character, `match_at` tells what
    /// the state's outcome is worth at that offset. Its answer must not depend on `start`.
    ///
    /// Without the lines on `trail` and `remembered`, which only save time, it is the textbook's loop.
    #[inline]
    pub fn walk(&mut self, start: usize, mut match_at: impl FnMut(Outcome, usize) -> Option<Match>) -> Walk {
        self.trail.clear();
        let (mut state, mut at, mut best) = (StateId::START, start, None);
        for c in self.source[start..].chars() {
            state = self.automaton.step(state, c);
            if state == StateId::DEAD {
                break;
            }
            let before = at;
            at += c.len_utf8();
            // The offsets differ in a bit as high as the stride's if they lie across a multiple of it.
            let is_checkpoint = before ^ at >= self.stride;
            let remembered = if is_checkpoint { self.pass_checkpoint(state, at) } else { None };
            let found = match remembered {
                Some(found) => found,
                None => match_at(self.automaton.outcome(state), at),
            };
            best = better(best, found);
            if let [.., last] = self.trail.as_mut_slice() {
                last.best = better(last.best, found);
            }
            if remembered.is_some() {
                break;
            }
        }
        Walk { best, stop: at }
    }

    /// The first offset from `at` on whose character can start a match, or else the end of the text.
    pub fn next_possible_start(&self, mut at: usize) -> usize {
        for c in self.source[at..].chars() {
            if self.automaton.step(StateId::START, c) != StateId::DEAD {
                break;
            }
            at += c.len_utf8();
        }
        at
    }

    /// If an earlier walk came by, gives what it found from here, which may be no match.
    fn pass_checkpoint(&mut self, state: StateId, offset: usize) -> Option<Option<Match>> {
        let pair = Pair { state, offset: offset as u32 };
        self.trail.push(Passed { pair, best: None });
        self.memo.get(&pair).copied()
    }

    /// Remembers the part of the last walk that lies beyond `resume`, where the next walk may start.
    #[inline]
    pub fn remember_beyond(&mut self, resume: usize) {
        // A single pair is cheaper to walk again than to store.
        if matches!(self.trail.as_slice(), [.., second_last, _] if second_last.pair.offset as usize > resume)
        {
            self.store_beyond(resume);
        }
    }

    #[cold]
    fn store_beyond(&mut self, resume: usize) {
        let mut best = None;
        for passed in self.trail.iter().rev().take_while(|passed| passed.pair.offset as usize > resume) {
            best = better(passed.best, best);
            self.memo.insert(passed.pair, best);
        }
        while self.memo.len() > MIN_CAPACITY + self.source.len() / BYTES_PER_PAIR {
            self.stride *= 2;
            // A checkpoint lies at the end of the character that crosses a multiple of the stride.
            self.memo.retain(|pair, _| pair.offset as usize % self.stride < char::MAX_LEN_UTF8);
        }
    }
}
