//! Edits for a rejected character that is no part of a word.

use super::proposal::{Proposals, Suspect};
use crate::diagnose::context::follows_operand;
use crate::diagnose::quotes::{opens_string, partner};
use crate::dialect::Dialect;
use crate::prelude::*;
use crate::text::unicode::plain_quote;

/// Takes the signs of a text in order, since quotes come in pairs.
pub(super) struct Signs {
    /// The offset of the quote that closes the last typographic opener.
    closer: Option<usize>,
    /// Whether a typographic opener was closed by a straight quote, so that the reverse is likely too.
    mixes_quotes: bool,
    /// The straight quotes that open no string in this dialect.
    plain_signs: Vec<&'static str>,
}

impl Signs {
    pub fn new(dialect: &Dialect) -> Self {
        let is_sign = |quote: &&str| !quote.starts_with(|quote| opens_string(dialect, quote));
        Self {
            closer: None,
            mixes_quotes: false,
            plain_signs: ["\"", "'"].into_iter().filter(is_sign).collect(),
        }
    }

    pub fn propose(&mut self, suspect: Suspect, proposals: &mut Proposals) {
        let text = proposals.text;
        if suspect.c == '¬' {
            // Copied out of a PDF, the Symbol font's left arrow is `¬`. Its place tells it from "not".
            let meant = if follows_operand(text, suspect.at) { "<-" } else { "!" };
            if text.is_operator(meant) {
                proposals.replace(suspect.span(), suspect.finding, meant);
            }
            return;
        }
        if plain_quote(suspect.c).is_none() || self.closer == Some(suspect.at) {
            return proposals.replace_character(suspect, None);
        }
        if self.closer > Some(suspect.at) {
            return;
        }
        match partner(text, suspect.at, suspect.c) {
            Some((at, c)) => {
                proposals.replace_character(suspect, None);
                self.closer = Some(at);
                self.mixes_quotes |= c.is_ascii();
                // In `‘Hi!’` the partner hides in what ΓΛΩΣΣΑ takes for a comment, and has no finding of its own.
                if !text.is_unexpected_at(at) {
                    proposals.replace_character(Suspect { at, c, ..suspect }, None);
                }
            }
            None if self.mixes_quotes => proposals.replace_character(suspect, None),
            // Even trying a lone quote as a delimiter would spoil the trial of the edits after it.
            None => {
                if let Some(prime) = plain_quote(suspect.c).filter(|quote| self.plain_signs.contains(quote)) {
                    proposals.replace(suspect.span(), suspect.finding, prime);
                }
            }
        }
    }
}
