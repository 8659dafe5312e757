//! When JFlex 1.7 negates a pattern, it can take a state on a loop for dead, so `!(!((a|ab)* c))` misses `abac`. It
//! never loses a state that accepts, so the usual `!([^]* "*/" [^]*)` is safe.

use lexer_core::rules::{Pattern, TableRow};

/// Whether the automaton of a complement has a state that does not accept, on a loop or after one.
pub fn may_lose_states(complement: &Pattern) -> bool {
    match complement {
        Pattern::Repeat { inner, .. } => may_lose_states(inner),
        Pattern::Table(rows) => {
            rows.iter().zip(edges_from_loops(rows)).any(|(row, count)| count > 0 && !row.accepts)
        }
        _ => false,
    }
}

/// How many edges into each row are left after Kahn's topological sort, which gets stuck at loops.
fn edges_from_loops(rows: &[TableRow]) -> Vec<usize> {
    let mut incoming = vec![0; rows.len()];
    rows.iter().flat_map(|row| &row.edges).for_each(|&(_, target)| incoming[target] += 1);
    let mut free = Vec::from_iter((0..rows.len()).filter(|&row| incoming[row] == 0));
    while let Some(row) = free.pop() {
        for &(_, target) in &rows[row].edges {
            incoming[target] -= 1;
            free.extend((incoming[target] == 0).then_some(target));
        }
    }
    incoming
}
