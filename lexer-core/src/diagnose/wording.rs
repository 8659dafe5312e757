//! Says what was found, why the dialect rejects it and what to do.

use super::finding::{Cause, Finding, Fix};
use super::lost_arrows::arrow_of;
use super::quotes::ACCENTS;
use super::scanned::Scanned;
use super::twins::keyword_twin;
use super::{not_equal, unexpected};
use crate::catalogue::Catalogue;
use crate::dialect::value::{Limit, value};
use crate::dialect::{Category, Dialect, Form, Kind, Report};
use crate::message::{Message, Translated, fill};
use crate::msg;
use crate::prelude::*;
use crate::text::nearest::nearest;
use crate::text::position::{PositionIndex, length};
use crate::text::show::{EXCERPT_LENGTH, excerpt, named_character, visible};
use crate::text::unicode::only;

/// Any shorter word is one letter away from some keyword.
const MIN_MISSPELT_LETTERS: usize = 4;
/// Every unexpected word is compared with each. No real language has more.
const MAX_COMPARED_KEYWORDS: usize = 300;
/// A fix can be shared by many diagnostics, so a longer one is not searched for a look-alike letter.
const MAX_WORD_BYTES: usize = 200;

/// The warning for a token that flex, which reads bytes, would end inside a character.
pub const SPLIT_CHARACTER: &str = "split-character";

pub fn code<'a>(dialect: &'a Dialect, finding: &Finding) -> &'a str {
    match finding.cause {
        Cause::ErrorToken(rule) => dialect.kind_of(rule).label(),
        Cause::PastLimit(rule, Limit::Length) if dialect.kind_of(rule).category == Category::Identifier => {
            "identifier-too-long"
        }
        Cause::PastLimit(_, Limit::Length) => "token-too-long",
        Cause::PastLimit(_, Limit::ValueLength) => "string-too-long",
        Cause::PastLimit(_, Limit::Size) => "number-too-large",
        Cause::Echoed => "echoed",
        Cause::UnclosedMode(_) => "unclosed-mode",
        Cause::UnknownEscape { .. } => "unknown-escape",
        Cause::Warning(warning) => &dialect.warning(warning).report.code,
        Cause::LikeKeyword { .. } | Cause::LikeName { .. } | Cause::LostArrow { .. } => "look-alike",
        Cause::NotAnOperator => "not-an-operator",
    }
}

pub struct Wording<'a> {
    pub text: Scanned<'a>,
    pub positions: &'a PositionIndex,
    pub finding: &'a Finding,
    /// Only the help needs it.
    pub fix: Option<&'a Fix>,
    pub catalogue: &'a Catalogue,
}

