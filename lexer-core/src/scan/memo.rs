//! Remembers the pairs of state and position from which no match was found, as in Reps's
//! "Maximal-munch" tokenization in linear time. Only positions at checkpoints are kept.

use crate::prelude::*;

pub struct Memo {
    failed: HashSet<(u32, u32)>,
    /// The pairs passed since the last match, which have failed if no other match comes.
    trail: Vec<(u32, u32)>,
    /// A power of two. It doubles when the set is full, which bounds memory by the text's length.
    stride: usize,
    capacity: usize,
}

impl Memo {
    pub fn new(source_len: usize) -> Self {
        Self { failed: HashSet::new(), trail: vec![], stride: 16, capacity: 4096 + source_len / 4 }
    }

    /// Notes a step over `character` into `state`, and tells whether going on is known to be in vain.
    #[inline]
    pub fn is_hopeless(&mut self, state: u32, character: Range<usize>) -> bool {
        if character.start ^ character.end < self.stride {
            return false;
        }
        let pair = (state, character.end as u32);
        self.trail.push(pair);
        !self.failed.is_empty() && self.failed.contains(&pair)
    }

    #[inline]
    pub fn matched(&mut self) {
        self.trail.clear();
    }

    #[inline]
    pub fn stopped(&mut self) {
        // A single pair is cheaper to walk again than to store.
        if self.trail.len() > 1 {
            self.remember();
        }
        self.trail.clear();
    }

    #[cold]
    fn remember(&mut self) {
        self.failed.extend(&self.trail);
        while self.failed.len() > self.capacity {
            self.stride *= 2;
            self.failed.retain(|&(_, at)| at as usize % self.stride < 4);
        }
    }
}
