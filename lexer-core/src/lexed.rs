//! The result of tokenising, and the views of it that work out text, places and values when asked.

use crate::catalogue::Catalogue;
use crate::diagnose::wording::{self, Wording};
use crate::diagnose::{Finding, Findings, Fix, Passage, Scanned, Severity, diagnose};
use crate::dialect::value::{inside, value};
use crate::dialect::{Category, Dialect};
use crate::lazy::Lazy;
use crate::prelude::*;
use crate::scan::{MAX_SOURCE_BYTES, Patience, Tokens, TooSlow};
use crate::text::position::{Cursor, Position, PositionIndex};
use alloc::borrow::Cow;

/// An error and a warning can cover the same text.
const MAX_OVERLAPPING: usize = 2;

/// All that is known about a text. It borrows nothing, so the page can keep it between calls.
#[derive(Clone, Debug)]
pub struct Analysis {
    tokens: Tokens,
    positions: Lazy<PositionIndex>,
    findings: Findings,
    passages: Vec<Passage>,
}

impl Analysis {
    pub fn new(dialect: &Dialect, source: &str, patience: Patience) -> Result<Self, TooSlow> {
        let tokens = dialect.scanner().scan_with(patience, source)?;
        let text = Scanned { dialect, source, tokens: &tokens };
        let (findings, passages) = (diagnose(text, patience), Passage::all_of(text, patience));
        Ok(Self { tokens, positions: Lazy::new(), findings, passages })
    }

    #[inline(always)]
    pub fn tokens(&self) -> &Tokens {
        &self.tokens
    }

    /// `dialect` and `source` are the ones that it was made from.
    pub fn view<'a>(&'a self, dialect: &'a Dialect, source: &'a str) -> Lexed<'a> {
        Lexed { dialect, source, analysis: Cow::Borrowed(self) }
    }

    /// The byte offset of a UTF-16 offset.
    pub fn offset(&self, source: &str, utf16: u32) -> usize {
        self.positions(source).offset(source, utf16)
    }

    fn positions(&self, source: &str) -> &PositionIndex {
        self.positions.get_or_init(|| Box::new(PositionIndex::new(source)))
    }
}

impl Dialect {
    /// Scans `source`. This cannot fail: what the dialect rejects becomes error tokens and diagnostics.
    ///
    /// # Panics
    /// If `source` is longer than 1 GiB.
    pub fn tokenize<'a>(&'a self, source: &'a str) -> Lexed<'a> {
        assert!(source.len() <= MAX_SOURCE_BYTES, "the source is longer than 1 GiB");
        let analysis =
            Analysis::new(self, source, Patience::ENDLESS).expect("endless patience does not run out");
        Lexed { dialect: self, source, analysis: Cow::Owned(analysis) }
    }
}

/// The tokens and diagnostics of one text.
#[derive(Clone, Debug)]
pub struct Lexed<'a> {
    dialect: &'a Dialect,
    source: &'a str,
    analysis: Cow<'a, Analysis>,
}

impl<'a> Lexed<'a> {
    #[doc(hidden)]
    pub fn dialect(&self) -> &'a Dialect {
        self.dialect
    }

    #[doc(hidden)]
    pub fn source(&self) -> &'a str {
        self.source
    }

    /// The tokens that a parser would see. The last is the end token.
    pub fn tokens(&self) -> impl Iterator<Item = Token<'_>> {
        self.tokens_with_trivia().filter(|token| !token.is_skipped())
    }

    /// Every token. Their texts, joined, are the source without its byte-order mark.
    pub fn tokens_with_trivia(&self) -> impl ExactSizeIterator<Item = Token<'_>> {
        (0..self.analysis.tokens.len()).map(|index| self.token(index))
    }

    /// Errors and warnings, in the order of the source.
    pub fn diagnostics(&self) -> impl ExactSizeIterator<Item = Diagnostic<'_>> {
        (0..self.analysis.findings.count()).map(|index| self.diagnostic(index))
    }

    /// The line and column of a byte offset.
    pub fn position(&self, offset: usize) -> Position {
        self.analysis.positions(self.source).position(self.source, offset)
    }

    #[doc(hidden)]
    pub fn token(&self, index: usize) -> Token<'_> {
        Token { lexed: self, index }
    }

    #[doc(hidden)]
    pub fn diagnostic(&self, index: usize) -> Diagnostic<'_> {
        let Analysis { tokens, findings, passages, .. } = &*self.analysis;
        let finding = findings.get(tokens, index);
        let passage = &passages[passages.partition_point(|passage| passage.span.end <= finding.span().start)];
        Diagnostic { lexed: self, finding, passage }
    }

    #[doc(hidden)]
    pub fn error_count(&self) -> usize {
        self.analysis.findings.error_count()
    }

    /// Visits the diagnostics in order, and keeps none of the fixes that are worked out for them.
    #[doc(hidden)]
    pub fn stream_diagnostics<E>(&self, mut visit: impl FnMut(Diagnostic) -> Result<(), E>) -> Result<(), E> {
        let Analysis { tokens, findings, passages, .. } = &*self.analysis;
        for copy in passages.iter().cloned() {
            for index in findings.within(tokens, copy.span.clone()) {
                visit(Diagnostic { lexed: self, finding: findings.get(tokens, index), passage: &copy })?;
            }
        }
        Ok(())
    }

    /// Tokens with their start and end, which is faster than asking for each position.
    #[doc(hidden)]
    pub fn placed_tokens(&self, trivia: bool) -> impl Iterator<Item = (Token<'_>, Position, Position)> {
        let mut cursor = Cursor::new(self.source);
        self.listed_tokens(trivia)
            .map(move |token| (token, cursor.move_to(token.span().start), cursor.move_to(token.span().end)))
    }

    #[doc(hidden)]
    pub fn tokens_with_starts(&self, trivia: bool) -> impl Iterator<Item = (Token<'_>, Position)> {
        let mut cursor = Cursor::new(self.source);
        self.listed_tokens(trivia).map(move |token| (token, cursor.move_to(token.span().start)))
    }

    fn listed_tokens(&self, trivia: bool) -> impl Iterator<Item = Token<'_>> {
        let is_listed = self.dialect.machine().listed_rules(trivia);
        self.analysis.tokens.stream_of_rules(is_listed).map(|index| self.token(index))
    }

    /// The indices of the diagnostics that start within `span`, and of a few before that may reach into it.
    #[doc(hidden)]
    pub fn diagnostics_near(&self, span: Range<usize>) -> Range<usize> {
        let within = self.analysis.findings.within(&self.analysis.tokens, span);
        within.start.saturating_sub(MAX_OVERLAPPING)..within.end
    }

    /// The different fixes of one of the text's passages, in order, or `None` past the last passage.
    #[doc(hidden)]
    pub fn fixes_of_passage(&self, index: usize) -> Option<impl Iterator<Item = &Fix>> {
        Some(self.analysis.passages.get(index)?.fixes(self.scanned(), &self.analysis.findings).all())
    }

    #[doc(hidden)]
    pub fn scanned(&self) -> Scanned<'_> {
        Scanned { dialect: self.dialect, source: self.source, tokens: &self.analysis.tokens }
    }
}

