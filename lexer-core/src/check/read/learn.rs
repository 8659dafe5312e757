//! Works out the shape of a listing's lines from the lines themselves.
//!
//! Wherever a line holds a text from the source, the rest of that line suggests a shape. The best shape is
//! the one whose texts follow the source furthest.

use super::shape::{Cursor, JOINTS, Piece, Shape, is_word_character};
use super::template;
use crate::check::entry::{COLUMN, END_COLUMN, LINE, SLOTS, UNLABELLED, readings, unquoted};
use crate::check::expected::Expected;
use crate::check::tally::Names;
use crate::check::vocabulary::{self as words, is, mentions};
use crate::prelude::*;

pub(super) const SAMPLE_LINES: usize = 60;
const MAX_CANDIDATES: usize = 160;
const MAX_LINE_BYTES: usize = 240;
const SOURCE_BYTES: usize = 6000;

/// The first lines of a listing that report no error.
pub(super) struct Sample<'a> {
    pub expected: &'a Expected<'a>,
    pub lines: Vec<&'a str>,
}

impl Sample<'_> {
    fn source(&self) -> &str {
        let first = self.expected.items.iter().find(|item| !item.is_comment());
        let source = self.expected.lexed.source;
        // A long opening comment is left out.
        let start = source.floor_char_boundary(first.map_or(0, |item| item.span.start.saturating_sub(600)));
        &source[start..source.floor_char_boundary(start + SOURCE_BYTES)]
    }
}

/// A shape, and a line that it came from with the fields' names put in.
#[derive(Clone)]
pub(super) struct Layout {
    pub shape: Shape,
    pub template: String,
}

impl Layout {
    pub fn of(template: &str) -> Option<Self> {
        Some(Self { shape: template::parse(template).ok()?, template: template.to_owned() })
    }
}

/// A line with a guess at where its text is.
struct Candidate<'a> {
    shape: Shape,
    line: &'a str,
    text: Option<Range<usize>>,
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
    fn new(line: &'a str, text: Option<Range<usize>>) -> Self {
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

    fn is_like(&self, other: &Self) -> bool {
        let alike = |(a, b): (&Piece, &Piece)| a == b || matches!((a, b), (Piece::Word(_), Piece::Word(_)));
        let size = |shape: &Shape| (shape.before.len(), shape.after.as_ref().map(Vec::len));
        size(&self.shape) == size(&other.shape) && self.shape.pieces().zip(other.shape.pieces()).all(alike)
    }

    /// Settles which word is the kind and what the numbers are.
    fn finish(mut self, samples: &[Sample]) -> Layout {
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

/// How well a shape's texts follow the source, and how many lines it reads.
#[derive(Default)]
struct Fit {
    lines: usize,
    in_order: usize,
    known: usize,
    odd: usize,
}

impl Fit {
    fn of(shape: &Shape, samples: &[Sample]) -> Self {
        let mut fit = Self::default();
        for sample in samples {
            // `ends[n]` is the earliest place in the source at which `n` of the texts can have been passed.
            let mut ends = vec![0];
            let mut known = Names::default();
            for fields in sample.lines.iter().filter_map(|line| shape.read(line)) {
                fit.lines += 1;
                fit.odd += usize::from(fields.is_odd);
                let Some(text) = fields.text.filter(|text| !text.is_empty()) else { continue };
                if sample.expected.knows(text) {
                    known.add(text);
                }
                let text = unquoted(text).filter(|inner| !inner.is_empty()).unwrap_or(text);
                let places: Vec<usize> =
                    sample.source().match_indices(text).map(|(at, _)| at).take(200).collect();
                for &at in places.iter().rev() {
                    let (passed, end) = (ends.partition_point(|&end| end <= at), at + text.len());
                    match ends.get_mut(passed) {
                        Some(earliest) => *earliest = end.min(*earliest),
                        None => ends.push(end),
                    }
                }
            }
            fit.in_order += ends.len() - 1;
            fit.known += known.list.len();
        }
        fit
    }

    fn score(&self) -> usize {
        self.in_order + self.known
    }

    fn is_convincing(&self) -> bool {
        self.in_order.max(self.known) * 3 > self.lines * 2
    }
}

fn candidates<'a>(samples: &[Sample<'a>], with_text: bool) -> Vec<Candidate<'a>> {
    let mut found: Vec<Candidate> = vec![];
    let mut add = |candidate: Candidate<'a>| {
        if found.len() < MAX_CANDIDATES && !found.iter().any(|other| other.is_like(&candidate)) {
            found.push(candidate);
        }
    };
    for sample in samples {
        // The later lines first, since the earliest may be a heading.
        let (heading, body) = sample.lines.split_at(sample.lines.len().min(24) / 4);
        for &line in body.iter().take(18).chain(heading).filter(|line| line.len() <= MAX_LINE_BYTES) {
            if !with_text {
                add(Candidate::new(line, None));
                continue;
            }
            let atoms = atoms(line);
            for (index, first) in atoms.iter().enumerate() {
                for span in atoms[index..].iter().map(|last| first.start..last.end) {
                    let text = &line[span.clone()];
                    let around = line.get(span.start.wrapping_sub(1)..span.end + 1);
                    let is_in_source = || {
                        readings(text)
                            .iter()
                            .any(|text| !text.is_empty() && sample.source().contains(&**text))
                    };
                    let is_inside_quotes = around.and_then(unquoted).is_some() && unquoted(text).is_none();
                    if !is_inside_quotes && (sample.expected.knows(text) || is_in_source()) {
                        add(Candidate::new(line, Some(span)));
                    }
                }
            }
        }
    }
    found
}

