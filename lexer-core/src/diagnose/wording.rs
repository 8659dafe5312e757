//! Says what was found, why the dialect rejects it and what to do.

use super::lost_arrows::arrow_of;
use super::quotes::{ACCENTS, opens_string, plain_quote};
use super::twins::keyword_twin;
use super::{Cause, Finding, Fix, Scanned, length, not_equal};
use crate::automaton::{DEAD, START};
use crate::dialect::rule::Report;
use crate::dialect::{Category, Dialect, Form, Rule};
use crate::message::{Translated, fill};
use crate::prelude::*;
use crate::text::nearest;
use crate::text::position::PositionIndex;
use crate::text::show::{character, excerpt, named_character, visible};
use crate::text::unicode::{is_invisible, is_mark, only, script};

pub fn code<'a>(dialect: &'a Dialect, finding: &Finding) -> &'a str {
    match finding.cause {
        Cause::ErrorToken(rule) => dialect.rule(rule).name(),
        Cause::TooLong(rule) if dialect.rule(rule).category == Category::Identifier => "identifier-too-long",
        Cause::TooLong(_) => "token-too-long",
        Cause::UnclosedMode(_) => "unclosed-mode",
        Cause::UnknownEscape(_) => "unknown-escape",
        Cause::Warning(warning) => &dialect.spec.warnings[warning as usize].report.code,
        Cause::LikeKeyword { .. } | Cause::LikeName { .. } | Cause::LostArrow { .. } => "look-alike",
        Cause::NotAnOperator => "not-an-operator",
    }
}

