//! The token table: which tokens it numbers, and which of those a filter leaves.

use crate::diagnose::Severity;
use crate::dialect::{Category, Kind};
use crate::lexed::Lexed;
use crate::prelude::*;
use crate::text::case::{fold, upper};

#[derive(Clone, Copy, Default)]
pub struct Filter<'a> {
    /// Whether comments and blanks are numbered and shown.
    pub trivia: bool,
    pub category: Option<Category>,
    /// A part of a token's text or of its kind, or the start of its category. Case does not count, nor do
    /// accents in the text.
    pub query: &'a str,
}

/// A row is only two numbers. Its cells are made when it is scrolled into view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    /// From 1. A filter does not change it.
    pub number: usize,
    /// The token's index, with trivia counted.
    pub token: usize,
}

#[derive(Default)]
pub struct Table {
    numbered: Vec<u32>,
    /// Places in `numbered`, if the filter hides some.
    shown: Option<Vec<u32>>,
}

impl Table {
    pub fn new(lexed: &Lexed, filter: Filter) -> Self {
        let (dialect, text) = (lexed.dialect(), lexed.scanned());
        let numbered = text.tokens.of_rules(&dialect.machine().listed_rules(filter.trivia));
        let query = in_capitals(filter.query.trim());
        if query.is_empty() && filter.category.is_none() {
            return Self { numbered, shown: None };
        }
        let (is_named, folded) = (dialect.for_each_rule(|kind| is_named_by(kind, &query)), fold(&query));
        let is_shown = |&place: &u32| {
            let token = numbered[place as usize] as usize;
            filter.category.is_none_or(|category| text.kind(token).category == category)
                && (is_named[text.tokens.rule(token)] || fold(text.text(token)).contains(&folded))
        };
        Self { shown: Some((0..numbered.len() as u32).filter(is_shown).collect()), numbered }
    }

    /// The tokens that have a number, whether they are shown or not.
    pub fn numbered(&self) -> &[u32] {
        &self.numbered
    }

    pub fn row_count(&self) -> usize {
        self.shown.as_ref().unwrap_or(&self.numbered).len()
    }

    pub fn row(&self, index: usize) -> Row {
        let place = self.shown.as_ref().map_or(index, |shown| shown[index] as usize);
        Row { number: place + 1, token: self.numbered[place] as usize }
    }

    /// The index of a token's row, if it is shown.
    pub fn index_of(&self, token: usize) -> Option<usize> {
        let place = self.numbered.binary_search(&(token as u32)).ok()?;
        self.shown.as_ref().map_or(Some(place), |shown| shown.binary_search(&(place as u32)).ok())
    }
}

fn in_capitals(text: &str) -> String {
    text.chars().map(upper).collect()
}

fn is_named_by(kind: &Kind, query: &str) -> bool {
    let name = in_capitals(&kind.name);
    // One letter is in most kinds, and is far more likely a name that is looked for.
    match query.chars().count() {
        1 => name == query,
        _ => name.contains(query) || in_capitals(kind.category.name()).starts_with(query),
    }
}

/// One entry of the table's legend.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Tally {
    pub category: Category,
    pub is_trivia: bool,
    pub count: usize,
}

/// Every category but the end's, with trivia last.
pub fn legend(lexed: &Lexed) -> Vec<Tally> {
    let dialect = lexed.dialect();
    let mut counts = dialect.for_each_rule(|_| 0);
    for &rule in lexed.scanned().tokens.rules() {
        counts[rule] += 1;
    }
    let tally = |&category: &Category| {
        let rules = counts.ids().filter(|&rule| dialect.kind_of(rule).category == category);
        Tally { category, is_trivia: category.is_trivia(), count: rules.map(|rule| counts[rule]).sum() }
    };
    let all = || Category::ALL.iter().filter(|&&category| category != Category::Eof).map(tally);
    all().filter(|tally| !tally.is_trivia).chain(all().filter(|tally| tally.is_trivia)).collect()
}

/// The token that a caret at `offset` points to. Just after a word and before a blank, that is the word.
pub fn token_at_caret(lexed: &Lexed, offset: usize) -> usize {
    let (before, after) = lexed.source().split_at(offset);
    let is_ink = |c: char| !c.is_whitespace();
    let is_after_word = before.ends_with(is_ink) && !after.starts_with(is_ink);
    lexed.scanned().tokens.token_at(offset - usize::from(is_after_word))
}

/// The worst of the problems that touch a token, which its row is marked with.
pub fn problem_of(lexed: &Lexed, token: usize) -> Option<Severity> {
    /// A string can hold thousands of warnings. An error covers its token, so it is among the first.
    const LOOKED_AT: usize = 3;
    let span = lexed.token(token).span();
    let near = lexed.diagnostics_near(span.clone()).map(|index| lexed.diagnostic(index));
    let touching = near.filter(|problem| problem.span().start < span.end && span.start < problem.span().end);
    let severities = touching.take(LOOKED_AT).map(|problem| problem.severity());
    severities.min_by_key(|&severity| severity != Severity::Error)
}
