//! How closely a field of a listing goes with the kinds of its tokens.

use crate::expected::kinds::KindId;
use hashbrown::HashMap;

#[derive(Default)]
pub struct ByKind {
    pub kinds: usize,
    /// The later tokens that have what the first of their kind has, and those that have something else.
    pub repeats: usize,
    pub changes: usize,
}

impl ByKind {
    pub fn count<T: PartialEq>(cells: impl Iterator<Item = (KindId, T)>) -> Self {
        let (mut firsts, mut counts) = (HashMap::new(), Self::default());
        for (kind, cell) in cells {
            match firsts.get(&kind) {
                Some(first) if *first == cell => counts.repeats += 1,
                Some(_) => counts.changes += 1,
                None => {
                    firsts.insert(kind, cell);
                    counts.kinds += 1;
                }
            }
        }
        counts
    }
}
