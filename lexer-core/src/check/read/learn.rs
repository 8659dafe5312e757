//! Works out the shape of a listing's lines from the lines themselves.
//!
//! Wherever a line holds a text from the source, the rest of that line suggests a shape. The best shape is
//! the one whose texts follow the source furthest.

use super::candidate::{Candidate, atoms, is_label};
use super::shape::{Piece, Shape};
use super::template;
use crate::check::entry::{readings, unquoted};
use crate::check::expected::Expected;
use crate::check::tally::Names;
use crate::check::vocabulary::Family;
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
    let fitted = candidates(samples, true)
        .into_iter()
        .map(|candidate| (Fit::of(&candidate.shape, samples), candidate));
    let fitted: Vec<(Fit, Candidate)> = fitted.collect();
    // Where only some tokens have their text, their shape counts for more than one that half fits all lines.
    let top = fitted.iter().map(|(fit, _)| fit.score()).max().unwrap_or(0);
    let is_strong = |fit: &Fit| fit.is_convincing() && fit.score() * 3 >= top;
    let has_strong = fitted.iter().any(|(fit, _)| is_strong(fit));
    for (fit, candidate) in fitted.into_iter().filter(|(fit, _)| is_strong(fit) || !has_strong) {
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
        let words = candidate.shape.pieces().filter(|piece| matches!(piece, Piece::Word(_))).count();
        if (words == 1 || candidate.shape.pieces().filter(is_name).count() == 1)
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
    let read: Vec<&str> = read.filter(|kind| !kind.contains(' ')).collect();
    // Plain lower-case words may as well be a wrong guess at the texts.
    let is_kind_like =
        |kind: &&str| kind.contains(char::is_uppercase) || Family::suggested_by(kind).is_some();
    (read.len() * 2 >= lines && read.iter().any(is_kind_like)).then_some(layout)
}