fn is_label(word: &str) -> bool {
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

/// The layout of the lines. `course` is the dialect's own, which wins a tie.
pub(super) fn layout(samples: &[Sample], course: &str) -> Layout {
    let lines: usize = samples.iter().map(|sample| sample.lines.len()).sum();
    let mut best: Option<(Candidate, Fit)> = None;
    let rank = |candidate: &Candidate, fit: &Fit| {
        let is_quoted = candidate.text.clone().and_then(|text| unquoted(&candidate.line[text])).is_some();
        let literals = candidate.shape.pieces().filter(|piece| matches!(piece, Piece::Literal(_))).count();
        (
            fit.score(),
            is_quoted,
            usize::MAX - fit.odd,
            usize::MAX - literals,
            fit.lines,
            candidate.shape.before.len(),
        )
    };
    for candidate in candidates(samples, true) {
        let fit = Fit::of(&candidate.shape, samples);
        if best.as_ref().is_none_or(|(other, its)| rank(&candidate, &fit) > rank(other, its)) {
            best = Some((candidate, fit));
        }
    }
    let (score, is_convincing) =
        best.as_ref().map_or((0, false), |(_, fit)| (fit.score(), fit.is_convincing()));
    let course = Layout::of(course);
    if let Some(course) = &course {
        let fit = Fit::of(&course.shape, samples);
        if fit.lines * 2 > lines
            && (fit.score() >= score || fit.is_convincing())
            && (score > 0 || course.shape.pieces().count() > 3)
        {
            return course.clone();
        }
    }
    if !is_convincing && let Some(kinds) = kinds_alone(samples, lines) {
        return kinds;
    }
    // When the texts are not the source's, the listing is still worth showing as it was meant.
    let usual = ["<{kind}, {text}>", "#{line} {kind} {text}", "{kind}: {text}", "{kind} {text}"];
    let usual = usual.into_iter().filter_map(Layout::of).find(|layout| {
        let fit = Fit::of(&layout.shape, samples);
        (fit.lines - fit.odd) * 2 > lines && fit.score() >= score
    });
    let texts_alone =
        || Layout { shape: Shape { before: vec![], after: Some(vec![]) }, template: "{text}".to_owned() };
    match (usual, best) {
        (Some(usual), _) if !is_convincing => usual,
        (_, Some((candidate, _))) => candidate.finish(samples),
        _ => texts_alone(),
    }
}

/// The shape that most lines have, if just one of its words varies.
fn kinds_alone(samples: &[Sample], lines: usize) -> Option<Layout> {
    let mut best: Option<(usize, Candidate)> = None;
    for candidate in candidates(samples, false) {
        let is_name = |piece: &&Piece| matches!(piece, Piece::Word(word) if !is_label(word));
        let fit = Fit::of(&candidate.shape, samples);
        let fitting = fit.lines - fit.odd;
        if candidate.shape.pieces().filter(is_name).count() == 1
            && fit.lines * 2 >= lines
            && fitting > best.as_ref().map_or(0, |(most, _)| *most)
        {
            best = Some((fitting, candidate));
        }
    }
    let layout = best?.1.finish(samples);
    // Two words on most lines are a kind and a text.
    let read =
        samples.iter().flat_map(|sample| &sample.lines).filter_map(|line| layout.shape.read(line)?.kind);
    (read.filter(|kind| !kind.contains(' ')).count() * 2 >= lines).then_some(layout)
}
