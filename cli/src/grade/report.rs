//! The results of grading, for people and as JSON.

use super::results::{Results, Test};
use crate::check::{DifferenceRecord, reading, records, under_source};
use lexer_check::{CheckReport, Verdict};
use lexer_core::format::json::to_json;
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::text::show::visible;
use serde::Serialize;
use std::collections::HashSet;
use std::hash::Hash;

const SHOWN_TEXTS: usize = 8;
const SHOWN_REMARKS: usize = 10;

/// The tests that fail for one cause.
struct Group {
    cause: &'static str,
    is_doubt: bool,
    tests: usize,
    texts: String,
    /// The shortest of them, shown.
    example: String,
}

/// The score, a line for each cause with the worst first, and then an example of each.
pub fn text(results: &Results) -> String {
    let say = |message: Message| visible(&results.catalogue.say(&message));
    let groups = groups(results);
    let mut lines = vec![results.summary()];
    if results.marks().score() == 0 && !results.marks().is_lexer() && results.reports().next().is_some() {
        lines.push(say(msg!("grade.no-lexer")));
    }
    let width = groups.iter().map(|group| group.cause.len()).max().unwrap_or(0);
    for alike in groups.chunk_by(|a, b| a.is_doubt == b.is_doubt) {
        lines.extend([
            String::new(),
            say(msg!(if alike[0].is_doubt { "grade.to-decide" } else { "grade.to-mend" })),
        ]);
        for Group { cause, tests, texts, .. } in alike {
            let row = format!("  {cause:width$}  {:>10}  {texts}", say(msg!("grade.tests", count = tests)));
            lines.push(row.trim_end().to_owned());
        }
    }
    let unclear = results.tests.iter().filter(|test| test.verdict() == Verdict::Unclear);
    let unclear: Vec<&str> = unclear.map(|test| test.file.as_str()).collect();
    lines.extend((!unclear.is_empty()).then(|| say(msg!("grade.unclear", files = unclear.join(", ")))));
    lines.push(String::new());
    lines.extend(groups.into_iter().map(|group| group.example));
    if let Some(fullest) = results.reports().max_by_key(|report| (report.checked.len(), report.matched)) {
        let mut whole = fullest.clone();
        whole.mapping = gathered(results, |report| &report.mapping);
        whole.remarks = gathered(results, |report| &report.remarks);
        whole.remarks.truncate(SHOWN_REMARKS);
        lines.extend(reading(&whole, results.catalogue));
    }
    lines.join("\n").trim_end().to_owned()
}

/// A program that does not run to its end has that to mend first.
fn groups(results: &Results) -> Vec<Group> {
    let catalogue = results.catalogue;
    let mut by_length: Vec<&Test> = results.tests.iter().collect();
    by_length.sort_by_key(|test| test.source.len());
    let mut groups: Vec<Group> = vec![];
    for (test, fault) in by_length.into_iter().filter_map(|test| Some((test, test.outcome.as_ref().err()?))) {
        if let Some(group) = groups.iter_mut().find(|group| group.cause == fault.cause) {
            group.tests += 1;
            continue;
        }
        let heading = [msg!("grade.failed", file = test.file), fault.message.clone()];
        let heading = heading.into_iter().map(|message| visible(&catalogue.say(&message)) + "\n");
        let example = heading.chain(test.details().iter().map(|line| format!("  {line}\n"))).collect();
        groups.push(Group { cause: fault.cause, is_doubt: false, tests: 1, texts: String::new(), example });
    }
    groups.sort_by_key(|group| std::cmp::Reverse(group.tests));
    groups.extend(results.marks().advice().into_iter().map(|advice| {
        let test = &results.tests[advice.shortest];
        let texts = advice.texts.iter().take(SHOWN_TEXTS).map(|text| format!("`{text}`"));
        let texts = texts.chain((advice.texts.len() > SHOWN_TEXTS).then(|| "…".to_owned()));
        Group {
            cause: advice.cause,
            is_doubt: advice.is_doubt,
            tests: advice.tests,
            texts: texts.collect::<Vec<_>>().join(" "),
            example: under_source(advice.example, &test.file, test.source, catalogue),
        }
    }));
    groups
}

/// What the tests' reports say, each thing once.
fn gathered<T: Clone + Eq + Hash>(results: &Results, part: fn(&CheckReport) -> &Vec<T>) -> Vec<T> {
    let mut seen = HashSet::new();
    results.reports().flat_map(part).filter(|item| seen.insert(*item)).cloned().collect()
}

/// The fields of `--format json`, which are public.
#[derive(Serialize)]
struct Record<'a> {
    score: u32,
    passed: usize,
    failed: usize,
    tests: Vec<TestRecord<'a>>,
    checked: Vec<&'a str>,
    layout: Vec<String>,
    mapping: Vec<(String, String)>,
    remarks: Vec<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct TestRecord<'a> {
    file: &'a str,
    passed: bool,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    differences: Vec<DifferenceRecord<'a>>,
    difference_count: u32,
}

pub fn json<'a>(results: &'a Results) -> String {
    let record = |test: &'a Test| {
        let (cause, message) = test.failure(results.catalogue).unzip();
        TestRecord {
            file: &test.file,
            passed: test.has_passed(),
            verdict: test.verdict(),
            cause,
            message,
            differences: records(test.differences()),
            difference_count: test.outcome.as_ref().map_or(0, |report| report.difference_count),
        }
    };
    let record = Record {
        score: results.marks().score(),
        passed: results.passed(),
        failed: results.tests.len() - results.passed(),
        tests: results.tests.iter().map(record).collect(),
        checked: gathered(results, |report| &report.checked),
        layout: gathered(results, |report| &report.layout),
        mapping: gathered(results, |report| &report.mapping),
        remarks: gathered(results, |report| &report.remarks),
    };
    to_json(&record).unwrap_or_default()
}
