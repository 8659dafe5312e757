//! Sorts records into tokens, reported errors and lines that are neither.

use super::candidate::atoms;
use super::records::Record;
use super::shape::{Fields, Piece, Shape, is_word_character};
use crate::check::entry::{COLUMN, Complaint, Entry, LINE, Listing, NO_NUMBERS, Stray, readings, unquoted};
use crate::check::expected::{Expected, with_line_feeds};
use crate::check::tally::{NONE, Names};
use crate::check::vocabulary::{self as words, is, mentions, plain};
use crate::prelude::*;
use crate::text::show::clip;

/// What a student's name says about a line.
#[derive(Clone, Copy, PartialEq)]
enum Sense {
    Token,
    Error,
    Blank,
    End,
}

pub(super) struct Collector<'a, 'b> {
    pub expected: &'a Expected<'b>,
    pub listing: Listing,
    names: &'a mut Names,
    senses: Vec<Option<Sense>>,
    /// The dialect's kinds, in their plain form.
    own_kinds: Names,
}

/// Whether a line speaks of an error, leaving out words that it quotes from the source.
pub(super) fn sounds_like_error(line: &str, expected: &Expected) -> bool {
    mentions(line, words::ERROR)
        && line
            .split(|c| !is_word_character(c))
            .take(60)
            .any(|word| mentions(word, words::ERROR) && !expected.could_print(word))
}

impl<'a, 'b> Collector<'a, 'b> {
    pub fn new(expected: &'a Expected<'b>, names: &'a mut Names) -> Self {
        let mut own_kinds = Names::default();
        for rule in expected
            .lexed
            .dialect
            .rules
            .iter()
            .filter(|rule| rule.report.is_none() && !rule.is_implied() && !rule.category.is_trivia())
        {
            own_kinds.add(&plain(&rule.kind));
        }
        Self { expected, listing: Listing::default(), names, senses: vec![], own_kinds }
    }

    fn sense(&mut self, kind: u32) -> Sense {
        if kind == NONE {
            return Sense::Token;
        }
        self.senses.resize(self.names.list.len(), None);
        *self.senses[kind as usize].get_or_insert_with(|| match self.names.name(kind) {
            name if self.own_kinds.id(&plain(name)) != NONE => Sense::Token,
            name if is(name, words::END) || name == self.expected.lexed.dialect.spec.end_token => Sense::End,
            name if mentions(name, words::ERROR) && !is(name, "long longint* longlit* longconst*") => {
                Sense::Error
            }
            name if is(name, "whitespace") => Sense::Blank,
            name if is(name, words::BLANK) && !self.expected.has_blank_tokens => Sense::Blank,
            _ => Sense::Token,
        })
    }

    pub fn token(&mut self, line: u32, words: &str, fields: &Fields) {
        let kind = fields.kind.map_or(NONE, |kind| self.names.add(kind));
        let text = fields.text.map(with_line_feeds).filter(|text| !text.is_empty());
        let spellings = text.as_ref().map_or([NONE; 4], |text| self.expected.recognise(text));
        let is_known = spellings != [NONE; 4];
        let is_blank =
            |text: &String| readings(text).iter().any(|text| !text.is_empty() && text.trim().is_empty());
        match self.sense(kind) {
            Sense::Error => self.complaint(Some(line), words, Some(fields)),
            Sense::End if text.as_ref().is_none_or(|text| !is_known || unquoted(text) == Some("")) => {}
            Sense::Blank if !is_known || text.as_ref().is_some_and(is_blank) => {
                self.listing.lists_blanks = true
            }
            _ if !is_known && text.as_ref().is_some_and(is_blank) => self.listing.lists_blanks = true,
            _ => {
                let says_nothing = |text: &String| {
                    ["", "null", "None", "nil", "-"].contains(&unquoted(text).unwrap_or(text))
                };
                let text = text.filter(|text| {
                    is_known || kind == NONE || !says_nothing(text) || self.expected.could_print(text)
                });
                if kind != NONE || text.is_some() {
                    self.listing.entries.push(Entry {
                        listing_line: line,
                        kind,
                        text,
                        spellings,
                        numbers: fields.numbers,
                    });
                }
            }
        }
    }

    pub fn complaint(&mut self, line: Option<u32>, words: &str, fields: Option<&Fields>) {
        let text = fields.and_then(|fields| fields.text).filter(|text| self.expected.could_print(text));
        let mut numbers = fields.map_or(NO_NUMBERS, |fields| fields.numbers);
        let words = clip(words, 400);
        if text.is_none() && numbers[LINE] == NONE {
            [numbers[LINE], numbers[COLUMN]] = stated_place(&words);
        }
        let is_all_clear =
            || words.split(|c| !is_word_character(c)).any(|word| word == "0" || is(word, words::NONE_AT_ALL));
        if fields.is_none() && numbers[LINE] == NONE && !words.contains(['\'', '"']) && is_all_clear() {
            return line.into_iter().for_each(|line| self.stray(line, &words));
        }
        let after = self.listing.entries.len();
        self.listing.complaints.push(Complaint {
            listing_line: line,
            after,
            words,
            text: text.map(str::to_owned),
            numbers,
        });
    }

    pub fn stray(&mut self, line: u32, words: &str) {
        // A table's rules are no words at all.
        if words.len() < 3
            || words.contains(|c: char| !"-=+|_*~#: \t".contains(c) && !('─'..='╿').contains(&c))
        {
            self.listing.strays.push(Stray {
                listing_line: line,
                after: self.listing.entries.len(),
                words: clip(words, 400),
            });
        }
    }

    /// A line that is no token.
    pub fn other(&mut self, line: u32, words: &str) {
        if sounds_like_error(words, self.expected) {
            self.complaint(Some(line), words, None)
        } else {
            self.stray(line, words)
        }
    }

