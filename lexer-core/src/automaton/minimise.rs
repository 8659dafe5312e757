//! Hopcroft's minimisation.

use super::{DEAD, Outcome, START, State, Table};
use crate::prelude::*;

/// The states, arranged so that each block is one stretch of `order`, its marked states first.
struct Partition {
    order: Vec<usize>,
    place: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Range<usize>>,
    marked: Vec<usize>,
    touched: Vec<usize>,
}

impl Partition {
    fn new(states: usize) -> Self {
        let order: Vec<usize> = (0..states).collect();
        let blocks = Vec::from_iter(core::iter::once(0..states));
        Self {
            place: order.clone(),
            order,
            block_of: vec![0; states],
            blocks,
            marked: vec![0],
            touched: vec![],
        }
    }

    /// Splits every block into the states listed and the others. The smaller part becomes a new block.
    fn split(&mut self, states: &[State]) {
        for state in states.iter().map(|&state| state as usize) {
            let block = self.block_of[state];
            let front = self.blocks[block].start + self.marked[block];
            let displaced = self.order[front];
            self.order.swap(front, self.place[state]);
            self.place.swap(state, displaced);
            self.touched.extend((self.marked[block] == 0).then_some(block));
            self.marked[block] += 1;
        }
        while let Some(block) = self.touched.pop() {
            let Range { start, end } = self.blocks[block];
            let middle = start + core::mem::take(&mut self.marked[block]);
            if middle < end {
                let (small, large) = if middle - start <= end - middle {
                    (start..middle, middle..end)
                } else {
                    (middle..end, start..middle)
                };
                self.order[small.clone()].iter().for_each(|&state| self.block_of[state] = self.blocks.len());
                self.blocks[block] = large;
                self.blocks.push(small);
                self.marked.push(0);
            }
        }
    }
}

pub(super) fn minimise(table: &Table, outcomes: &[Outcome]) -> (Table, Vec<Outcome>) {
    let mut partition = Partition::new(table.len());
    let mut by_outcome: HashMap<Outcome, Vec<State>> = HashMap::new();
    let mut incoming: Vec<Vec<(State, u16)>> = vec![vec![]; table.len()];
    for state in 0..table.len() as State {
        by_outcome.entry(outcomes[state as usize]).or_default().push(state);
        for (class, &next) in table.row(state).iter().enumerate() {
            incoming[next as usize].push((state, class as u16));
        }
    }
    // Rules that match nothing still need a start state beside the dead one.
    if by_outcome.len() == 1 {
        partition.split(&[START]);
    }
    by_outcome.values().for_each(|states| partition.split(states));

    // Every new block is the smaller half of a split, so the blocks are their own work list.
    let mut sources: Vec<Vec<State>> = vec![vec![]; table.classes];
    let mut splitter = 1;
    while let Some(block) = partition.blocks.get(splitter) {
        for &(state, class) in partition.order[block.clone()].iter().flat_map(|&state| &incoming[state]) {
            sources[class as usize].push(state);
        }
        for states in &mut sources {
            partition.split(states);
            states.clear();
        }
        splitter += 1;
    }

    // Numbering in the old order keeps the dead and start states first, and the result deterministic.
    let mut number = vec![None; partition.blocks.len()];
    let mut kept: Vec<State> = vec![];
    for state in 0..table.len() {
        number[partition.block_of[state]].get_or_insert_with(|| {
            kept.push(state as State);
            (kept.len() - 1) as State
        });
    }
    let renumber = |&state: &State| number[partition.block_of[state as usize]].unwrap_or(DEAD);
    let next = kept.iter().flat_map(|&state| table.row(state)).map(renumber).collect();
    (Table { classes: table.classes, next }, kept.iter().map(|&state| outcomes[state as usize]).collect())
}
