//! Puts findings or edits in the order of the text.

use crate::prelude::*;
use alloc::collections::BinaryHeap;

/// Items with one start keep their order. It is a heapsort, which is less to download than the standard sort.
pub(super) fn in_order<T: Clone>(items: Vec<T>, start: fn(&T) -> usize) -> Vec<T> {
    if items.is_sorted_by_key(start) {
        return items;
    }
    let heap: BinaryHeap<(usize, usize)> = items.iter().map(start).zip(0..).collect();
    heap.into_sorted_vec().into_iter().map(|(_, index)| items[index].clone()).collect()
}
