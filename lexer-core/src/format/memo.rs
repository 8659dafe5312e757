//! Remembers what was worked out for a token, since a program uses the same few again and again.

use crate::prelude::*;
use core::hash::Hash;

/// Bounds the memory for a text whose tokens all differ.
const MAX_REMEMBERED: usize = 4096;

pub(super) struct Memo<Key, Value>(HashMap<Key, Value>);

impl<Key: Eq + Hash, Value> Memo<Key, Value> {
    pub fn new() -> Self {
        Self(HashMap::default())
    }

    pub fn get(&mut self, key: Key, work_out: impl FnOnce() -> Value) -> &Value {
        if self.0.len() == MAX_REMEMBERED {
            self.0.clear();
        }
        self.0.entry(key).or_insert_with(work_out)
    }
}
