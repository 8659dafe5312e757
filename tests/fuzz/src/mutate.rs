//! Changes a text by whole pieces. Most of the result is still valid, so it gets past a parser's first checks.

use crate::dictionary::{NUMBERS, one_of, special_word, with_look_alikes};
use crate::pieces::Piece;
use fastrand::Rng;

/// Stands between the parts of an input, such as a source and its listing. It is ASCII's record separator.
pub const PART_BREAK: char = '\u{1e}';
/// A piece is repeated up to this size. A longer input would be cut off anyway.
const MAX_REPEATED_BYTES: usize = 8000;

/// What is put into a target's inputs, beside the dictionary.
#[derive(Default)]
pub struct Material {
    /// Half of the pieces come from these, however many `donors` there are.
    pub seeds: Vec<String>,
    /// Other texts to take pieces from.
    donors: Vec<String>,
    words: Vec<String>,
}

impl Material {
    pub fn new(donors: Vec<String>, words: Vec<String>) -> Self {
        Self { seeds: vec![], donors, words }
    }

    fn piece(&self, piece: Piece, random: &mut Rng) -> String {
        let donors = if random.bool() { &self.seeds } else { &self.donors };
        let donor = random.choice(donors).map_or("", String::as_str);
        donor[piece.somewhere_in(donor, random)].to_owned()
    }

    fn word(&self, random: &mut Rng) -> String {
        match random.choice(&self.words) {
            Some(word) if random.bool() => word.clone(),
            // Some faults take several odd characters in a row.
            _ => (0..random.choice([1, 1, 1, 2, 3, 6]).unwrap()).map(|_| special_word(random)).collect(),
        }
    }
}

/// Changes one part, and a longer one more often.
pub fn mutated(input: &str, material: &Material, random: &mut Rng) -> String {
    let at = input.floor_char_boundary(random.usize(..=input.len()));
    let mut parts = Vec::from_iter(input.split(PART_BREAK).map(str::to_owned));
    let chosen = if random.u8(..4) == 0 {
        random.usize(..parts.len())
    } else {
        input[..at].matches(PART_BREAK).count()
    };
    parts[chosen] = mutated_part(&parts[chosen], material, random);
    parts.join(&PART_BREAK.to_string())
}

fn mutated_part(text: &str, material: &Material, random: &mut Rng) -> String {
    let piece = Piece::any(random);
    let place = piece.somewhere_in(text, random);
    let (before, old, after) = (&text[..place.start], &text[place.clone()], &text[place.end..]);
    let with = |new: &str| [before, new, after].concat();
    match random.u8(..32) {
        0..3 => with(""),
        3 => with(&old.repeat(2)),
        4 => with(&old.repeat(random.usize(3..300).min(MAX_REPEATED_BYTES / old.len().max(1)))),
        5..7 => {
            let other = piece.somewhere_in(after, random);
            [before, &after[other.clone()], &after[..other.start], old, &after[other.end..]].concat()
        }
        7..10 => with(&text[piece.somewhere_in(text, random)]),
        10..14 => with(&material.piece(piece, random)),
        14..18 => with(&(material.piece(piece, random) + old)),
        18..21 => with(&material.word(random)),
        21..25 => with(&(material.word(random) + old)),
        25 => with(&[&material.word(random), old, &material.word(random)].concat()),
        26 => with(&with_look_alikes(old, random)),
        27 => with_next_number(text, place.start, one_of(NUMBERS, random)),
        // A name stays declared, and a listing keeps one layout, if it changes everywhere.
        28 if !old.is_empty() => text.replace(old, &material.word(random)),
        // Faults gather at the two ends of a text.
        29 => material.word(random) + text,
        30 => [text, &material.word(random)].concat(),
        // What is cut off stays lost, so this is rare, and most inputs keep a real size.
        _ => random.choice([before, after, text, text]).unwrap().to_owned() + old,
    }
}

fn with_next_number(text: &str, from: usize, number: &str) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    let start = text[from..].find(is_digit).map_or(from, |found| from + found);
    [&text[..start], number, text[start..].trim_start_matches(is_digit)].concat()
}
