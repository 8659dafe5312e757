//! The layout of a line, and reading a line by it.
//!
//! What comes before the text is matched from the left and what comes after it from the right. The text is
//! what remains, so that nothing inside it needs escaping.

use crate::check::entry::{NO_NUMBERS, Numbers, unquoted};
use crate::check::expected::Expected;
use crate::prelude::*;

/// Ends of the text that are tried when a line has more on it than its shape.
const MAX_ENDS: usize = 40;

#[derive(Clone, PartialEq)]
pub(super) enum Piece {
    Literal(String),
    /// A word that is not the kind, with the one that was seen there.
    Word(String),
    Kind,
    /// A number for this place in [`Numbers`], if there is such a place.
    Number(usize),
    Skip,
    /// Blanks are allowed around every piece. This demands one.
    Blank,
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct Shape {
    pub before: Vec<Piece>,
    /// `None` if there is no text.
    pub after: Option<Vec<Piece>>,
}

#[derive(Clone)]
pub(super) struct Fields<'a> {
    pub kind: Option<&'a str>,
    pub text: Option<&'a str>,
    pub numbers: Numbers,
    /// Whether a word's place held a symbol or a number, as in `'+'` for a kind.
    pub is_odd: bool,
}

impl Default for Fields<'_> {
    fn default() -> Self {
        Self { kind: None, text: None, numbers: NO_NUMBERS, is_odd: false }
    }
}

pub(super) fn is_word_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The unread part of a line, eaten from one end.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub rest: &'a str,
    pub forwards: bool,
}

impl<'a> Cursor<'a> {
    fn peek(&self) -> Option<char> {
        if self.forwards { self.rest.chars().next() } else { self.rest.chars().next_back() }
    }

    fn take(&mut self, len: usize) -> &'a str {
        let (left, right) = self.rest.split_at(if self.forwards { len } else { self.rest.len() - len });
        let (taken, rest) = if self.forwards { (left, right) } else { (right, left) };
        self.rest = rest;
        taken
    }

    /// What has been eaten since `earlier`.
    fn since(&self, mut earlier: Self) -> &'a str {
        earlier.take(earlier.rest.len() - self.rest.len())
    }

    pub fn take_while(&mut self, test: fn(char) -> bool) -> &'a str {
        let start = *self;
        while let Some(c) = self.peek().filter(|&c| test(c)) {
            self.take(c.len_utf8());
        }
        self.since(start)
    }

    fn eat(&mut self, literal: &str) -> bool {
        let found = if self.forwards { self.rest.starts_with(literal) } else { self.rest.ends_with(literal) };
        found && !self.take(literal.len()).is_empty()
    }

    /// A word, or several that are joined by one of `joints`.
    pub fn word(&mut self, joints: &[&str]) -> Option<&'a str> {
        let start = *self;
        let mut ahead = *self;
        while ahead.take_while(is_word_character).starts_with(|c: char| !c.is_ascii_digit()) {
            *self = ahead;
            if !joints.iter().any(|joint| ahead.eat(joint)) {
                break;
            }
        }
        Some(self.since(start)).filter(|word| !word.is_empty())
    }

    /// Eats up to where `next` can start: a literal, a blank, or else the end.
    fn reach(&mut self, next: Option<&Piece>, stops_at_blank: bool) {
        while let Some(c) = self.peek() {
            let is_next = matches!(next, Some(Piece::Literal(literal)) if { *self }.eat(literal));
            if is_next || (stops_at_blank && c.is_whitespace()) {
                break;
            }
            self.take(c.len_utf8());
        }
    }

    fn name(&mut self, next: Option<&Piece>, fields: &mut Fields) -> Option<&'a str> {
        let joints = match next {
            Some(Piece::Literal(literal)) if literal.contains(is_word_character) => &[][..],
            Some(Piece::Literal(literal)) if JOINTS.contains(&literal.as_str()) => &[],
            Some(Piece::Word(_) | Piece::Kind | Piece::Blank | Piece::Skip) => JOINTS,
            _ => &[".", "::", "-", " "],
        };
        self.word(joints).or_else(|| {
            fields.is_odd = true;
            let start = *self;
            let first = self.take(self.peek()?.len_utf8());
            if first == "'" {
                self.take(self.peek().map_or(0, char::len_utf8));
            }
            self.reach(next, true);
            Some(self.since(start))
        })
    }

    /// Matches pieces from this end, and returns how many fit.
    fn pieces(&mut self, pieces: &[Piece], fields: &mut Fields<'a>) -> usize {
        let forwards = self.forwards;
        let nth = |n: usize| pieces.get(if forwards { n } else { pieces.len().wrapping_sub(n + 1) });
        for done in 0..pieces.len() {
            let (next, start) = (nth(done + 1), *self);
            let blanks = self.take_while(char::is_whitespace);
            let fits = match nth(done) {
                Some(Piece::Literal(literal)) => self.eat(literal),
                Some(Piece::Word(_)) => self.name(next, fields).is_some(),
                Some(Piece::Kind) => self.name(next, fields).map(|kind| fields.kind = Some(kind)).is_some(),
                Some(&Piece::Number(slot)) => {
                    let number = self.take_while(|c| c.is_ascii_digit()).parse().ok();
                    fields.numbers.get_mut(slot).zip(number).into_iter().for_each(|(slot, n)| *slot = n);
                    number.is_some()
                }
                Some(Piece::Skip) => {
                    self.reach(next, !matches!(next, Some(Piece::Literal(_)) | None));
                    true
                }
                _ => !blanks.is_empty(),
            };
            if !fits {
                *self = start;
                return done;
            }
        }
        pieces.len()
    }
}

