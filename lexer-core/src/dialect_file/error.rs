//! A mistake in a dialect file.

use crate::catalogue::Catalogue;
use crate::dialect::{Kind, Place};
use crate::message::Message;
use crate::msg;
use crate::prelude::*;
use crate::text::nearest::nearest;
use crate::text::show::excerpt;

/// A longer list of names would bury the message.
const MAX_LISTED: usize = 30;

/// Why a dialect file cannot be used.
#[derive(Clone, Debug, PartialEq)]
pub struct DialectError {
    message: Message,
    help: Option<Message>,
    place: Place,
    rule: Option<String>,
}

pub type Result<T> = core::result::Result<T, Box<DialectError>>;

pub fn mistake(place: impl Into<Place>, message: Message) -> Box<DialectError> {
    Box::new(DialectError { message, help: None, place: place.into(), rule: None })
}

/// A mistake in the rule that describes `kind`.
pub(super) fn mistake_in(kind: &Kind, message: Message) -> Box<DialectError> {
    mistake(kind.place.clone(), message).in_rule(kind.label())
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

    #[doc(hidden)]
    pub fn with_help(mut self: Box<Self>, help: Message) -> Box<Self> {
        self.help = Some(help);
        self
    }

    pub(super) fn in_rule(mut self: Box<Self>, rule: &str) -> Box<Self> {
        self.rule.get_or_insert_with(|| excerpt(rule));
        self
    }

    /// Suggests the nearest of `known`, or else lists them.
    #[doc(hidden)]
    pub fn suggesting(self: Box<Self>, word: &str, known: &[&str]) -> Box<Self> {
        match nearest(word, known.iter().copied()) {
            Some(nearest) => self.with_help(msg!("dialect.did-you-mean", name = nearest)),
            None if known.is_empty() || known.len() > MAX_LISTED => self,
            None => self.with_help(msg!("dialect.choose-from", names = known.join(", "))),
        }
    }
}