impl Wording<'_> {
    fn found(&self) -> &str {
        &self.text.source[self.finding.span()]
    }

    fn say(&self, mut message: Message) -> String {
        message
            .arguments
            .extend([("dialect", self.text.dialect.name().to_owned()), ("text", excerpt(self.found()))]);
        self.catalogue.say(&message)
    }

    fn report(&self) -> Option<&Report> {
        match self.finding.cause {
            Cause::ErrorToken(rule) => self.text.dialect.kind_of(rule).report.as_ref(),
            Cause::Warning(warning) => Some(&self.text.dialect.warning(warning).report),
            _ => None,
        }
    }

    /// The dialect's own words, if it has any.
    fn own(&self, words: fn(&Report) -> &Translated) -> Option<String> {
        let template = words(self.report()?).get(self.catalogue.language())?;
        Some(fill(&visible(template), |name| (name == "text").then(|| excerpt(self.found()))))
    }

    pub fn message(&self) -> String {
        self.own(|report| &report.message).unwrap_or_else(|| self.say(self.standard_message()))
    }

    pub fn help(&self) -> Option<String> {
        let is_mended_token = matches!(self.finding.cause, Cause::ErrorToken(_)) && self.fix.is_some();
        let own = self.own(|report| &report.help).filter(|_| !is_mended_token && self.misspelt().is_none());
        own.or_else(|| Some(self.say(self.standard_help()?)))
    }

    /// The keyword that an unexpected word is a slip for.
    fn misspelt(&self) -> Option<&str> {
        let dialect = self.text.dialect;
        let is_word = code(dialect, self.finding) == "unexpected-word";
        self.found().chars().nth(MIN_MISSPELT_LETTERS - 1).filter(|_| is_word)?;
        nearest(self.found(), dialect.reserved_words().map(String::as_str).take(MAX_COMPARED_KEYWORDS))
    }

    /// The keyword that a name looks like, spelt as its writer meant it.
    fn keyword(&self) -> Option<String> {
        keyword_twin(self.text.dialect, self.found(), true)
    }

    fn standard_message(&self) -> Message {
        let dialect = self.text.dialect;
        match self.finding.cause {
            Cause::ErrorToken(rule) => match (&dialect.kind_of(rule).form, dialect.kind_of(rule).label()) {
                (Form::Unexpected, _) => unexpected::message(self.found()),
                (Form::Abandoned, _) => msg!("diagnostic.abandoned"),
                (Form::Layout(_), _) => msg!("diagnostic.inconsistent-dedent"),
                (_, "unterminated-string") => msg!("diagnostic.unterminated-string"),
                (_, "unterminated-comment") => msg!("diagnostic.unterminated-comment"),
                (_, "unexpected-word") => msg!("diagnostic.unexpected-word"),
                (_, "bad-character-literal") => msg!("diagnostic.bad-character-literal"),
                _ => msg!("diagnostic.invalid-token"),
            },
            Cause::PastLimit(rule, limit) => past_limit(dialect.kind_of(rule), limit, self.found()),
            Cause::UnclosedMode(mode) => msg!("diagnostic.unclosed-mode", mode = dialect.mode_name(mode)),
            Cause::UnknownEscape { .. } => msg!("diagnostic.unknown-escape"),
            Cause::Echoed => msg!("diagnostic.echoed"),
            Cause::Warning(_) if code(dialect, self.finding) == SPLIT_CHARACTER => {
                msg!("diagnostic.split-character")
            }
            Cause::Warning(_) => msg!("diagnostic.invalid-token"),
            Cause::LostArrow { .. } => msg!("diagnostic.lost-arrow"),
            Cause::NotAnOperator => msg!("diagnostic.not-an-operator"),
            Cause::LikeKeyword { .. } => {
                msg!("diagnostic.like-keyword", keyword = excerpt(&self.keyword().unwrap_or_default()))
            }
            Cause::LikeName { token, .. } => {
                let at = self.positions.position(self.text.source, self.text.tokens.start(token as usize));
                let name = excerpt(self.text.text(token as usize));
                msg!("diagnostic.like-name", name = name, line = at.line, column = at.column)
            }
        }
    }

    fn standard_help(&self) -> Option<Message> {
        let dialect = self.text.dialect;
        Some(match self.finding.cause {
            Cause::ErrorToken(rule) => match self.fix {
                Some(fix) => self.replacement(fix),
                None => return self.advice(dialect.kind_of(rule)),
            },
            Cause::PastLimit(_, Limit::Size) | Cause::Echoed => return None,
            Cause::PastLimit(..) => msg!("help.too-long"),
            Cause::UnclosedMode(_) => msg!("help.unclosed-mode"),
            Cause::UnknownEscape { rule, .. } => {
                msg!("help.unknown-escape", escapes = dialect.kind_of(rule).escapes.as_ref()?.listed())
            }
            Cause::Warning(_) => msg!("help.write", meant = excerpt(&self.fix?.text)),
            Cause::LostArrow { .. } => msg!("help.lost-arrow", meant = "<-"),
            Cause::NotAnOperator => msg!("help.not-equal", meant = not_equal::spelling(self.text)?),
            Cause::LikeKeyword { is_clear } => {
                let key = if is_clear { "help.impostor" } else { "help.name-or-keyword" };
                impostor(key, self.found(), &self.keyword()?)?
            }
            Cause::LikeName { token, is_clear } => {
                let key = if is_clear { "help.impostor" } else { "help.one-name-or-two" };
                impostor(key, self.found(), self.text.text(token as usize))?
            }
        })
    }

    fn replacement(&self, fix: &Fix) -> Message {
        let old = &self.text.source[fix.span.clone()];
        match fix.text.as_str() {
            "" => msg!("help.delete"),
            "\n" => msg!("help.line-break"),
            text if text.bytes().take(EXCERPT_LENGTH).all(|byte| byte == b' ') => msg!("help.space"),
            text if only(old.chars()).and_then(arrow_of) == Some(text) => {
                msg!("help.lost-arrow", meant = text)
            }
            text if text.ends_with(['"', '\'']) || text.starts_with(['"', '\'']) => {
                msg!("help.plain-quotes", meant = excerpt(text))
            }
            text => {
                let is_letters = old.starts_with(char::is_alphabetic)
                    && old.len() < MAX_WORD_BYTES
                    && old.chars().count() == text.chars().count();
                is_letters
                    .then(|| impostor("help.impostor", old, text))
                    .flatten()
                    .unwrap_or_else(|| msg!("help.typeset", meant = excerpt(text)))
            }
        }
    }

    fn is_stray_accent(&self) -> bool {
        let rest = self.text.source[self.finding.span().start..].strip_prefix(ACCENTS);
        rest.is_some_and(|rest| rest.starts_with(|c| "ΑΕΗΙΟΥΩαεηιουω".contains(c)))
    }

    fn advice(&self, kind: &Kind) -> Option<Message> {
        let dialect = self.text.dialect;
        let first = self.found().chars().next()?;
        Some(match (&kind.form, kind.label()) {
            (Form::Unexpected, _) if self.is_stray_accent() => msg!("help.stray-accent"),
            (Form::Unexpected, _) => unexpected::advice(self.text, self.finding.span().start, first),
            (Form::Layout(_), _) => {
                msg!("help.inconsistent-dedent", width = dialect.machine().indentation.as_ref()?.tab_width)
            }
            (Form::Unclosed { of }, _) => match &dialect.kinds()[*of].form {
                Form::Delimited { delimiters, nested: true } => {
                    msg!(
                        "help.close-nested",
                        open = visible(&delimiters.open),
                        close = visible(&delimiters.close)
                    )
                }
                Form::Delimited { delimiters, .. } => {
                    msg!(
                        if delimiters.multiline { "help.close" } else { "help.close-on-line" },
                        close = visible(&delimiters.close)
                    )
                }
                _ => return None,
            },
            (_, "unterminated-string") => msg!("help.close-on-line", close = excerpt(&first.to_string())),
            _ => msg!("help.did-you-mean", meant = excerpt(self.misspelt()?)),
        })
    }
}

fn past_limit(kind: &Kind, limit: Limit, text: &str) -> Message {
    match limit {
        Limit::Length => {
            msg!("diagnostic.too-long", count = length(text), limit = kind.max_length.unwrap_or(0))
        }
        Limit::ValueLength => {
            let length = value(kind, text).unwrap_or_default().chars().count();
            msg!("diagnostic.string-too-long", length = length, limit = kind.max_value_length.unwrap_or(0))
        }
        Limit::Size => msg!("diagnostic.too-large", limit = kind.max_value.as_deref().unwrap_or_default()),
    }
}

/// Names the first letter in which two words that look the same differ.
fn impostor(key: &'static str, found: &str, meant: &str) -> Option<Message> {
    let (found, twin) = found.chars().zip(meant.chars()).find(|(found, meant)| found != meant)?;
    Some(msg!(key, found = named_character(found), twin = named_character(twin), meant = excerpt(meant)))
}
