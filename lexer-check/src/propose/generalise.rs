//! Writes the template for a line that is no token: the loosest that reads no line of another sort.

use super::atoms::{Atom, atoms, parts};
use super::proposal::Proposal;
use super::strays::{Stray, TokenLine};
use crate::case::Case;
use crate::expected::Expected;
use crate::layout::{Field, MAX_TEMPLATES, Piece, Reach, Sort, Template};
use crate::names::vocabulary::{self as words, mentions};
use crate::read::cut::cut;

/// What follows this many words of a line is left to `{_}`.
const MAX_WORDS: usize = 12;
/// Each attempt is tried on every token's line.
const MAX_ATTEMPTS: usize = MAX_TEMPLATES;

pub struct Writer<'a, 'b> {
    proposal: &'b mut Proposal,
    tokens: &'b [TokenLine<'a>],
    errors: Vec<&'b Stray<'a>>,
    attempts_left: usize,
}

impl<'a, 'b> Writer<'a, 'b> {
    pub fn new(proposal: &'b mut Proposal, tokens: &'b [TokenLine<'a>]) -> Self {
        Self { proposal, tokens, errors: vec![], attempts_left: MAX_ATTEMPTS }
    }

    /// The template keeps the words up to the one that says "error".
    pub fn add_error(&mut self, stray: &'b Stray<'a>) {
        if !stray.is_report
            && !self.is_read(stray, |sort| sort == Sort::Error)
            && !self.add_error_parts(stray)
        {
            let chunks = || stray.words.split_whitespace();
            let word = chunks().position(|chunk| mentions(chunk, words::ERROR));
            let least = word.or(chunks()
                .position(|chunk| chunk.ends_with(char::is_alphabetic) && !words::is(chunk, words::LINE)));
            self.add_loosest(Sort::Error, stray, least.map_or(2, |at| at + 1));
        }
        self.errors.push(stray);
    }

    /// `3. (a$, Invalid input) (2b, Invalid number)` reports two errors. Returns whether the line is like that.
    fn add_error_parts(&mut self, stray: &Stray<'a>) -> bool {
        let ending = |part: &'a str| {
            let start =
                part.match_indices(' ').map(|(at, _)| at).rfind(|&at| mentions(&part[at..], words::ERROR))?;
            Some((part.chars().next().filter(|c| "(<[{".contains(*c))?, &part[start..]))
        };
        let mut ways = parts(stray.words).into_iter();
        let Some((lead, endings)) = ways
            .find_map(|way| Some((way.lead, way.parts.into_iter().map(ending).collect::<Option<Vec<_>>>()?)))
        else {
            return false;
        };
        let part = |template| Template { reach: Reach::Part, ..template };
        let lead = part(pattern(Sort::Token, lead, MAX_WORDS, None));
        let has_lead =
            lead.pieces.is_empty() || self.proposal.tokens.iter().any(|known| !known.gives_token());
        self.proposal.tokens.extend((!has_lead).then_some(lead));
        for (open, ending) in endings {
            let mut template = part(whole_line(Sort::Error, &open.to_string()));
            template.pieces.push(Piece::Field(Field::Skipped));
            template.push_text(ending);
            self.proposal.add_other(template);
        }
        true
    }

    pub fn add_loosely(&mut self, sort: Sort, stray: &Stray) {
        if !self.is_read(stray, |_| true) {
            self.add_loosest(sort, stray, 1);
        }
    }

    /// The template keeps all the words, and overrules one for errors: `No errors` is no `No {_}`.
    pub fn add_closely(&mut self, sort: Sort, stray: &Stray) {
        if !self.is_read(stray, |other| other <= sort) {
            self.add_loosest(sort, stray, MAX_WORDS);
        }
    }

