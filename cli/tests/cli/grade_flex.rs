//! A real flex scanner for Pmf0, graded on the generated tests: as it is, and with one planted bug.

use crate::support::Folder;
use serde_json::Value;
use std::process::Command;

const SCANNER: &str = include_str!("../flex/pmf0.l");

fn graded(scanner: &str) -> (Folder, Value) {
    let folder = Folder::with(&[("lexer.l", scanner.as_bytes())]);
    for (tool, arguments) in [("flex", &["lexer.l"][..]), ("cc", &["-o", "lexer", "lex.yy.c"])] {
        let status = Command::new(tool).args(arguments).current_dir(folder.path("")).status();
        assert!(status.as_ref().is_ok_and(|status| status.success()), "{tool}: {status:?}");
    }
    folder.run("gen-tests --dialect pmf0 --out tests").assert_ends(0, "");
    let output =
        folder.command("grade --dialect pmf0 --format json tests --run").arg("./lexer {}").output().unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(output.status.code(), Some(i32::from(report["failed"] != 0)));
    (folder, report)
}

/// The planted bug's differences all have one of `causes`, and each is where the source has one of `texts`.
#[track_caller]
fn assert_found(right: &str, wrong: &str, causes: &[&str], texts: &[&str]) {
    assert!(SCANNER.contains(right));
    let (folder, report) = graded(&SCANNER.replacen(right, wrong, 1));
    let mut found = vec![];
    for test in report["tests"].as_array().unwrap() {
        let source = std::fs::read_to_string(folder.path(test["file"].as_str().unwrap())).unwrap();
        for difference in test["differences"].as_array().unwrap() {
            let [line, column] = ["line", "column"].map(|key| difference[key].as_u64().unwrap() as usize - 1);
            let there: String = source.lines().nth(line).unwrap_or_default().chars().skip(column).collect();
            let cause = difference["cause"].as_str().unwrap();
            let is_right = causes.contains(&cause) && texts.iter().any(|text| there.starts_with(text));
            assert!(is_right, "{}: {difference} at {there:?}", test["file"]);
            found.push(cause);
        }
    }
    assert!(found.contains(&causes[0]), "{found:?}");
}

#[test]
fn the_right_scanner_passes_with_its_own_names() {
    let (_, report) = graded(SCANNER);
    let failed: Vec<&Value> =
        report["tests"].as_array().unwrap().iter().filter(|test| test["passed"] != true).collect();
    assert!(failed.is_empty() && report["passed"].as_u64() > Some(40), "{failed:#?}");
    assert!(report["mapping"].as_array().unwrap().contains(&serde_json::json!(["BECOMES", "T_Assign"])));
}

#[test]
fn a_forgotten_operator_is_a_split() {
    assert_found("\"<=\"                token(\"LE\");\n", "", &["split"], &["<="]);
}

#[test]
fn a_forgotten_keyword_is_taken_for_a_name() {
    assert_found("|while|", "|", &["keyword-as-name"], &["while"]);
}

#[test]
fn a_keyword_in_upper_case_is_a_name_taken_for_a_keyword() {
    assert_found("|then|", "|then|THEN|", &["name-as-keyword"], &["THEN"]);
}

#[test]
fn a_sign_in_a_number_is_a_merge() {
    assert_found("{DIGIT}+      ", "-?{DIGIT}+    ", &["merged"], &["-0", "-1"]);
}

#[test]
fn a_forgotten_comment_is_not_skipped() {
    let right = "\"//\"[^\\r\\n]*        ;\n";
    assert_found(right, "\"//\"[^\\r\\n]*  token(\"SLASHES\");\n", &["comment-not-skipped"], &["//"]);
}

#[test]
fn a_length_limit_that_is_one_off_leaves_an_error_unreported() {
    assert_found("yyleng > 31", "yyleng > 32", &["error-not-reported"], &[&"c".repeat(32)]);
}

#[test]
fn lines_that_are_not_counted_in_comments_give_wrong_positions() {
    assert_found(
        "<COMMENT>.|\\n       ;",
        "<COMMENT>.|\\n  yylineno = comment_line;",
        &["wrong-position"],
        &["c"],
    );
}
