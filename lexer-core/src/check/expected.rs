//! The reference tokens, with every way in which a listing may spell them.

use super::entry::readings;
use super::tally::{NONE, Names};
use crate::dialect::Rule;
use crate::format::course::listed_text;
use crate::prelude::*;
use crate::scan::value::{inside, number};
use crate::text::unicode::fold;
use crate::{Category, Lexed, Position, Severity};
use core::cell::Cell;

/// Bytes that all searches of one source may pass over, which keeps the check linear.
const SEARCH_BUDGET: usize = 1 << 26;

/// A token of the reference, a comment or an error. Blanks and the end token are left out.
pub(super) struct Item<'a> {
    /// Its index among all tokens.
    pub token: usize,
    pub span: Range<usize>,
    pub text: &'a str,
    pub rule: &'a Rule,
    /// The first rule of the same kind.
    pub kind: u32,
    pub start: Position,
    pub end: Position,
    /// The index of its error among the diagnostics.
    pub error: Option<u32>,
    /// The next item after it that is not optional.
    pub next_required: usize,
    /// Its text, its text without quotes or in one case, and its value.
    pub spellings: [u32; 3],
}

impl Item<'_> {
    pub fn is_comment(&self) -> bool {
        self.rule.category.is_trivia()
    }

    /// Whether a right listing may leave it out.
    pub fn is_optional(&self) -> bool {
        self.is_comment() || self.error.is_some()
    }

    /// Whether it has a kind that a parser would see.
    pub fn is_token(&self) -> bool {
        !self.is_comment() && self.rule.category != Category::Error
    }
}

pub(super) struct Expected<'a> {
    pub lexed: &'a Lexed<'a>,
    pub items: Vec<Item<'a>>,
    pub spellings: Names,
    /// Whether line breaks or other blanks are tokens here.
    pub has_blank_tokens: bool,
    search_budget: Cell<usize>,
}

pub(super) fn with_line_feeds(text: &str) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() }
}

impl<'a> Expected<'a> {
    pub fn new(lexed: &'a Lexed<'a>) -> Self {
        let dialect = lexed.dialect;
        let mut kinds = Names::default();
        let mut first_rules = vec![];
        let mut kind_of = vec![];
        for (id, rule) in (0..).zip(&dialect.rules) {
            let kind = kinds.add(&rule.kind) as usize;
            first_rules.resize(first_rules.len().max(kind + 1), id);
            kind_of.push(first_rules[kind]);
        }

        let mut spellings = Names::default();
        let mut items: Vec<Item> = vec![];
        for (token, start, end) in lexed.placed_tokens(true) {
            let (text, id) = (token.text(), lexed.analysis.scan.rules[token.index]);
            let rule = dialect.rule(id);
            if rule.category == Category::Eof || (rule.category.is_trivia() && text.trim().is_empty()) {
                continue;
            }
            let bare = match rule.category {
                // Once its line breaks are escaped, such a text cannot be unescaped.
                Category::String if text.contains('\\') && text.contains('\n') => Some(listed_text(text)),
                Category::String if inside(rule, text).len() == text.len() => Some(text.trim().to_owned()),
                Category::String => Some(text[inside(rule, text)].to_owned()),
                Category::Comment | Category::Error => Some(text.trim().to_owned()),
                category => (category.is_reserved_word() && dialect.spec.ignore_case).then(|| fold(text)),
            };
            let mut add =
                |text: Option<&str>| text.map_or(NONE, |text| spellings.add(&with_line_feeds(text)));
            items.push(Item {
                token: token.index,
                span: token.span(),
                text,
                rule,
                kind: kind_of[id as usize],
                start,
                end,
                error: None,
                next_required: 0,
                spellings: [add(Some(text)), add(bare.as_deref()), add(token.value().as_deref())],
            });
        }
        for (index, diagnostic) in (0..).zip(lexed.diagnostics()) {
            let at = items.partition_point(|item| item.span.end <= diagnostic.span().start);
            if let Some(item) = items.get_mut(at).filter(|_| diagnostic.severity() == Severity::Error) {
                item.error.get_or_insert(index);
            }
        }
        let mut next_required = items.len();
        for (at, item) in items.iter_mut().enumerate().rev() {
            item.next_required = next_required;
            next_required = if item.is_optional() { next_required } else { at };
        }
        let has_blank_tokens = items.iter().any(|item| item.is_token() && item.text.trim().is_empty());
        Self { lexed, items, spellings, has_blank_tokens, search_budget: Cell::new(SEARCH_BUDGET) }
    }

    /// The spellings that a printed text may stand for: as it is, unquoted, unescaped, and as a value.
    pub fn recognise(&self, printed: &str) -> [u32; 4] {
        let mut ids = [NONE; 4];
        let readings = readings(printed);
        ids.iter_mut().zip(&readings).for_each(|(id, reading)| *id = self.spellings.id(reading));
        let text = readings.get(1).unwrap_or(&readings[0]);
        if ids[3] != NONE {
            return ids;
        }
        if text.starts_with(|c: char| c.is_ascii_digit()) {
            // `printf("%f")` pads a value with zeros.
            let is_padded = text.contains('.') && text.ends_with(|c: char| c.is_ascii_digit());
            ids[3] = is_padded
                .then(|| number(text, None))
                .flatten()
                .map_or(NONE, |value| self.spellings.id(&value));
        } else if self.lexed.dialect.spec.ignore_case {
            ids[3] = self.spellings.id(&fold(text));
        }
        ids
    }

    pub fn knows(&self, printed: &str) -> bool {
        self.spellings.id(printed) != NONE || self.recognise(printed) != [NONE; 4]
    }

    /// Whether a lexer could have cut this text from the source, rightly or not.
    pub fn could_print(&self, printed: &str) -> bool {
        self.knows(printed) || self.holds(0..self.lexed.source.len(), printed)
    }

    /// Whether the text is somewhere in these bytes of the source. No, once the budget is spent.
    pub fn holds(&self, span: Range<usize>, printed: &str) -> bool {
        let Some(left) = self.search_budget.get().checked_sub(span.len()) else { return false };
        self.search_budget.set(left);
        let part = &self.lexed.source[span];
        readings(printed).iter().any(|reading| !reading.is_empty() && part.contains(&**reading))
    }
}
