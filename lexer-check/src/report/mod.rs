//! The result of a check, worded for the page and the command line.

mod compared;
mod difference;
mod preview;

pub use difference::Difference;
pub use preview::{PreviewLine, PreviewPart};

use crate::case::Case;
use crate::judge::Judgement;
use crate::judge::finding::{Cause, Finding};
use crate::layout::{Layout, Sort};
use crate::marks::Evidence;
use crate::names::Names;
use crate::read::table::Notation;
use difference::Wording;
use hashbrown::HashSet;
use lexer_core::message::Message;
use lexer_core::{Catalogue, msg};
use preview::{preview, quoted_line};
use serde::Serialize;

/// Ignored lines that are named one by one.
const IGNORED_NAMED: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Agrees,
    Differs,
    Unclear,
}

/// In `notation`, `remarks` and messages, backticks mark code.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct CheckReport {
    pub verdict: Verdict,
    /// The verdict, in a sentence.
    pub summary: String,
    /// The fields that were compared: `kind`, `text`, `value`, `line`, `column` and `offset`.
    pub checked: Vec<&'static str>,
    /// The same, in a sentence.
    pub compared: String,
    /// The templates that read the listing. Given back, they read it in the same way.
    pub layout: Vec<String>,
    /// Those among them that the user did not give.
    pub proposed: Vec<String>,
    /// How the listing was read, in a sentence.
    pub notation: String,
    pub preview: Vec<PreviewLine>,
    /// The student's names, each with a kind of the dialect that it stands for.
    pub mapping: Vec<(String, String)>,
    /// Conventions, which are no differences.
    pub remarks: Vec<String>,
    /// Remarks on the first lines that were ignored.
    pub left_out: Vec<String>,
    /// The doubts are among them.
    pub differences: Vec<Difference>,
    /// Counts those past `max_differences` too.
    pub difference_count: u32,
    /// How many of the `expected` tokens are right. Neither counts the end token.
    pub matched: u32,
    pub expected: u32,
    /// Whether the source has an error, or the lexer reports one.
    #[serde(skip)]
    pub involves_error: bool,
    #[serde(skip)]
    pub evidence: Evidence<Difference>,
}

pub struct Reporter<'a> {
    pub layout: &'a Layout,
    /// The user's part of the layout.
    pub given: &'a Layout,
    pub names: &'a Names<'a>,
    pub catalogue: &'a Catalogue,
    pub max_differences: usize,
}

impl Reporter<'_> {
    pub fn report(&self, case: &Case, judgement: &Judgement) -> CheckReport {
        let (items, findings) = (&case.expected.items, &judgement.findings);
        // A long listing of doubts must not push the sure differences out of the report.
        let (sure, doubts): (Vec<&Finding>, Vec<_>) =
            findings.iter().partition(|finding| !finding.cause.is_doubt());
        let misplaced: HashSet<usize> = findings
            .iter()
            .filter(|finding| finding.cause == Cause::WrongPosition)
            .map(|finding| finding.items.start)
            .collect();
        let tokens = || judgement.scope.clone().filter(|&at| items[at].is_token());
        let mut seen = HashSet::new();
        let named = judgement.named.iter().filter(|&&(name, at)| seen.insert((name, items[at].kind)));
        let checked = compared::checked(case);
        let wording = Wording { names: self.names, catalogue: self.catalogue };
        let matched = tokens().filter(|at| judgement.is_right[*at] && !misplaced.contains(at)).count() as u32;
        let expected = tokens().count() as u32;
        let (verdict, summary) = match (sure.len(), doubts.len()) {
            (0, 0) => (Verdict::Agrees, msg!("check.verdict.agrees", count = expected)),
            (0, _) => {
                (Verdict::Unclear, msg!("check.verdict.unclear", matched = matched, expected = expected))
            }
            (count, _) => (
                Verdict::Differs,
                msg!("check.verdict.differs", count = count, matched = matched, expected = expected),
            ),
        };
        CheckReport {
            verdict,
            summary: self.catalogue.say(&summary),
            compared: compared::in_words(&checked, self.catalogue),
            involves_error: case.expected.has_errors || !case.listing.reports.is_empty(),
            layout: self.layout.templates.iter().map(ToString::to_string).collect(),
            proposed: self
                .layout
                .templates
                .iter()
                .filter(|template| !self.given.templates.contains(template))
                .map(ToString::to_string)
                .collect(),
            notation: self.catalogue.say(&self.notation(case)),
            preview: preview(case),
            mapping: named
                .map(|&(name, at)| {
                    (self.names[name].text.clone(), case.expected.kind_name(&items[at]).to_owned())
                })
                .collect(),
            remarks: judgement.remarks.iter().map(|remark| self.catalogue.say(remark)).collect(),
            left_out: ignored_lines(case).iter().map(|remark| self.catalogue.say(remark)).collect(),
            differences: sure
                .iter()
                .chain(&doubts)
                .take(self.max_differences)
                .map(|finding| wording.difference(case, finding))
                .collect(),
            difference_count: findings.len() as u32,
            matched,
            expected,
            evidence: Evidence::of(case, judgement, |finding| wording.difference(case, finding)),
            checked,
        }
    }

    fn notation(&self, case: &Case) -> Message {
        let mut uses = vec![0; self.layout.templates.len()];
        let tokens = case.listing.entries.iter().filter(|entry| entry.sort == Sort::Token);
        tokens.filter_map(|entry| entry.template).for_each(|template| uses[template] += 1);
        let main = (0..uses.len()).rev().filter(|&at| uses[at] > 0).max_by_key(|&at| uses[at]);
        let key = match case.sheet.table {
            _ if case.sheet.listing.trim().is_empty() => "check.notation.empty",
            Some(Notation::Json) => "check.notation.json",
            Some(_) => "check.notation.csv",
            _ if main.is_none() => "check.notation.no-tokens",
            _ if self.given.of_tokens().next().is_some() => "check.notation.template",
            _ => "check.notation.lines",
        };
        msg!(
            key,
            template = main.map_or(String::new(), |at| quoted_line(&self.layout.templates[at].to_string()))
        )
    }
}

fn ignored_lines(case: &Case) -> Vec<Message> {
    let ignored = case.listing.entries.iter().filter(|entry| entry.sort == Sort::Ignored);
    let mut templates = HashSet::new();
    let first_of_each = ignored.filter(|entry| templates.insert(entry.template));
    let remark = |entry| {
        Some(msg!("check.remark.ignored", line = case.listing_line(entry)?, words = quoted_line(entry.words)))
    };
    first_of_each.filter_map(remark).take(IGNORED_NAMED).collect()
}
