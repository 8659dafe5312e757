//! Finds the whole pieces of a text. All our notations are made of these, so one mutator serves them all.

use fastrand::Rng;
use std::ops::Range;

#[derive(Clone, Copy)]
pub enum Piece {
    Character,
    /// A word, a number or a sign.
    Token,
    /// What stands between quotes or brackets: a string, a pattern, a class or an action.
    Inside,
    /// The same with its quotes or brackets.
    Group,
    /// A rule of flex, a key with its value, or a token of a listing.
    Line,
    /// Lines up to an empty one, such as a `[[rule]]`.
    Paragraph,
}

impl Piece {
    pub fn any(random: &mut Rng) -> Self {
        use Piece::*;
        random.choice([Character, Token, Token, Token, Inside, Group, Line, Line, Paragraph]).unwrap()
    }

    /// The place of one such piece, which is empty if the text has none there.
    pub fn somewhere_in(self, text: &str, random: &mut Rng) -> Range<usize> {
        let at = text.floor_char_boundary(random.usize(..=text.len()));
        match self {
            Self::Character => at..text.ceil_char_boundary(at + 1),
            Self::Token => token(text, at),
            Self::Inside => group(text, at).map_or(at..at, |group| group.start + 1..group.end - 1),
            Self::Group => group(text, at).unwrap_or(at..at),
            Self::Line => up_to("\n", text, at),
            Self::Paragraph => up_to("\n\n", text, at),
        }
    }
}

fn token(text: &str, at: usize) -> Range<usize> {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let at = text.len() - text[at..].trim_start_matches(' ').len();
    if !text[at..].starts_with(is_in_word) {
        return at..text.ceil_char_boundary(at + 1);
    }
    text[..at].trim_end_matches(is_in_word).len()
        ..text.len() - text[at..].trim_start_matches(is_in_word).len()
}

/// The first that opens at or after `at`.
fn group(text: &str, at: usize) -> Option<Range<usize>> {
    const PAIRS: [(u8, u8); 5] = [(b'(', b')'), (b'[', b']'), (b'{', b'}'), (b'"', b'"'), (b'\'', b'\'')];
    let mut bytes = text.bytes().enumerate().skip(at);
    let (start, (opener, closer)) =
        bytes.find_map(|(start, byte)| Some((start, PAIRS.into_iter().find(|pair| pair.0 == byte)?)))?;
    let mut depth = 1;
    let (last, _) = bytes.find(|&(_, byte)| {
        depth += if byte == closer { -1 } else { i32::from(byte == opener) };
        depth == 0
    })?;
    Some(start..last + 1)
}

/// From the `ending` before `at` through the one after it.
fn up_to(ending: &str, text: &str, at: usize) -> Range<usize> {
    let start = text[..at].rfind(ending).map_or(0, |found| found + ending.len());
    start..text[at..].find(ending).map_or(text.len(), |found| at + found + ending.len())
}
