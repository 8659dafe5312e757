//! The shape that one line suggests, and what its words and numbers stand for.

use super::learn::{Layout, Sample};
use super::shape::{Cursor, JOINTS, Piece, Shape, is_word_character};
use crate::check::entry::{COLUMN, END_COLUMN, LINE, SLOTS, UNLABELLED, unquoted};
use crate::check::tally::Names;
use crate::check::vocabulary::{self as words, is, mentions};
use crate::prelude::*;

/// A line with a guess at where its text is.
pub(super) struct Candidate<'a> {
    pub shape: Shape,
    pub line: &'a str,
    pub text: Option<Range<usize>>,
}

/// The words, numbers and single other characters of a line.
pub(super) fn atoms(line: &str) -> Vec<Range<usize>> {
    let mut cursor = Cursor { rest: line, forwards: true };
    let mut atoms = vec![];
    loop {
        cursor.take_while(char::is_whitespace);
        let start = line.len() - cursor.rest.len();
        let Some(first) = cursor.rest.chars().next() else { return atoms };
        if cursor.word(JOINTS).is_none() && cursor.take_while(|c| c.is_ascii_digit()).is_empty() {
            cursor.rest = &cursor.rest[first.len_utf8()..];
        }
        atoms.push(start..line.len() - cursor.rest.len());
    }
}

fn pieces(part: &str) -> Vec<Piece> {
    let piece = |atom: &str| match atom.chars().next() {
        Some('0'..='9') => Piece::Number(SLOTS),
        Some(c) if is_word_character(c) => Piece::Word(atom.to_owned()),
        _ => Piece::Literal(atom.to_owned()),
    };
    atoms(part).into_iter().map(|atom| piece(&part[atom])).collect()
}

impl<'a> Candidate<'a> {
    pub fn new(line: &'a str, text: Option<Range<usize>>) -> Self {
        let Some(span) = text.clone() else {
            return Self { shape: Shape { before: pieces(line), after: None }, line, text };
        };
        let (left, right) = (&line[..span.start], &line[span.end..]);
        let (mut before, mut after) = (pieces(left), pieces(right));
        let is_field = |piece: Option<&Piece>| matches!(piece, Some(Piece::Word(_) | Piece::Number(_)));
        before
            .extend((is_field(before.last()) && left.ends_with(char::is_whitespace)).then_some(Piece::Blank));
        if is_field(after.first()) && right.starts_with(char::is_whitespace) {
            after.insert(0, Piece::Blank);
        }
        Self { shape: Shape { before, after: Some(after) }, line, text }
    }

    pub fn is_like(&self, other: &Self) -> bool {
        let alike = |(a, b): (&Piece, &Piece)| a == b || matches!((a, b), (Piece::Word(_), Piece::Word(_)));
        let size = |shape: &Shape| (shape.before.len(), shape.after.as_ref().map(Vec::len));
        size(&self.shape) == size(&other.shape) && self.shape.pieces().zip(other.shape.pieces()).all(alike)
    }

    /// Settles which word is the kind and what the numbers are.
    pub fn finish(mut self, samples: &[Sample]) -> Layout {
        if let Some(kind) = kind_place(&self.shape, samples) {
            self.shape.pieces_mut().skip(kind).take(1).for_each(|piece| *piece = Piece::Kind);
        }
        label_numbers(&mut self.shape);
        let text = self.text.clone().unwrap_or(self.line.len()..self.line.len());
        let mut pieces = self.shape.pieces().filter(|piece| **piece != Piece::Blank);
        let mut named = |part: &str| {
            let (mut template, mut done) = (String::new(), 0);
            for (atom, piece) in atoms(part).into_iter().zip(&mut pieces) {
                template.push_str(if atom.start > done { " " } else { "" });
                template.push_str(match piece {
                    Piece::Kind => "{kind}",
                    Piece::Number(LINE) => "{line}",
                    Piece::Number(COLUMN) => "{column}",
                    Piece::Number(END_COLUMN) => "{lastColumn}",
                    Piece::Number(_) => "{number}",
                    _ => &part[atom.clone()],
                });
                done = atom.end;
            }
            template + if part.len() > done { " " } else { "" }
        };
        let field = if self.text.is_some() { "{text}" } else { "" };
        let template = named(&self.line[..text.start]) + field + &named(&self.line[text.end..]);
        Layout { shape: self.shape.clone(), template }
    }
}

