//! The results of grading as JUnit XML.

use super::results::{Results, Test};
use lexer_core::Catalogue;
use lexer_core::text::show::visible;
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};
use std::io;

/// XML has no way to write most controls, nor U+FFFE and U+FFFF.
fn xml_safe(text: &str) -> String {
    visible(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn test_case(test: &Test, suite: &str, catalogue: &Catalogue, xml: &mut Writer<Vec<u8>>) -> io::Result<()> {
    let (name, time) = (xml_safe(&test.file), format!("{:.3}", test.duration.as_secs_f64()));
    let case = xml.create_element("testcase").with_attributes([
        ("name", &*name),
        ("classname", suite),
        ("time", &time),
    ]);
    let Some((cause, message)) = test.failure(catalogue) else { return case.write_empty().map(drop) };
    let details: Vec<String> = test.details().iter().map(|line| xml_safe(line)).collect();
    let failure = |xml: &mut Writer<Vec<u8>>| {
        let element = xml
            .create_element("failure")
            .with_attributes([("type", cause), ("message", &xml_safe(&message))]);
        element.write_text_content(BytesText::new(&details.join("\n"))).map(drop)
    };
    case.write_inner_content(failure).map(drop)
}

pub fn junit(results: &Results, dialect: &str) -> String {
    let (suite, tests) = (xml_safe(dialect), &results.tests);
    let [count, failures] = [tests.len(), tests.len() - results.passed()].map(|count| count.to_string());
    let attributes = [("name", &*suite), ("tests", &count), ("failures", &failures), ("errors", "0")];
    let cases = |xml: &mut Writer<Vec<u8>>| {
        tests.iter().try_for_each(|test| test_case(test, &suite, results.catalogue, xml))
    };
    let suites = |xml: &mut Writer<Vec<u8>>| {
        xml.create_element("testsuite").with_attributes(attributes).write_inner_content(cases).map(drop)
    };
    let mut xml = Writer::new_with_indent(vec![], b' ', 2);
    // Writing to memory cannot fail.
    let _ = xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)));
    let _ = xml.create_element("testsuites").with_attributes(attributes).write_inner_content(suites);
    String::from_utf8_lossy(&xml.into_inner()).into_owned()
}
