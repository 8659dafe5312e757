//! What the real scanners make of a text: their tokens up to the first error, and that error.

use lexer_core::automaton::examples::shortest_of_rule;
use lexer_core::dialect::{Doubt, ERROR_KIND, Kind, Layout};
use lexer_core::id::IdVec;
use lexer_core::machine::RuleId;
use lexer_core::text::show::excerpt;
use lexer_core::{Category, Dialect, Lexed, Severity};
use serde::Serialize;
use std::ops::Range;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct StreamToken {
    pub kind: String,
    pub category: Category,
    /// Shortened, and with invisible characters as escapes.
    pub text: String,
}

/// One of the two dialects, as the comparison sees it.
pub struct Scanner<'a> {
    pub dialect: &'a Dialect,
    /// The rules whose tokens do not count.
    pub is_trivia: IdVec<RuleId, bool>,
    /// For each rule, the most that is assumed about it or about the rules that gather its token.
    doubts: IdVec<RuleId, Option<Doubt>>,
    /// Whether some of its rules are not at hand, so that any text may fare otherwise.
    pub is_incomplete: bool,
}

impl<'a> Scanner<'a> {
    /// The reference comes first.
    pub fn pair(reference: &'a Dialect, rules: &'a Dialect) -> [Self; 2] {
        let has_layout = [reference, rules].iter().any(|dialect| dialect.machine().indentation.is_some());
        [reference, rules].map(|dialect| Self::new(dialect, has_layout))
    }

    /// No automaton follows indentation. So with `has_layout`, tokens of blanks do not count on either side.
    fn new(dialect: &'a Dialect, has_layout: bool) -> Self {
        let machine = dialect.machine();
        let sample = |rule: RuleId| {
            let mut automata =
                machine.rules[rule].modes.iter().flat_map(|&mode| machine.modes[mode].automata());
            automata.find_map(|automaton| shortest_of_rule(automaton, rule, ""))
        };
        let is_blank = |rule| {
            dialect.kind_of(rule).layout().is_some()
                || sample(rule).is_some_and(|text| text.trim().is_empty())
        };
        let is_trivia = machine
            .rules
            .ids()
            .map(|rule| dialect.action(rule).output.is_skipped() || (has_layout && is_blank(rule)));

        let mut doubts = dialect.for_each_rule(|kind| kind.doubt);
        for (id, mode) in machine.modes.with_ids().filter(|(_, mode)| mode.gathers || mode.leftover.is_some())
        {
            let inside = || machine.rules.ids().filter(|&rule| machine.rules[rule].modes.contains(&id));
            let openers = machine.rules.ids().filter(|&rule| dialect.action(rule).entered_mode() == Some(id));
            let most = inside()
                .chain(openers)
                .filter(|&rule| mode.keeps(dialect.action(rule)))
                .filter_map(|rule| dialect.kind_of(rule).doubt)
                .max();
            inside().chain(mode.leftover).for_each(|rule| doubts[rule] = doubts[rule].max(most));
        }
        let is_missing = |rule: RuleId| {
            dialect.kind_of(rule).doubt.is_some()
                && !machine.rules[rule].modes.is_empty()
                && sample(rule).is_none()
        };
        Self {
            dialect,
            is_trivia: is_trivia.collect(),
            doubts,
            is_incomplete: machine.rules.ids().any(is_missing),
        }
    }
}

/// A token, or the first error.
#[derive(Clone)]
pub struct Entry {
    /// Its index among all tokens, trivia included.
    pub token: usize,
    pub span: Range<usize>,
    /// The index of its diagnostic, if it is the error.
    pub error: Option<usize>,
}

#[derive(Clone)]
pub struct Stream<'a> {
    pub scanner: &'a Scanner<'a>,
    pub lexed: Lexed<'a>,
    pub entries: Vec<Entry>,
}

#[derive(Clone)]
pub struct Streams<'a> {
    pub text: &'a str,
    pub expected: Stream<'a>,
    pub found: Stream<'a>,
}

impl<'a> Streams<'a> {
    pub fn of([reference, rules]: &'a [Scanner<'a>; 2], text: &'a str) -> Self {
        Self { text, expected: Stream::of(reference, text), found: Stream::of(rules, text) }
    }

    /// How many entries agree. Two errors do if they start together.
    pub fn agreeing(&self) -> usize {
        let agree = |(one, other): &(&Entry, &Entry)| match (one.error, other.error) {
            (None, None) => one.span == other.span,
            (Some(_), Some(_)) => one.span.start == other.span.start,
            _ => false,
        };
        self.expected.entries.iter().zip(&self.found.entries).take_while(agree).count()
    }
}

impl<'a> Stream<'a> {
    /// An error inside a token, such as a bad escape, starts where the token does.
    fn of(scanner: &'a Scanner<'a>, text: &'a str) -> Self {
        let lexed = scanner.dialect.tokenize(text);
        let scanned = lexed.scanned();
        let error = (lexed.diagnostics().enumerate())
            .filter(|(_, diagnostic)| diagnostic.severity() == Severity::Error)
            .map(|(index, error)| (index, scanned.tokens.token_at(error.span().start)))
            .find(|&(_, token)| scanned.kind(token).layout() != Some(Layout::StrayDedent));
        let entry = |token, error| Entry { token, span: scanned.tokens.span(token), error };
        let tokens = (0..error.map_or(scanned.tokens.len() - 1, |(_, token)| token))
            .filter(|&token| !scanner.is_trivia[scanned.tokens.rule(token)]);
        let entries = tokens
            .map(|token| entry(token, None))
            .chain(error.map(|(index, token)| entry(token, Some(index))))
            .collect();
        Self { scanner, lexed, entries }
    }

    pub fn rule(&self, token: usize) -> RuleId {
        self.lexed.scanned().tokens.rule(token)
    }

    pub fn kind(&self, token: usize) -> &'a Kind {
        self.scanner.dialect.kind_of(self.rule(token))
    }

    /// The token, trivia too, that holds this offset.
    pub fn token_at(&self, offset: usize) -> usize {
        self.lexed.scanned().tokens.token_at(offset)
    }

    pub fn span(&self, token: usize) -> Range<usize> {
        self.lexed.scanned().tokens.span(token)
    }

    pub fn doubt(&self, token: usize) -> Option<Doubt> {
        self.scanner.doubts[self.rule(token)]
    }

    /// Whether it is sure how the text is cut, up to and with the token at this offset.
    pub fn is_sure_up_to(&self, offset: usize) -> bool {
        !self.scanner.is_incomplete
            && (0..=self.token_at(offset)).all(|token| self.doubt(token) != Some(Doubt::Action))
    }

    pub fn shown(&self) -> Vec<StreamToken> {
        let show = |entry: &Entry| {
            let (kind, text) = (self.kind(entry.token), excerpt(&self.lexed.source()[entry.span.clone()]));
            match entry.error {
                Some(_) => StreamToken { kind: ERROR_KIND.to_owned(), category: Category::Error, text },
                None => StreamToken { kind: kind.name.clone(), category: kind.category, text },
            }
        };
        self.entries.iter().map(show).collect()
    }
}