    /// `errors` are the shapes of the course's own error lines.
    pub fn record(&mut self, Record { line, text: words }: Record, shape: &Shape, errors: &[Shape]) {
        let expected = self.expected;
        let strict = shape.read(words);
        let text = strict.as_ref().and_then(|fields| fields.text);
        if let Some(fields) = errors.iter().find_map(|error| error.read(words)) {
            return self.complaint(Some(line), words, Some(&fields));
        }
        let is_heading =
            words.ends_with(':') && text.is_none_or(str::is_empty) && words.contains(char::is_lowercase);
        if is_heading && self.listing.entries.is_empty() && !expected.knows(words) {
            return self.stray(line, words);
        }
        let is_plain =
            strict.as_ref().is_some_and(|fields| fields.kind.is_none_or(|kind| !kind.contains(' ')));
        let is_from_source = text.is_some_and(|text| expected.could_print(text));
        if !(is_plain && (is_from_source || shape.after.is_none())) && sounds_like_error(words, expected) {
            let is_error_token =
                |fields: &&Fields| is_plain && fields.kind.is_some_and(|kind| mentions(kind, words::ERROR));
            return self.complaint(Some(line), words, strict.as_ref().filter(is_error_token));
        }
        let loose = || {
            shape
                .read_loosely(words, expected)
                .filter(|fields| !fields.is_odd || fields.kind.is_some_and(|kind| kind.len() < 6))
        };
        let fields = match strict {
            Some(fields) if is_from_source => Some(fields),
            Some(fields) if shape.after.is_none() => Some(fields)
                .filter(|fields| !fields.is_odd && is_plain)
                .or_else(|| self.partial(words, shape))
                .or(shape.read(words).filter(|fields| !fields.is_odd)),
            strict => loose().or_else(|| {
                let partial = self.partial(words, shape);
                let is_whole =
                    partial.as_ref().is_some_and(|fields| fields.kind.is_some() && fields.text.is_some());
                strict.filter(|fields| !fields.is_odd && !is_whole).or(partial)
            }),
        };
        match fields {
            // Among bare texts, a word that the source lacks names a kind, as `ID` does in `if ( ID )`.
            Some(Fields { kind: None, text: Some(text), numbers, .. })
                if !is_from_source && is_kind_name(text) =>
            {
                self.token(line, words, &Fields { kind: Some(text), numbers, ..Fields::default() })
            }
            Some(fields) => self.token(line, words, &fields),
            None => self.stray(line, words),
        }
    }

    /// Reads a line that lacks the text, as `<PLUS>` does, or the kind, as `#1 '+'` does.
    fn partial<'c>(&self, line: &'c str, shape: &Shape) -> Option<Fields<'c>> {
        let mut fields = Fields::default();
        let mut slots = shape
            .pieces()
            .filter_map(|piece| if let Piece::Number(slot) = piece { Some(*slot) } else { None });
        let mut unused: Vec<&Piece> = shape.pieces().collect();
        let mut left: Option<Range<usize>> = None;
        for atom in atoms(line.get(..line.len().min(200)).filter(|start| start.len() == line.len())?) {
            let part = &line[atom.clone()];
            let is_part = |piece: &&Piece| matches!(piece, Piece::Literal(own) | Piece::Word(own) if own.contains(part) && (own == part || !part.contains(is_word_character)));
            let is_quoted = line.get(atom.start.wrapping_sub(1)..atom.end + 1).and_then(unquoted).is_some();
            if let Some((number, slot)) = part.parse().ok().and_then(|number| Some((number, slots.next()?))) {
                fields.numbers.get_mut(slot).into_iter().for_each(|slot| *slot = number);
            } else if let Some(at) = unused.iter().position(is_part).filter(|_| !is_quoted) {
                unused.remove(at);
            } else {
                left = Some(left.map_or(atom.start, |left| left.start)..atom.end);
            }
        }
        let left = &line[left?];
        let name = unquoted(left).unwrap_or(left);
        if !name.contains(|c| !is_word_character(c) && c != '.' && c != ':')
            && name.ends_with(is_word_character)
            && !name.starts_with(|c: char| c.is_ascii_digit())
        {
            let is_text = self.expected.knows(left) && !is_kind_name(name);
            *if is_text { &mut fields.text } else { &mut fields.kind } = Some(name);
        } else if self.expected.could_print(left) {
            fields.text = Some(left);
        } else {
            let (kind, text) =
                left.split_once(' ').filter(|(kind, _)| kind.chars().all(is_word_character))?;
            (fields.kind, fields.text) =
                (Some(kind), Some(Some(text.trim()).filter(|text| self.expected.knows(text))?));
        }
        Some(fields)
    }
}

fn is_kind_name(text: &str) -> bool {
    text.len() > 1
        && text.starts_with(|c: char| c.is_ascii_uppercase())
        && text.chars().all(|c| c.is_ascii_uppercase() || c == '_')
}

/// The line and column in `line 3, column 7` or `3:7`.
fn stated_place(message: &str) -> [u32; 2] {
    let atoms: Vec<&str> = atoms(message).into_iter().map(|atom| &message[atom]).collect();
    let (mut place, mut label) = ([NONE; 2], "");
    for (at, atom) in atoms.iter().enumerate() {
        if let Ok(number) = atom.parse() {
            let paired =
                atoms.get(at + 2).filter(|_| atoms[at + 1] == ":").and_then(|next| next.parse().ok());
            if place[0] == NONE && (paired.is_some() || is(label, words::LINE)) {
                place = [number, paired.unwrap_or(NONE)];
            } else if is(label, words::COLUMN) {
                place[1] = number;
            }
        }
        label = if atom.contains(is_word_character) { atom } else { label };
    }
    place
}
