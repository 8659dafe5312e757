//! A mistake in a dialect file.

use super::rule::Place;
use crate::message::Language;
use crate::prelude::*;

/// Why a dialect file cannot be used.
#[derive(Clone, Debug, PartialEq)]
pub struct DialectError {
    pub message: Message,
    pub help: Option<Message>,
    pub place: Place,
    pub rule: Option<String>,
}

pub type Result<T> = core::result::Result<T, Box<DialectError>>;

pub fn mistake(place: impl Into<Place>, message: Message) -> Box<DialectError> {
    Box::new(DialectError { message, help: None, place: place.into(), rule: None })
}

impl DialectError {
    /// The bytes of the file that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.place.clone().unwrap_or(0..0)
    }

    /// What is wrong.
    pub fn message(&self, catalogue: &Catalogue) -> String {
        let message = catalogue.say(&self.message);
        match &self.rule {
            Some(rule) => catalogue.say(&msg!("dialect.in-rule", rule = rule, message = message)),
            None => message,
        }
    }

    /// What to write instead.
    pub fn help(&self, catalogue: &Catalogue) -> Option<String> {
        self.help.as_ref().map(|help| catalogue.say(help))
    }

    pub fn with_help(mut self: Box<Self>, help: Message) -> Box<Self> {
        self.help = Some(help);
        self
    }

    pub fn in_rule(mut self: Box<Self>, rule: &str) -> Box<Self> {
        self.rule.get_or_insert_with(|| crate::text::show::excerpt(rule));
        self
    }

    /// Suggests the nearest of `known`, or else lists them.
    pub fn suggesting(self: Box<Self>, word: &str, known: &[&str]) -> Box<Self> {
        match crate::text::nearest(word, known.iter().copied()) {
            Some(nearest) => self.with_help(msg!("dialect.did-you-mean", name = nearest)),
            None if known.is_empty() || known.len() > 30 => self,
            None => self.with_help(msg!("dialect.choose-from", names = known.join(", "))),
        }
    }
}

impl core::fmt::Display for DialectError {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.write_str(&self.message(&Catalogue::new(Language::English)))
    }
}

impl core::error::Error for DialectError {}
