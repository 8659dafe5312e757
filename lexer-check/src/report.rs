//! The result of a check, worded for the page and the command line.

use crate::align::Fit;
use crate::case::Case;
use crate::judge::Judgement;
use crate::judge::finding::{Cause, Finding};
use crate::layout::{Field, Layout, Sort};
use crate::marks::{Evidence, skills_of};
use crate::names::Names;
use crate::preview::{PreviewLine, preview, quoted_line};
use crate::read::table::Notation;
use hashbrown::HashSet;
use lexer_core::inspect::excerpt;
use lexer_core::internal::Message;
use lexer_core::{Catalogue, msg};
use serde::Serialize;

/// Texts that a message quotes from a longer run.
const QUOTED: usize = 5;
/// Ignored lines that are named one by one.
const IGNORED_NAMED: usize = 3;

/// What a report says that it has compared.
struct Compared {
    name: &'static str,
    key: &'static str,
    fields: &'static [Field],
}

const COMPARED: [Compared; 6] = [
    Compared { name: "kind", key: "check.field.kind", fields: &[Field::Kind, Field::Category] },
    Compared { name: "text", key: "check.field.text", fields: &[Field::Text] },
    Compared { name: "value", key: "check.field.value", fields: &[Field::Value] },
    Compared { name: "line", key: "check.field.line", fields: &[Field::Line, Field::EndLine] },
    Compared {
        name: "column",
        key: "check.field.column",
        fields: &[Field::Column, Field::EndColumn, Field::LastColumn],
    },
    Compared { name: "offset", key: "check.field.offset", fields: &[Field::Offset, Field::EndOffset] },
];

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
    /// Whether the lexer reports any error, true or false.
    #[serde(skip)]
    pub reports_error: bool,
    #[serde(skip)]
    pub evidence: Evidence<Difference>,
}

/// Placed in the source. Offsets count UTF-16 units.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Difference {
    pub cause: &'static str,
    /// Whether the lexer may be right after all.
    pub is_doubt: bool,
    pub message: String,
    pub line: u32,
    pub column: u32,
    pub start: u32,
    pub end: u32,
    /// An index among all tokens, trivia included.
    pub token: u32,
    pub listing_line: Option<u32>,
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
        let checked = checked(case);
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
            compared: self.compared(&checked),
            reports_error: !case.listing.reports.is_empty(),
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
                .map(|finding| self.difference(case, finding))
                .collect(),
            difference_count: findings.len() as u32,
            matched,
            expected,
            evidence: skills_of(case, judgement, |finding| self.difference(case, finding)),
            checked,
        }
    }

    fn compared(&self, checked: &[&str]) -> String {
        let is_checked = |field: &&Compared| checked.contains(&field.name);
        let fields: Vec<String> =
            COMPARED.iter().filter(is_checked).map(|field| self.catalogue.say(&msg!(field.key))).collect();
        self.catalogue.say(&msg!(
            if fields.is_empty() { "check.compared-nothing" } else { "check.compared" },
            fields = fields.join(", ")
        ))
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

    fn difference(&self, case: &Case, finding: &Finding) -> Difference {
        let (lexed, all) = (case.expected.lexed, &case.expected.items);
        let (token, start) = match all.get(finding.items.start) {
            Some(item) => (item.index, item.start),
            None => (lexed.tokens_with_trivia().len() - 1, lexed.position(case.expected.source.len())),
        };
        let entry =
            finding.entry.or(case.listing.tokens[finding.tokens.clone()].first().map(|listed| listed.entry));
        Difference {
            cause: finding.cause.name(),
            is_doubt: finding.cause.is_doubt(),
            message: self.message(case, finding, entry),
            line: start.line,
            column: start.column,
            start: start.utf16,
            end: all[finding.items.clone()].last().map_or(start, |item| item.end).utf16,
            token: token as u32,
            listing_line: entry.and_then(|entry| case.listing_line(&case.listing.entries[entry])),
        }
    }

    fn message(&self, case: &Case, finding: &Finding, entry: Option<usize>) -> String {
        let (items, listed) =
            (&case.expected.items[finding.items.clone()], &case.listing.tokens[finding.tokens.clone()]);
        let entry = entry.map(|entry| &case.listing.entries[entry]);
        let tokens = || items.iter().filter(|item| !item.is_comment() || items.len() == 1);
        let printed = listed
            .iter()
            .filter_map(|listed| listed.text.or(listed.name.map(|name| self.names[name].text.as_str())));
        let error =
            items.first().and_then(|item| item.error).map(|error| case.expected.lexed.diagnostic(error));
        let mut message = msg!(
            finding.key,
            expected = quoted(tokens().map(|item| item.text)),
            printed = quoted(printed),
            kind = items.first().map_or("", |item| case.expected.kind_name(item)),
            count = if listed.is_empty() { tokens().count() } else { listed.len() },
            words = entry.map_or(String::new(), |entry| quoted_line(entry.words)),
            line = entry.and_then(|entry| case.listing_line(entry)).unwrap_or(0),
        );
        // Elsewhere `{error}` is the marker of a template, and stays as it is.
        let error = error.filter(|_| finding.cause == Cause::ErrorNotReported);
        message.arguments.extend(error.map(|error| ("error", error.message(self.catalogue))));
        message.arguments.extend(finding.arguments.iter().cloned());
        let sentences = [Some(finding.key), finding.hint].into_iter().flatten();
        sentences
            .map(|key| self.catalogue.say(&Message { key, ..message.clone() }))
            .collect::<Vec<_>>()
            .join(" ")
    }
}

fn quoted<'a>(mut texts: impl Iterator<Item = &'a str>) -> String {
    let first: Vec<String> = texts.by_ref().take(QUOTED).map(|text| format!("`{}`", excerpt(text))).collect();
    first.join(" ") + if texts.next().is_some() { " …" } else { "" }
}

fn checked(case: &Case) -> Vec<&'static str> {
    let compared = case.steps.iter().filter(|step| !step.items.is_empty() || step.fit != Fit::Gap);
    let mut given: HashSet<Field> = HashSet::new();
    for step in compared {
        // Only in a pair is there one token to compare the other fields with.
        let cells = step
            .tokens
            .clone()
            .flat_map(|token| &case.listing.entry(token).cells)
            .filter(|cell| !cell.text.is_empty());
        given.extend(cells.map(|cell| cell.field).filter(|&field| step.is_pair() || field == Field::Text));
    }
    COMPARED
        .iter()
        .filter(|compared| compared.fields.iter().any(|field| given.contains(field)))
        .map(|compared| compared.name)
        .collect()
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
