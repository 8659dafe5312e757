//! The result of a check, worded for the page and the command line.

use super::Case;
use super::causes::{Habits, Verdict};
use super::entry::{COLUMN, Entry, LINE};
use super::errors::Errors;
use super::findings::Finding;
use super::tally::NONE;
use crate::prelude::*;
use crate::text::show::clip;
use serde::Serialize;

const SHOWN_TOKENS: usize = 50;
const SHOWN_CHARACTERS: usize = 200;

/// In `notation`, `remarks` and messages, backticks mark code.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct CheckReport {
    pub equal: bool,
    /// How the listing was read.
    pub notation: String,
    /// Its first tokens, as they were read.
    pub read: Vec<ReadToken>,
    /// The student's names, each with a kind of the dialect that it stands for.
    pub mapping: Vec<(String, String)>,
    /// Conventions, which are no differences.
    pub remarks: Vec<String>,
    pub differences: Vec<Difference>,
    /// Counts those past `max_differences` too.
    pub difference_count: u32,
    /// How many of the `expected` tokens are right. Neither counts the end token.
    pub matched: u32,
    pub expected: u32,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ReadToken {
    pub listing_line: u32,
    pub kind: Option<String>,
    pub text: Option<String>,
    /// `line:column`, or as much of it as the listing gives.
    pub position: Option<String>,
}

/// Placed in the source. Offsets count UTF-16 units.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Difference {
    pub cause: String,
    pub message: String,
    pub line: u32,
    pub column: u32,
    pub start: u32,
    pub end: u32,
    /// An index among all tokens, trivia included.
    pub token: u32,
    pub listing_line: Option<u32>,
}

fn placed(case: &Case, items: Range<usize>, cause: &str, message: String) -> Difference {
    let (lexed, all) = (case.expected.lexed, &case.expected.items);
    let (token, start) = match all.get(items.start) {
        Some(item) => (item.token, item.start),
        None => (lexed.analysis.scan.len() - 1, lexed.position(lexed.source.len())),
    };
    Difference {
        cause: cause.to_owned(),
        message,
        line: start.line,
        column: start.column,
        start: start.utf16,
        end: all[items].last().map_or(start, |item| item.end).utf16,
        token: token as u32,
        listing_line: None,
    }
}

/// The report when the template cannot be used.
pub(super) fn refusal(case: &Case, problem: &Message, catalogue: &Catalogue) -> CheckReport {
    CheckReport {
        notation: catalogue.say(problem),
        differences: vec![placed(case, 0..0, "bad-template", catalogue.say(problem))],
        difference_count: 1,
        expected: case.expected.items.iter().filter(|item| item.is_token()).count() as u32,
        ..CheckReport::default()
    }
}

pub(super) fn report(
    case: &Case,
    errors: &Errors,
    habits: &Habits,
    limit: Option<u32>,
    catalogue: &Catalogue,
) -> CheckReport {
    let verdict = Verdict::new(case, errors, habits);
    let worded = |finding: &Finding| Difference {
        listing_line: finding.listing_line(case),
        ..placed(case, finding.items.clone(), finding.cause, finding.message(case, habits, catalogue))
    };
    let read = |entry: &Entry| ReadToken {
        listing_line: entry.listing_line,
        kind: (entry.kind != NONE).then(|| clip(habits.names.name(entry.kind), SHOWN_CHARACTERS)),
        text: case.listing.text(entry).map(|text| clip(text, SHOWN_CHARACTERS)),
        position: match (entry.numbers[LINE], entry.numbers[COLUMN]) {
            (NONE, NONE) => None,
            (line, NONE) => Some(line.to_string()),
            (NONE, column) => Some(format!(":{column}")),
            (line, column) => Some(format!("{line}:{column}")),
        },
    };
    CheckReport {
        equal: verdict.findings.is_empty(),
        notation: case.listing.notation.as_ref().map(|notation| catalogue.say(notation)).unwrap_or_default(),
        read: case.listing.entries.iter().take(SHOWN_TOKENS).map(read).collect(),
        mapping: habits.kinds.shown(case),
        remarks: verdict.remarks.iter().map(|remark| catalogue.say(remark)).collect(),
        differences: verdict.findings.iter().take(limit.unwrap_or(u32::MAX) as usize).map(worded).collect(),
        difference_count: verdict.findings.len() as u32,
        matched: verdict.matched,
        expected: case.expected.items[verdict.scope.clone()].iter().filter(|item| item.is_token()).count()
            as u32,
    }
}
