//! The parts of a comparison that are no proof, each with how far it was tested.

use super::cause::Fault;
use super::run::MAX_NESTING;
use super::search::Bounds;
use super::stream::Scanner;
use crate::judge::finding::Cause;
use lexer_core::dialect::escapes::{Escapes, OtherEscapes};
use lexer_core::dialect::{Doubt, Form, Kind};
use lexer_core::message::Message;
use lexer_core::text::show::excerpt;
use lexer_core::{Catalogue, msg};
use serde::Serialize;

/// A longer string is no test that a student can read.
const MAX_TESTED_LENGTH: usize = 5000;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Undecided {
    pub cause: &'static str,
    pub message: String,
    /// In the compared rules, never in the reference.
    pub rule_line: Option<u32>,
}

pub struct OpenQuestions<'a> {
    catalogue: &'a Catalogue,
    list: Vec<Undecided>,
    /// The lines that have been given an example.
    illustrated: Vec<Option<u32>>,
}

/// Whether an error depends on a token's value, which no automaton works out.
fn checks_value(kind: &Kind) -> bool {
    let rejects_escapes = kind.escapes.as_ref().is_some_and(|escapes| escapes.others == OtherEscapes::Error);
    kind.max_value.is_some() || kind.max_value_length.is_some() || rejects_escapes
}

impl<'a> OpenQuestions<'a> {
    pub fn of(scanners: &[Scanner; 2], bounds: &Bounds, catalogue: &'a Catalogue) -> Self {
        let mut open = Self { catalogue, list: vec![], illustrated: vec![] };
        if let Some(length) = bounds.length {
            open.add("work-limit", msg!("undecided.work", length = length), None);
        }
        if bounds.has_met_nesting {
            open.add("nesting", msg!("undecided.nesting", depth = MAX_NESTING), None);
        }
        for (Scanner { dialect, .. }, is_compared) in scanners.iter().zip([false, true]).rev() {
            if dialect.machine().indentation.is_some() {
                open.add("indentation", msg!("undecided.indentation"), None);
            }
            let keeps = dialect.machine().rules.iter().any(|rule| rule.action.keeps());
            for kind in dialect.kinds().iter() {
                let line = kind.line.filter(|_| is_compared);
                if checks_value(kind) || (keeps && kind.max_length.is_some()) {
                    open.add("value", msg!("undecided.value", kind = kind.name), line);
                }
                let (cause, key) = match kind.doubt {
                    None => continue,
                    Some(Doubt::Depth) => ("nesting", "undecided.recursion"),
                    Some(Doubt::Guard) => ("unsettled-action", "undecided.guard"),
                    Some(_) => ("unsettled-action", "undecided.action"),
                };
                open.add(cause, msg!(key, file = dialect.name(), line = kind.line.unwrap_or_default()), line);
            }
        }
        open
    }

    fn add(&mut self, cause: &'static str, message: Message, rule_line: Option<u32>) {
        let undecided = Undecided { cause, message: self.catalogue.say(&message), rule_line };
        if self.list.iter().all(|known| known.message != undecided.message) {
            self.list.push(undecided);
        }
    }

    /// The search has expected a difference on `text`, and the scanners show none.
    pub fn add_unconfirmed(&mut self, text: &str) {
        if self.list.iter().all(|known| known.cause != "unconfirmed") {
            self.add("unconfirmed", msg!("undecided.unconfirmed", input = excerpt(text)), None);
        }
    }

    /// A fault that may be none. Where it rests on an assumption, its text becomes the example for that.
    pub fn add_doubt(&mut self, fault: &Fault, text: &str) {
        if fault.cause == Cause::Unsettled.name() {
            return self.add("shared-name", fault.sentences[0].clone(), fault.line);
        }
        let own = self.list.iter_mut().find(|known| known.rule_line == fault.line && fault.line.is_some());
        if let Some(own) = own.filter(|_| !self.illustrated.contains(&fault.line)) {
            own.message +=
                &format!(" {}", self.catalogue.say(&msg!("undecided.example", input = excerpt(text))));
            self.illustrated.push(fault.line);
        }
    }

    pub fn finish(self) -> Vec<Undecided> {
        self.list
    }
}

/// For each limit on a value, texts on both sides of it.
pub fn texts_at_limits(scanners: &[Scanner; 2]) -> Vec<String> {
    let mut texts = vec![];
    for kind in
        scanners.iter().flat_map(|scanner| scanner.dialect.kinds().iter()).filter(|kind| checks_value(kind))
    {
        let (open, close) = match &kind.form {
            Form::Delimited { delimiters, .. } => (delimiters.open.as_str(), delimiters.close.as_str()),
            _ => ("\"", "\""),
        };
        let limit = kind.max_value.as_ref().and_then(|limit| limit.parse::<u128>().ok());
        texts.extend(
            limit
                .into_iter()
                .flat_map(|limit| [limit, limit.saturating_add(1)])
                .map(|number| number.to_string()),
        );
        let lengths = kind
            .max_value_length
            .filter(|&limit| limit < MAX_TESTED_LENGTH)
            .into_iter()
            .flat_map(|limit| [limit, limit + 1]);
        texts.extend(lengths.map(|length| format!("{open}{}{close}", "a".repeat(length))));
        let escapes = kind
            .escapes
            .iter()
            .flat_map(|Escapes { escape, .. }| ('a'..='z').map(move |letter| format!("{escape}{letter}")));
        texts.extend(escapes.map(|escape| format!("{open}{escape}{close}")));
    }
    texts
}
