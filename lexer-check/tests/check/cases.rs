//! `cases/listings.jsonl`: listings with the verdicts that they may get.

use crate::support::ENGLISH;
use lexer_check::{CheckOptions, check};
use lexer_core::Dialect;
use serde_json::{Value, json};

#[test]
fn every_case_gets_one_of_its_verdicts() {
    for line in include_str!("../cases/listings.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let text = |key: &str| case[key].as_str().unwrap();
        let dialect = match case["dialect"].as_str() {
            Some(id) => Dialect::builtin(id).unwrap(),
            None => Dialect::from_toml(text("file")).unwrap(),
        };
        let options =
            CheckOptions { exact_kinds: case["flags"] == json!(["--exact-kinds"]), ..Default::default() };
        let report = check(&dialect.tokenize(text("source")), text("listing"), &options, &ENGLISH);
        let verdicts = case["verdicts"].as_array().unwrap();
        assert!(verdicts.contains(&json!(report.verdict)), "{}: {report:#?}", text("why"));
    }
}
