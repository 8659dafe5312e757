//! The results of grading, for people, as JSON and as JUnit XML.

use super::Test;
use crate::check::{DifferenceRecord, names, records, under_source};
use crate::console::Console;
use anstyle::AnsiColor;
use lexer_core::internal::{Message, to_json, visible};
use lexer_core::msg;
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};
use serde::Serialize;
use std::collections::HashSet;
use std::io;

const SHOWN_DIFFERENCES: usize = 3;
const SHOWN_COMPLAINT_LINES: usize = 5;

pub fn summary(tests: &[Test]) -> Message {
    let passed = tests.iter().filter(|test| test.has_passed()).count();
    msg!("grade.summary", count = tests.len(), passed = passed)
}

/// What the tests' reports say, each thing once.
fn gathered<'a, T: Clone + Eq + std::hash::Hash + 'a>(tests: &'a [Test], part: fn(&Test) -> &[T]) -> Vec<T> {
    let mut seen = HashSet::new();
    tests.iter().flat_map(part).filter(|item| seen.insert(*item)).cloned().collect()
}

/// The end of a crashed program's standard error, where its reason is.
fn last_words(test: &Test) -> Vec<String> {
    let lines: Vec<&str> = test.complaints.lines().rev().take(SHOWN_COMPLAINT_LINES).collect();
    lines.iter().rev().map(|line| visible(&line[..line.floor_char_boundary(200)])).collect()
}

pub fn text(tests: &[Test], console: &mut Console) {
    for test in tests.iter().filter(|test| !test.has_passed()) {
        let style = console.style(AnsiColor::BrightRed.on_default().bold());
        let heading = visible(&console.say(&msg!("grade.failed", file = test.file)));
        console.line(format_args!("{style}{heading}{style:#}"));
        if let Err(fault) = &test.listing {
            console.line(&fault.message);
            last_words(test).iter().for_each(|line| console.line(format_args!("  {line}")));
            console.line("");
        }
        for difference in test.report.differences.iter().take(SHOWN_DIFFERENCES) {
            console.styled(&under_source(difference, &test.file, &test.source, &console.catalogue));
        }
        if let count @ 1.. = (test.report.difference_count as usize).saturating_sub(SHOWN_DIFFERENCES) {
            console.line(format_args!("{}\n", console.say(&msg!("grade.more", count = count))));
        }
    }
    if let Some(fullest) =
        tests.iter().filter(|test| test.listing.is_ok()).max_by_key(|test| test.report.read.len())
    {
        console.line(&fullest.report.notation);
    }
    let remarks = gathered(tests, |test| &test.report.remarks);
    let remarks = remarks.iter().take(10).map(|remark| msg!("check.cli.remark", remark = remark));
    for message in names(&gathered(tests, |test| &test.report.mapping))
        .into_iter()
        .chain(remarks)
        .chain([summary(tests)])
    {
        console.line(visible(&console.say(&message)));
    }
}

/// The fields of `--format json`, which are public.
#[derive(Serialize)]
struct Record<'a> {
    passed: usize,
    failed: usize,
    tests: Vec<TestRecord<'a>>,
    mapping: Vec<(String, String)>,
    remarks: Vec<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct TestRecord<'a> {
    file: &'a str,
    passed: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<&'a str>,
    differences: Vec<DifferenceRecord<'a>>,
    difference_count: u32,
}

/// The cause and the message of what went wrong first.
fn failure(test: &Test) -> Option<(&str, &str)> {
    match &test.listing {
        Err(fault) => Some((fault.cause, &fault.message)),
        Ok(_) => test.report.differences.first().map(|first| (first.cause.as_str(), first.message.as_str())),
    }
}

pub fn json(tests: &[Test]) -> String {
    let record = |test| TestRecord {
        cause: failure(test).map(|(cause, _)| cause),
        message: failure(test).map(|(_, message)| message),
        file: &test.file,
        passed: test.has_passed(),
        differences: records(&test.report.differences),
        difference_count: test.report.difference_count,
    };
    let passed = tests.iter().filter(|test| test.has_passed()).count();
    let record = Record {
        passed,
        failed: tests.len() - passed,
        tests: tests.iter().map(record).collect(),
        mapping: gathered(tests, |test| &test.report.mapping),
        remarks: gathered(tests, |test| &test.report.remarks),
    };
    to_json(&record).unwrap_or_default()
}

/// XML has no way to write most controls, nor U+FFFE and U+FFFF.
fn xml_safe(text: &str) -> String {
    visible(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn test_case(test: &Test, suite: &str, xml: &mut Writer<Vec<u8>>) -> io::Result<()> {
    let (name, time) = (xml_safe(&test.file), format!("{:.3}", test.duration.as_secs_f64()));
    let case = xml.create_element("testcase").with_attributes([
        ("name", &*name),
        ("classname", suite),
        ("time", &time),
    ]);
    let Some((cause, message)) = failure(test) else { return case.write_empty().map(drop) };
    let lines = test
        .report
        .differences
        .iter()
        .map(|found| format!("{}:{}: {}: {}", found.line, found.column, found.cause, found.message));
    let lines: Vec<String> = if test.listing.is_ok() { lines.collect() } else { last_words(test) };
    let details: Vec<String> = lines.iter().map(|line| xml_safe(line)).collect();
    let failure = |xml: &mut Writer<Vec<u8>>| {
        let element =
            xml.create_element("failure").with_attributes([("type", cause), ("message", &xml_safe(message))]);
        element.write_text_content(BytesText::new(&details.join("\n"))).map(drop)
    };
    case.write_inner_content(failure).map(drop)
}

pub fn junit(tests: &[Test], dialect: &str) -> String {
    let suite = xml_safe(dialect);
    let [count, failures] =
        [tests.len(), tests.iter().filter(|test| !test.has_passed()).count()].map(|count| count.to_string());
    let attributes = [("name", &*suite), ("tests", &count), ("failures", &failures), ("errors", "0")];
    let cases = |xml: &mut Writer<Vec<u8>>| tests.iter().try_for_each(|test| test_case(test, &suite, xml));
    let suites = |xml: &mut Writer<Vec<u8>>| {
        xml.create_element("testsuite").with_attributes(attributes).write_inner_content(cases).map(drop)
    };
    let mut xml = Writer::new_with_indent(vec![], b' ', 2);
    // Writing to memory cannot fail.
    let _ = xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)));
    let _ = xml.create_element("testsuites").with_attributes(attributes).write_inner_content(suites);
    String::from_utf8_lossy(&xml.into_inner()).into_owned()
}
