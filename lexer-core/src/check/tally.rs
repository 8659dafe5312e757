//! Numbers for texts, and counts of pairs of numbers. One map of each type keeps the WebAssembly small.

use crate::prelude::*;

/// Stands for a missing id or number.
pub(super) const NONE: u32 = u32::MAX;

/// Numbers texts in the order in which they first appear.
#[derive(Default)]
pub(super) struct Names {
    ids: HashMap<String, u32>,
    pub list: Vec<String>,
}

impl Names {
    pub fn add(&mut self, name: &str) -> u32 {
        if let Some(&id) = self.ids.get(name) {
            return id;
        }
        self.ids.insert(name.to_owned(), self.list.len() as u32);
        self.list.push(name.to_owned());
        self.list.len() as u32 - 1
    }

    pub fn id(&self, name: &str) -> u32 {
        self.ids.get(name).copied().unwrap_or(NONE)
    }

    pub fn name(&self, id: u32) -> &str {
        self.list.get(id as usize).map_or("", String::as_str)
    }
}

/// Counts pairs, and lists them in the order in which they first appear.
#[derive(Default)]
pub(super) struct Tally {
    places: HashMap<(u32, u32), u32>,
    pub rows: Vec<(u32, u32, u32)>,
}

impl Tally {
    /// Returns the pair's row.
    pub fn add(&mut self, left: u32, right: u32, count: u32) -> u32 {
        let place = *self.places.entry((left, right)).or_insert(self.rows.len() as u32);
        match self.rows.get_mut(place as usize) {
            Some(row) => row.2 += count,
            None => self.rows.push((left, right, count)),
        }
        place
    }

    pub fn row(&self, left: u32, right: u32) -> u32 {
        self.places.get(&(left, right)).copied().unwrap_or(NONE)
    }

    pub fn count(&self, left: u32, right: u32) -> u32 {
        self.rows.get(self.row(left, right) as usize).map_or(0, |row| row.2)
    }

    /// For each left under `len`, its most frequent right with their count. The first wins a tie.
    pub fn favourites(&self, len: usize) -> Vec<(u32, u32)> {
        let mut best = vec![(NONE, 0); len];
        for &(left, right, count) in &self.rows {
            if count > best[left as usize].1 {
                best[left as usize] = (right, count);
            }
        }
        best
    }
}
