//! "Did you mean…": the known word that is fewest slips of the finger away.

use crate::prelude::*;

/// No keyword or key is longer, and the bound lets the table of distances live on the stack.
const MAX_COMPARED: usize = 40;
/// A word may have one slip for every so many letters, and still be recognisable.
const LETTERS_PER_SLIP: usize = 3;
/// Beyond this, even a long word is another word.
const MAX_SLIPS: usize = 3;

/// The candidate that `word` is most likely a slip for.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let length = word.chars().count();
    let allowed = (length / LETTERS_PER_SLIP).clamp(1, MAX_SLIPS);
    let close_in_length =
        candidates.into_iter().filter(|other| other.chars().count().abs_diff(length) <= allowed);
    let scored = close_in_length.map(|other| (edit_distance(word, other), other));
    scored
        .filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, other)| other)
}

/// Optimal string alignment distance over the first characters, ignoring ASCII case: the fewest
/// insertions, deletions, replacements and swaps of neighbours. The time is the product of the lengths.
fn edit_distance(a: &str, b: &str) -> usize {
    let letters =
        |word: &str| word.chars().take(MAX_COMPARED).map(|c| c.to_ascii_lowercase()).collect::<Vec<_>>();
    let (a, b) = (letters(a), letters(b));
    // Only the last three rows of the table are needed.
    let mut rows = [[0; MAX_COMPARED + 1]; 3];
    for i in 0..=a.len() {
        let (row, above, two_above) = (i % 3, (i + 2) % 3, (i + 1) % 3);
        for j in 0..=b.len() {
            let mut cost = i + j;
            if i > 0 && j > 0 {
                let replace = rows[above][j - 1] + usize::from(a[i - 1] != b[j - 1]);
                cost = replace.min(rows[above][j] + 1).min(rows[row][j - 1] + 1);
            }
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                cost = cost.min(rows[two_above][j - 2] + 1);
            }
            rows[row][j] = cost;
        }
    }
    rows[a.len() % 3][b.len()]
}