pub(super) const JOINTS: &[&str] = &[".", "::", "-"];

impl Shape {
    pub fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.before.iter().chain(self.after.iter().flatten())
    }

    pub fn pieces_mut(&mut self) -> impl Iterator<Item = &mut Piece> {
        self.before.iter_mut().chain(self.after.iter_mut().flatten())
    }

    fn head<'a>(&self, line: &'a str) -> Option<(Fields<'a>, &'a str)> {
        let (mut cursor, mut fields) = (Cursor { rest: line, forwards: true }, Fields::default());
        (cursor.pieces(&self.before, &mut fields) == self.before.len()).then_some((fields, cursor.rest))
    }

    /// Reads a line that has exactly this shape.
    pub fn read<'a>(&self, line: &'a str) -> Option<Fields<'a>> {
        let (mut fields, rest) = self.head(line)?;
        let Some(after) = &self.after else { return rest.trim().is_empty().then_some(fields) };
        let mut cursor = Cursor { rest, forwards: false };
        let fits = cursor.pieces(after, &mut fields) == after.len();
        // A last field may be empty, and then its blank is trimmed away too.
        (fits || after[..] == [Piece::Blank, Piece::Skip]).then_some(())?;
        fields.text = Some(if fits { cursor.rest } else { rest }.trim());
        Some(fields)
    }

    /// Reads a line with a text of the reference and something extra: a value, or a longer name for the kind.
    pub fn read_loosely<'a>(&self, line: &'a str, expected: &Expected) -> Option<Fields<'a>> {
        let after = self.after.as_ref()?;
        let (mut fields, rest) = self.head(line)?;
        let rest = rest.trim_start();
        let mut ends = vec![];
        let mut previous = ' ';
        for (at, c) in rest.char_indices().chain([(rest.len(), ' ')]) {
            let may_end = match after.first() {
                Some(Piece::Literal(literal)) => {
                    rest[at..].trim_start_matches(' ').starts_with(literal) || c == ','
                }
                _ => c.is_whitespace() || (c == ',' && rest[at + 1..].starts_with(' ')),
            };
            let is_closed = ends.len() < MAX_ENDS || unquoted(&rest[..at]).is_some();
            if may_end && !previous.is_whitespace() && is_closed && ends.len() < 2 * MAX_ENDS {
                ends.push(at);
            }
            previous = c;
        }
        if let [.., Piece::Kind, Piece::Blank] = self.before[..]
            && let Some(longer) = self.with_longer_kind(line, expected)
        {
            return Some(longer);
        }
        let end = ends.into_iter().rev().find(|&end| expected.knows(&rest[..end]))?;
        let mut cursor = Cursor { rest: &rest[end..], forwards: true };
        let done = cursor.pieces(after, &mut fields);
        let mut from_right = fields.clone();
        let mut backwards = Cursor { rest: &rest[end..], forwards: false };
        let is_better = if done < after.len() {
            backwards.pieces(&after[done..], &mut from_right);
            true
        } else {
            // A value before the position was taken for the line, unless it is the value that is left over.
            let is_numeric = matches!(after.last(), Some(Piece::Number(_)))
                && !cursor.rest.contains(|c: char| !"0123456789 \t:,|.".contains(c));
            is_numeric
                && cursor.rest.trim() != &rest[..end]
                && backwards.pieces(after, &mut from_right) == after.len()
        };
        if is_better {
            fields = Fields { kind: fields.kind.or(from_right.kind), ..from_right };
        }
        Some(Fields { text: Some(&rest[..end]), ..fields })
    }

    /// `Left parenthesis (`, where only a blank parts the kind from the text.
    fn with_longer_kind<'a>(&self, line: &'a str, expected: &Expected) -> Option<Fields<'a>> {
        let mut fields = self.read(line)?;
        let start = fields.kind?.as_ptr().addr() - line.as_ptr().addr();
        let mut cursor = Cursor { rest: fields.text?, forwards: true };
        for _ in 0..2 {
            let word = cursor.word(JOINTS).filter(|word| !expected.knows(word))?;
            fields.kind = Some(&line[start..word.as_ptr().addr() - line.as_ptr().addr() + word.len()]);
            Some(cursor.take_while(char::is_whitespace)).filter(|blanks| !blanks.is_empty())?;
            if expected.knows(cursor.rest) {
                return Some(Fields { text: Some(cursor.rest), ..fields });
            }
        }
        None
    }
}
