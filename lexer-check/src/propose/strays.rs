//! Sorts the lines of the listings into tokens and strays, and notes where each stray stands.

use super::prose::Prose;
use crate::align::likeness::Likeness;
use crate::align::{Fit, Step};
use crate::case::Case;
use crate::expected::Item;
use crate::layout::Sort;
use crate::names::Names;
use crate::read::Entry;
use std::ops::Range;

/// A line that no token of the source accounts for.
pub struct Stray<'a> {
    /// The number of its case.
    pub listing: usize,
    pub case: &'a Case<'a>,
    pub record: usize,
    /// The line, or the end of it that follows its tokens.
    pub words: &'a str,
    /// The items that no token is listed for, where it stands.
    pub unlisted: Range<usize>,
    /// Whether a token that the listing must have is among those.
    pub is_at_loss: bool,
    /// Whether it stands before the first token that fits, or after the last.
    pub is_before_all: bool,
    pub is_after_all: bool,
    /// Whether its name already makes it the report of an error.
    pub is_report: bool,
    pub follows_error: bool,
}

impl Stray<'_> {
    pub fn is_whole_line(&self) -> bool {
        self.words.len() == self.case.sheet.records[self.record].text.len()
    }

    pub fn is_on_standard_error(&self) -> bool {
        self.case.sheet.records[self.record].line.is_none()
    }

    pub fn follows(&self, other: &Self) -> bool {
        (self.listing, self.record) == (other.listing, other.record + 1)
    }
}

/// A line that is a token, right or wrong. No template for other lines may read it.
pub struct TokenLine<'a> {
    pub listing: usize,
    pub case: &'a Case<'a>,
    pub record: usize,
    pub fits: bool,
}

/// What one entry is, as far as is known.
#[derive(Clone, Copy, PartialEq)]
enum Standing {
    Fits,
    /// It is written as a token, and the source has none for it.
    WrongToken,
    Report,
    Stray,
    /// A template for other lines reads it, or it is a blank or the end token.
    Settled,
}

#[derive(Clone, Copy)]
struct Gap<'a> {
    step: &'a Step,
    /// Whether it has fewer lines with a kind than it has tokens.
    lacks_token: bool,
}

pub fn sort_lines<'a>(cases: &'a [Case<'a>], names: &Names) -> (Vec<Stray<'a>>, Vec<TokenLine<'a>>) {
    let mut prose = Prose::new(cases, names);
    let (mut strays, mut tokens) = (vec![], vec![]);
    for (listing, case) in cases.iter().enumerate() {
        let (standings, gaps) = standings(case, &mut prose);
        let entries = &case.listing.entries;
        let first_fit = standings.iter().position(|&standing| standing == Standing::Fits);
        let last_fit = standings.iter().rposition(|&standing| standing == Standing::Fits);
        let mut next = 0;
        for line in entries.chunk_by(|a, b| a.record == b.record) {
            let (first, record) = (next, line[0].record);
            next += line.len();
            let own = &standings[first..next];
            let (fits, stray) = (own.contains(&Standing::Fits), first_stray(own));
            if stray != Some(0) && (fits || own.contains(&Standing::WrongToken)) {
                tokens.push(TokenLine { listing, case, record, fits });
            }
            let Some(at) = stray.map(|stray| first + stray) else { continue };
            let sheet = case.sheet;
            strays.push(Stray {
                listing,
                case,
                record,
                words: if at == first {
                    sheet.records[record].text
                } else {
                    sheet.rest_of_line(record, entries[at].words)
                },
                unlisted: gaps[at].map_or(0..0, |gap| gap.step.items.clone()),
                is_at_loss: gaps[at].is_some_and(|gap| gap.lacks_token),
                is_before_all: first_fit.is_none_or(|first| at < first),
                is_after_all: last_fit.is_none_or(|last| at > last),
                is_report: own == [Standing::Report],
                follows_error: at > 0
                    && (entries[at - 1].sort == Sort::Error || standings[at - 1] == Standing::Report),
            });
        }
    }
    (strays, tokens)
}

/// Where the stray part of a line starts. A sentence that was cut into words is one as a whole, though some
/// of its words may look like tokens.
fn first_stray(line: &[Standing]) -> Option<usize> {
    let after_fits = line.iter().rposition(|&standing| standing == Standing::Fits).map(|last| last + 1);
    let stray = (after_fits.unwrap_or(0)..line.len())
        .find(|&at| matches!(line[at], Standing::Stray | Standing::Report))?;
    Some(if after_fits.is_some() { stray } else { 0 })
}

/// For each entry, its standing and the gap that it is in.
fn standings<'a>(case: &'a Case, prose: &mut Prose) -> (Vec<Standing>, Vec<Option<Gap<'a>>>) {
    let entries = &case.listing.entries;
    let at_first = |entry: &Entry| if entry.template.is_none() { Standing::Stray } else { Standing::Settled };
    let mut standings: Vec<Standing> = entries.iter().map(at_first).collect();
    let mut gaps = vec![None; entries.len()];
    for report in case.listing.reports.iter().filter(|report| entries[report.entry].sort == Sort::Token) {
        standings[report.entry] = Standing::Report;
    }
    for step in &case.steps {
        let fits = !matches!(step.fit, Fit::Gap | Fit::Pair(Likeness::Unlike))
            && case.items(step).iter().any(Item::is_token);
        let written = case
            .tokens(step)
            .iter()
            .filter(|listed| listed.name.is_some_and(|name| prose.is_name_of_kind(name)))
            .count();
        let required = case.items(step).iter().filter(|item| !item.is_optional()).count();
        let gap = (step.fit == Fit::Gap).then_some(Gap { step, lacks_token: required > written });
        for listed in case.tokens(step) {
            gaps[listed.entry] = gap;
            standings[listed.entry] = match entries[listed.entry].sort {
                Sort::Token if fits => Standing::Fits,
                Sort::Token if prose.is_token(listed, case) => Standing::WrongToken,
                Sort::Token => Standing::Stray,
                _ => standings[listed.entry],
            };
        }
    }
    (standings, gaps)
}
