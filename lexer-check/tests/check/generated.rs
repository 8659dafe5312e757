//! The generated tests of many dialects, as one lexer's listings.

use crate::support::{DIALECTS, ENGLISH};
use lexer_check::{CheckOptions, Marks, Submission, Verdict, check_all};
use lexer_core::Dialect;
use lexer_core::internal::generate_tests;

const COURSES: [&str; 4] = [
    include_str!("../../../lexer-core/tests/dialects/lox.toml"),
    include_str!("../../../lexer-core/tests/dialects/cool.toml"),
    include_str!("../../../lexer-core/tests/dialects/c-minus.toml"),
    include_str!("../../../lexer-core/tests/dialects/frozen-format-1.toml"),
];

#[test]
fn the_expected_listings_agree_and_score_100() {
    let mut failures = vec![];
    for dialect in DIALECTS.iter().chain(&COURSES.map(|file| Dialect::from_toml(file).unwrap())) {
        let tests = generate_tests(dialect, &ENGLISH);
        let lexed: Vec<_> = tests.iter().map(|test| dialect.tokenize(&test.input)).collect();
        let submissions: Vec<_> = lexed
            .iter()
            .zip(&tests)
            .map(|(lexed, test)| Submission { lexed, listing: &test.expected, complaints: "" })
            .collect();
        let reports = check_all(&submissions, &CheckOptions::default(), &ENGLISH);
        for (test, report) in
            tests.iter().zip(&reports).filter(|(_, report)| report.verdict != Verdict::Agrees)
        {
            failures.push(format!(
                "{} {} {:?} {:?}",
                dialect.id(),
                test.name,
                report.layout,
                report.differences[0]
            ));
        }
        let score = Marks::new(reports.iter().map(|report| Some(&report.evidence))).score();
        failures.extend((score != 100).then(|| format!("{} scores {score}", dialect.id())));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
