//! Each use of `core`'s sorts with a new type or closure adds kilobytes to the WebAssembly. This shares one.

use crate::prelude::*;

/// A stable sort of fewer than 2³² items.
pub fn sort_by_number<T>(items: &mut [T], key: impl Fn(&T) -> u32) {
    let mut order: Vec<u64> =
        (0..).zip(&*items).map(|(index, item)| u64::from(key(item)) << 32 | index).collect();
    order.sort_unstable();
    // `order` now says where each item comes from. Follow each cycle once, marking its places as settled.
    for first in 0..items.len() {
        let mut place = first;
        loop {
            let origin = core::mem::replace(&mut order[place], place as u64) as u32 as usize;
            if origin == first {
                break;
            }
            items.swap(place, origin);
            place = origin;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_stable_sort() {
        for length in 0..100u32 {
            let mut items: Vec<(u32, u32)> = (0..length).map(|n| (n * n * length % 23, n)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            sort_by_number(&mut items, |item| item.0);
            assert_eq!(items, expected);
        }
    }
}
