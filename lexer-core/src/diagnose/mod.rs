//! Finds what is wrong with a scanned text. Findings are small; `wording` words one when asked.

mod context;
mod doubts;
mod fixes;
mod look_alike;
mod lost_arrows;
mod not_equal;
mod proposals;
mod quotes;
pub mod switch;
mod twins;
mod variables;
mod warnings;
pub mod wording;

use crate::automaton::RuleId;
use crate::dialect::{Category, Dialect, Rule};
use crate::prelude::*;
use crate::scan::Scan;
use crate::scan::value::inside;
use crate::text::unicode::{Script, script};

/// How bad a diagnostic is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The text breaks the dialect's rules.
    Error,
    /// The text is legal, but is probably not what was meant.
    Warning,
}

/// Where `is_clear` is false, the writer may have meant it, so there is a warning and no fix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    ErrorToken(RuleId),
    TooLong(RuleId),
    UnclosedMode(RuleId),
    UnknownEscape(RuleId),
    /// An index into the dialect's warnings.
    Warning(u16),
    LikeKeyword {
        is_clear: bool,
    },
    /// `token` is the first of the name that this one resembles.
    LikeName {
        token: u32,
        is_clear: bool,
    },
    LostArrow {
        is_clear: bool,
    },
    NotAnOperator,
}

#[derive(Clone, Copy, Debug)]
pub struct Finding {
    pub start: u32,
    pub end: u32,
    pub cause: Cause,
    /// An index into [`Findings::fixes`]. Two findings can share a fix, as a pair of quotes does.
    pub fix: Option<u32>,
}

impl Finding {
    fn new(span: Range<usize>, cause: Cause) -> Self {
        Self { start: span.start as u32, end: span.end as u32, cause, fix: None }
    }

    pub fn span(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn severity(&self) -> Severity {
        match self.cause {
            Cause::ErrorToken(_) | Cause::TooLong(_) | Cause::UnclosedMode(_) => Severity::Error,
            _ => Severity::Warning,
        }
    }
}

/// A replacement for some of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// The bytes to replace.
    pub span: Range<usize>,
    /// What to put there.
    pub text: String,
}

#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// In order of their start.
    pub list: Vec<Finding>,
    /// In order, and apart from each other.
    pub fixes: Vec<Fix>,
}

/// A text with its tokens.
#[derive(Clone, Copy)]
pub struct Scanned<'a> {
    pub dialect: &'a Dialect,
    pub source: &'a str,
    pub scan: &'a Scan,
}

impl<'a> Scanned<'a> {
    pub fn rule(&self, token: usize) -> &'a Rule {
        self.dialect.rule(self.scan.rules[token])
    }

    pub fn text(&self, token: usize) -> &'a str {
        &self.source[self.scan.span(token)]
    }

    fn is_unexpected_at(&self, offset: usize) -> bool {
        self.scan.rules[self.scan.token_at(offset)] == self.dialect.unexpected_rule()
    }

    /// The category of `spelling`, if it is one token at the start of a text.
    fn category_of(&self, spelling: &str) -> Option<Category> {
        self.dialect.main_automaton().winner(spelling).map(|rule| self.dialect.rule(rule).category)
    }

    fn is_operator(&self, spelling: &str) -> bool {
        self.category_of(spelling) == Some(Category::Operator)
    }

    /// The alphabet of the dialect's first keyword.
    fn keyword_script(&self) -> Option<Script> {
        let keyword = self.dialect.rules.iter().find(|rule| rule.category == Category::Keyword)?;
        keyword.spellings().first()?.chars().find_map(script)
    }

    /// The tokens whose rule passes `test`, found without looking at each token's rule twice.
    fn tokens_where(&self, test: impl Fn(&Rule) -> bool) -> impl Iterator<Item = usize> {
        let passes: Vec<u8> = self.dialect.rules.iter().map(|rule| test(rule).into()).collect();
        self.scan.tokens_flagged(&passes).into_iter().map(|token| token as usize)
    }
}

pub fn diagnose(text: Scanned, patience: u64) -> Findings {
    let mut list = token_findings(text);
    list.extend(warnings::find(text, patience));
    list.extend(look_alike::find(text));
    list.extend(lost_arrows::find(text));
    list.extend(not_equal::find(text));
    sort_by_number(&mut list, |finding| finding.start);
    let fixes = fixes::plan(text, &mut list, patience);
    Findings { list, fixes }
}

fn token_findings(text: Scanned) -> Vec<Finding> {
    let mut findings = vec![];
    let lists_escapes = |rule: &Rule| rule.escapes.as_ref().is_some_and(|escapes| escapes.known.is_some());
    let harmless_length = |rule: &Rule| {
        let is_suspect = rule.category == Category::Error || lists_escapes(rule);
        if is_suspect { 0 } else { rule.max_length.unwrap_or(usize::MAX) }
    };
    let harmless: Vec<usize> = text.dialect.rules.iter().map(harmless_length).collect();
    let harmless = harmless.as_slice();
    for token in text.scan.sieve(move |rule, span| span.end - span.start > harmless[rule as usize]) {
        let token = token as usize;
        let (id, rule, span) = (text.scan.rules[token], text.rule(token), text.scan.span(token));
        if rule.category == Category::Error {
            findings.push(Finding::new(span, Cause::ErrorToken(id)));
            continue;
        }
        if rule.max_length.is_some_and(|limit| span.len() > limit && length(text.text(token)) > limit) {
            findings.push(Finding::new(span.clone(), Cause::TooLong(id)));
        }
        let placed = |part: Range<usize>| span.start + part.start..span.start + part.end;
        findings.extend(
            unknown_escapes(rule, text.text(token))
                .map(|part| Finding::new(placed(part), Cause::UnknownEscape(id))),
        );
    }
    if let Some(token) = text.scan.unclosed_mode.map(|token| token as usize)
        && text.rule(token).category != Category::Error
    {
        findings.push(Finding::new(text.scan.span(token), Cause::UnclosedMode(text.scan.rules[token])));
    }
    findings
}

/// In characters, with a line break as one however it is saved.
pub fn length(text: &str) -> usize {
    text.chars().count() - text.matches("\r\n").count()
}

fn unknown_escapes<'a>(rule: &'a Rule, text: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
    let listed = rule.escapes.as_ref().and_then(|escapes| Some((escapes.escape, escapes.known.as_ref()?)));
    let mut rest = if listed.is_some() { inside(rule, text) } else { 0..0 };
    core::iter::from_fn(move || {
        let (escape, known) = listed?;
        loop {
            let start = rest.start + text[rest.clone()].find(escape)?;
            let letter = text[start..rest.end].chars().nth(1)?;
            rest.start = start + escape.len_utf8() + letter.len_utf8();
            let letter = if letter == '\r' { '\n' } else { letter };
            if known.iter().all(|&(known, _)| known != letter) {
                return Some(start..rest.start);
            }
        }
    })
}