/// One token.
#[derive(Clone, Copy)]
pub struct Token<'a> {
    lexed: &'a Lexed<'a>,
    index: usize,
}

impl<'a> Token<'a> {
    /// The dialect's name for it, such as `INT_LITERAL`.
    pub fn kind(&self) -> &'a str {
        &self.lexed.scanned().kind(self.index).name
    }

    /// Its broad class.
    pub fn category(&self) -> Category {
        self.lexed.scanned().kind(self.index).category
    }

    /// Its bytes in the source.
    pub fn span(&self) -> Range<usize> {
        self.lexed.analysis.tokens.span(self.index)
    }

    /// Its text, as written.
    pub fn text(&self) -> &'a str {
        self.lexed.scanned().text(self.index)
    }

    /// What a literal stands for: `4782` for `0X12aE`.
    pub fn value(&self) -> Option<String> {
        value(self.lexed.scanned().kind(self.index), self.text())
    }

    /// Among all tokens, trivia included.
    #[doc(hidden)]
    #[inline(always)]
    pub fn index(&self) -> usize {
        self.index
    }

    fn is_skipped(&self) -> bool {
        self.lexed.scanned().output(self.index).is_skipped()
    }

    /// A string's text between its delimiters, escapes and all.
    #[doc(hidden)]
    pub fn between_delimiters(&self) -> &'a str {
        &self.text()[inside(self.lexed.scanned().kind(self.index), self.text())]
    }

    /// The character that starts an escape in it.
    #[doc(hidden)]
    pub fn escape(&self) -> Option<char> {
        self.lexed.scanned().kind(self.index).escapes.as_ref().map(|escapes| escapes.escape)
    }
}

impl core::fmt::Debug for Token<'_> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        write!(formatter, "{} {:?} {:?}", self.kind(), self.text(), self.span())
    }
}

/// An error or a warning.
#[derive(Clone, Copy)]
pub struct Diagnostic<'a> {
    lexed: &'a Lexed<'a>,
    finding: Finding,
    passage: &'a Passage,
}

impl<'a> Diagnostic<'a> {
    /// Error or warning.
    pub fn severity(&self) -> Severity {
        self.finding.severity()
    }

    /// A name that stays the same in every language and release, such as `unexpected-character`.
    pub fn code(&self) -> &'a str {
        wording::code(self.lexed.dialect, &self.finding)
    }

    /// Its bytes in the source.
    pub fn span(&self) -> Range<usize> {
        self.finding.span()
    }

    /// What was found and why it is wrong. Backticks mark code.
    pub fn message(&self, catalogue: &Catalogue) -> String {
        self.wording(catalogue, None).message()
    }

    /// What to do about it.
    pub fn help(&self, catalogue: &Catalogue) -> Option<String> {
        self.wording(catalogue, self.fix()).help()
    }

    /// The edit that mends it. Diagnostics may share a fix; different fixes never overlap.
    pub fn fix(&self) -> Option<&'a Fix> {
        self.passage.fixes(self.lexed.scanned(), &self.lexed.analysis.findings).of(self.finding)
    }

    fn wording<'b>(&'b self, catalogue: &'b Catalogue, fix: Option<&'b Fix>) -> Wording<'b> {
        let positions = self.lexed.analysis.positions(self.lexed.source);
        Wording { text: self.lexed.scanned(), positions, finding: &self.finding, fix, catalogue }
    }
}

impl core::fmt::Debug for Diagnostic<'_> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        write!(formatter, "{} {:?}", self.code(), self.span())
    }
}