    /// Ignores a heading with the lines after it, such as a symbol table, if no listing has more to say there.
    pub fn add_ending(&mut self, heading: &Stray, cases: &[Case]) {
        let mut template = pattern(Sort::Ignored, heading.words, MAX_WORDS, None);
        template.pieces.push(Piece::Field(Field::Rest));
        let has_lines_after =
            heading.case.sheet.records.get(heading.record + 1).is_some_and(|next| next.line.is_some());
        if !has_lines_after || self.is_read(heading, |_| true) {
            return;
        }
        self.attempts_left -= 1;
        let start = |case: &Case| {
            case.sheet.records.iter().position(|record| reads(&template, record.text, case.expected))
        };
        let starts: Vec<Option<usize>> = cases.iter().map(start).collect();
        let is_hidden = |listing: usize, record| starts[listing].is_some_and(|start| record >= start);
        let hides_token =
            self.tokens.iter().any(|token| token.fits && is_hidden(token.listing, token.record));
        let hides_error = self
            .errors
            .iter()
            .any(|error| !error.is_on_standard_error() && is_hidden(error.listing, error.record));
        if !hides_token && !hides_error {
            self.proposal.add_other(template);
        }
    }

    /// Whether a template of a sort that `counts` reads the line already, or no more can be added.
    fn is_read(&self, stray: &Stray, counts: impl Fn(Sort) -> bool) -> bool {
        let reads_it =
            |template: &Template| counts(template.sort) && reads(template, stray.words, stray.case.expected);
        self.attempts_left == 0 || self.proposal.is_full() || self.proposal.others.iter().any(reads_it)
    }

    fn add_loosest(&mut self, sort: Sort, stray: &Stray, least_words: usize) {
        let (line, expected) = (stray.words, stray.case.expected);
        let count = line.split_whitespace().count().min(MAX_WORDS);
        let loose = (least_words.min(count)..=count).map(|kept| pattern(sort, line, kept, Some(expected)));
        self.attempts_left -= 1;
        for template in loose.chain([pattern(sort, line, MAX_WORDS, None), whole_line(sort, line)]) {
            let is_firm = template.has_word() || !template.has(Field::Skipped);
            let reads_token = |token: &TokenLine| {
                reads(&template, token.case.sheet.records[token.record].text, token.case.expected)
            };
            let reads_error =
                |error: &&Stray| sort != Sort::Error && reads(&template, error.words, error.case.expected);
            let is_sound = is_firm && template.can_be_written() && reads(&template, line, expected);
            if is_sound && !self.tokens.iter().any(reads_token) && !self.errors.iter().any(reads_error) {
                return self.proposal.add_other(template);
            }
        }
    }
}

fn reads(template: &Template, line: &str, expected: &Expected) -> bool {
    cut(template, line, expected, "").is_some()
}

pub fn whole_line(sort: Sort, line: &str) -> Template {
    let mut template = Template { sort, reach: Reach::Line, pieces: vec![] };
    template.push_text(line);
    template
}

/// The first `kept` words of a line, in which numbers and quotations may differ. With `source`, so may its texts.
fn pattern(sort: Sort, line: &str, kept: usize, source: Option<&Expected>) -> Template {
    let mut template = whole_line(sort, "");
    let mut chunks = line.split_whitespace();
    let push_skipped = |template: &mut Template| {
        if !template.pieces.ends_with(&[Piece::Field(Field::Skipped), Piece::Blank]) {
            template.pieces.push(Piece::Field(Field::Skipped));
        } else {
            template.pieces.pop();
        }
    };
    for (number, chunk) in chunks.by_ref().take(kept).enumerate() {
        template.push_text(if number > 0 { " " } else { "" });
        let is_last = number + 1 == kept && chunk.contains(char::is_alphabetic);
        let is_text = source.is_some_and(|source| source.spellings.knows(chunk)) && !is_last;
        let is_quotation = source.is_some() && chunk.starts_with(['"', '\'']);
        if is_quotation || (is_text && chunk.parse::<u32>().is_err()) {
            push_skipped(&mut template);
            continue;
        }
        for (atom, text) in atoms(chunk) {
            match atom {
                Atom::Digits => template.pieces.push(Piece::Field(Field::Number)),
                Atom::Literal => push_skipped(&mut template),
                Atom::Name | Atom::Other => template.push_text(text),
            }
        }
    }
    if chunks.next().is_some() {
        template.push_text(" ");
        push_skipped(&mut template);
    }
    template
}