pub(super) fn is_label(word: &str) -> bool {
    [words::LINE, words::COLUMN, words::KIND, words::TEXT, words::VALUE, words::FILLER]
        .iter()
        .any(|list| is(word, list))
}

/// How many different values each word of the shape takes, apart from echoes of the text.
fn varieties(shape: &Shape, samples: &[Sample]) -> Vec<(usize, usize)> {
    let places = shape.pieces().enumerate().filter(|(_, piece)| matches!(piece, Piece::Word(_)));
    let variety = |place: usize| {
        let mut probe = shape.clone();
        probe.pieces_mut().skip(place).take(1).for_each(|piece| *piece = Piece::Kind);
        let mut seen = Names::default();
        for sample in samples {
            for fields in sample.lines.iter().filter_map(|line| probe.read(line)) {
                let text = fields.text.map(|text| unquoted(text).unwrap_or(text));
                let is_token = !fields.is_odd && fields.text.is_none_or(|text| sample.expected.knows(text));
                if let Some(word) = fields.kind.filter(|&word| is_token && Some(word) != text) {
                    seen.add(word);
                }
            }
        }
        seen.list.len()
    };
    places.map(|(place, _)| (place, variety(place))).collect()
}

/// The word that varies most, or in a short listing the one that looks least like a label.
fn kind_place(shape: &Shape, samples: &[Sample]) -> Option<usize> {
    let (mut best, mut label) = (None, "");
    let pieces: Vec<&Piece> = shape.pieces().collect();
    let varieties = varieties(shape, samples);
    for &(place, variety) in &varieties {
        let Piece::Word(word) = pieces[place] else { continue };
        let is_announced = is(label, words::KIND) && !is_label(word);
        let is_value = is(label, words::VALUE) || is(word, "null none nil");
        let looks_like_kind = word.contains('_') || !word.contains(char::is_lowercase);
        let rank = (is_announced, !is_value, variety.max(1), looks_like_kind, !is_label(word));
        if (variety > 1 || !is_label(word) || varieties.len() == 1 && looks_like_kind)
            && best.is_none_or(|(best, _)| rank > best)
        {
            best = Some((rank, place));
        }
        label = word;
    }
    best.map(|(_, place)| place)
}

fn label_numbers(shape: &mut Shape) {
    let pieces: Vec<Piece> = shape.pieces().cloned().collect();
    let is_pair = |at: usize| matches!(&pieces[at..], [Piece::Number(_), Piece::Literal(colon), Piece::Number(_), ..] if colon == ":");
    let is_only_pair = |at: usize| is_pair(at) && (0..pieces.len()).filter(|&at| is_pair(at)).count() == 1;
    let (mut label, mut previous, mut unlabelled) = ("", SLOTS, UNLABELLED..);
    let mut taken = [false; UNLABELLED];
    for (at, piece) in shape.pieces_mut().enumerate() {
        match &pieces[at] {
            Piece::Word(word) => (label, previous) = (word, SLOTS),
            Piece::Kind => (label, previous) = ("", SLOTS),
            Piece::Number(_) => {
                let slot = if is(label, words::VALUE) {
                    SLOTS
                } else if mentions(label, words::COLUMN) {
                    if mentions(label, "end last") { END_COLUMN } else { COLUMN }
                } else if mentions(label, words::LINE) || is_only_pair(at) {
                    LINE
                } else if previous == LINE && at >= 2 && is_pair(at - 2) {
                    COLUMN
                } else {
                    unlabelled.next().unwrap_or(SLOTS)
                };
                let is_taken = taken.get_mut(slot).is_some_and(|taken| core::mem::replace(taken, true));
                (label, previous) = ("", slot);
                *piece = Piece::Number(if is_taken { SLOTS } else { slot });
            }
            _ => {}
        }
    }
}