pub struct Wording<'a> {
    pub text: Scanned<'a>,
    pub positions: &'a PositionIndex,
    pub finding: &'a Finding,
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
            Cause::ErrorToken(rule) => self.text.dialect.rule(rule).report.as_ref(),
            Cause::Warning(warning) => Some(&self.text.dialect.spec.warnings[warning as usize].report),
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
        // Any very short word is one letter away from some keyword.
        self.found().chars().nth(3).filter(|_| code(dialect, self.finding) == "unexpected-word")?;
        let keywords = dialect.rules.iter().filter(|rule| rule.category.is_reserved_word());
        nearest(self.found(), keywords.flat_map(Rule::spellings).map(String::as_str).take(300))
    }

    /// The keyword that a name looks like, spelt as its writer meant it.
    fn keyword(&self) -> Option<String> {
        keyword_twin(self.text.dialect, self.found(), true)
    }

    fn standard_message(&self) -> Message {
        let dialect = self.text.dialect;
        match self.finding.cause {
            Cause::ErrorToken(rule) => match (&dialect.rule(rule).form, dialect.rule(rule).name()) {
                (Form::Unexpected, _) => unexpected(self.found()),
                (_, "unterminated-string") => msg!("diagnostic.unterminated-string"),
                (_, "unterminated-comment") => msg!("diagnostic.unterminated-comment"),
                (_, "unexpected-word") => msg!("diagnostic.unexpected-word"),
                (_, "bad-character-literal") => msg!("diagnostic.bad-character-literal"),
                _ => msg!("diagnostic.invalid-token"),
            },
            Cause::TooLong(rule) => {
                msg!(
                    "diagnostic.too-long",
                    count = length(self.found()),
                    limit = dialect.rule(rule).max_length.unwrap_or(0)
                )
            }
            Cause::UnclosedMode(rule) => {
                msg!("diagnostic.unclosed-mode", mode = dialect.rule(rule).push.as_deref().unwrap_or(""))
            }
            Cause::UnknownEscape(_) => msg!("diagnostic.unknown-escape"),
            Cause::Warning(_) => msg!("diagnostic.invalid-token"),
            Cause::LostArrow { .. } => msg!("diagnostic.lost-arrow"),
            Cause::NotAnOperator => msg!("diagnostic.not-an-operator"),
            Cause::LikeKeyword { .. } => {
                msg!("diagnostic.like-keyword", keyword = excerpt(&self.keyword().unwrap_or_default()))
            }
            Cause::LikeName { token, .. } => {
                let at = self.positions.position(self.text.source, self.text.scan.span(token as usize).start);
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
                None => return self.advice(dialect.rule(rule)),
            },
            Cause::TooLong(_) => msg!("help.too-long"),
            Cause::UnclosedMode(_) => msg!("help.unclosed-mode"),
            Cause::UnknownEscape(rule) => {
                msg!("help.unknown-escape", escapes = dialect.rule(rule).escapes.as_ref()?.listed())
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
            text if text.bytes().take(40).all(|byte| byte == b' ') => msg!("help.space"),
            text if only(old.chars()).and_then(arrow_of) == Some(text) => {
                msg!("help.lost-arrow", meant = text)
            }
            text if text.ends_with(['"', '\'']) || text.starts_with(['"', '\'']) => {
                msg!("help.plain-quotes", meant = excerpt(text))
            }
            text => {
                let is_letters = old.starts_with(char::is_alphabetic)
                    && old.len() < 200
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

    fn advice(&self, rule: &Rule) -> Option<Message> {
        let dialect = self.text.dialect;
        let first = self.found().chars().next()?;
        Some(match (&rule.form, rule.name()) {
            (Form::Unexpected, _) if self.is_stray_accent() => msg!("help.stray-accent"),
            (Form::Unexpected, _) => about_character(dialect, first),
            (Form::Unclosed(of), _) => match &dialect.rule(*of).form {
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

fn unexpected(run: &str) -> Message {
    let Some(c) = only(run.chars()) else {
        let mut distinct: Vec<char> = vec![];
        for c in run.chars().take(40) {
            distinct.extend((!distinct.contains(&c)).then_some(c));
        }
        let mut named: Vec<String> = distinct.iter().take(3).map(|&c| character(c)).collect();
        named.extend((distinct.len() > 3).then(|| "…".to_owned()));
        return msg!("diagnostic.unexpected-characters", characters = named.join(", "));
    };
    msg!(
        if is_invisible(c) { "diagnostic.invisible-character" } else { "diagnostic.unexpected-character" },
        character = character(c)
    )
}

/// Names the first letter in which two words that look the same differ.
fn impostor(key: &'static str, found: &str, meant: &str) -> Option<Message> {
    let (found, twin) = found.chars().zip(meant.chars()).find(|(found, meant)| found != meant)?;
    Some(msg!(key, found = named_character(found), twin = named_character(twin), meant = excerpt(meant)))
}

fn about_character(dialect: &Dialect, c: char) -> Message {
    let automaton = dialect.main_automaton();
    let has = |category| dialect.rules.iter().any(|rule| rule.category == category);
    let symbols =
        dialect.rules.iter().filter(|rule| !rule.category.is_reserved_word()).flat_map(Rule::spellings);
    let containing: Vec<String> =
        symbols.filter(|text| text.contains(c)).take(4).map(|text| format!("`{}`", excerpt(text))).collect();
    if !containing.is_empty() && !c.is_alphabetic() {
        return msg!("help.only-in-symbols", symbols = containing.join(", "));
    }
    let class = automaton.alphabet.class(c);
    let started = automaton.detailed.next(START, class);
    if let Some(&rule) = automaton.details[started as usize].alive.first() {
        return msg!("help.incomplete", kind = dialect.rule(rule).name());
    }
    // A state just inside a name or a number shows whether the character may follow there.
    let continues = |sample: &str, category| {
        let state = sample.chars().fold(START, |state, c| automaton.step(state, c));
        let is_sample = automaton.winner(sample).is_some_and(|rule| dialect.rule(rule).category == category);
        is_sample && automaton.step(state, c) != DEAD
    };
    let is_quote = matches!(c, '"' | '\'' | '`') || plain_quote(c).is_some();
    match (c, is_quote.then(|| ['"', '\''].into_iter().find(|&quote| opens_string(dialect, quote))).flatten())
    {
        (_, Some(quote)) => msg!("help.other-quote", quote = quote),
        _ if is_quote && !has(Category::String) => msg!("help.no-strings"),
        _ if continues("q", Category::Identifier) => msg!("help.not-first-in-name"),
        ('_', _) => msg!("help.no-underscore"),
        _ if continues("1", Category::Number) && !c.is_alphabetic() => msg!("help.only-in-numbers"),
        _ if c.is_alphabetic() || is_mark(c) => {
            let is_latin = script(c) == Some(crate::text::unicode::Script::Latin) || is_mark(c);
            msg!(if is_latin && !c.is_ascii() { "help.accented-letter" } else { "help.foreign-letter" })
        }
        _ if has(Category::String) && !is_invisible(c) => msg!("help.remove-or-quote"),
        _ => msg!("help.remove"),
    }
}
