//! Text before it is scanned: encodings, positions and facts about characters.

pub mod encoding;
mod math_letters;
pub mod position;
pub mod show;
pub mod unicode;

use crate::prelude::*;

const MAX_COMPARED: usize = 40;

pub fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r')
}

/// The candidate that `word` is most likely a slip for.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let length = word.chars().count();
    let allowed = (length / 3).clamp(1, 3);
    let close_in_length =
        candidates.into_iter().filter(|other| other.chars().count().abs_diff(length) <= allowed);
    let scored = close_in_length.map(|other| (edit_distance(word, other), other));
    scored
        .filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, other)| other)
}

/// Optimal string alignment distance over the first characters, ignoring ASCII case.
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
