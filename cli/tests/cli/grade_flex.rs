//! A real flex scanner for Pmf0, graded on the generated tests: as it is, and with one planted bug.

use crate::flex::{SCANNER, compiled, edited};
use crate::support::Folder;
use serde_json::Value;
use std::ops::RangeInclusive;

fn built(scanner: &str) -> Folder {
    let folder = compiled(scanner);
    folder.run("gen-tests --dialect pmf0 --out tests").assert_ends(0, "");
    folder
}

fn grade(folder: &Folder, command: &str) -> Value {
    let output =
        folder.command("grade --dialect pmf0 --format json tests --run").arg(command).output().unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(output.status.code(), Some(i32::from(report["failed"] != 0)));
    report
}

fn graded(scanner: &str) -> (Folder, Value) {
    let folder = built(scanner);
    let report = grade(&folder, "./lexer {}");
    (folder, report)
}

#[track_caller]
fn assert_scores(edits: &[(&str, &str)], band: RangeInclusive<u64>, first_cause: Option<&str>) {
    let (_, report) = graded(&edited(edits));
    let failed = report["tests"].as_array().unwrap().iter().find(|test| test["passed"] != true);
    assert!(band.contains(&report["score"].as_u64().unwrap()), "{} {failed:?}", report["score"]);
    assert_eq!(failed.map(|test| test["cause"].as_str().unwrap()), first_cause, "{failed:?}");
}

/// The planted bug's differences all have one of `causes`, and each is where the source has one of `texts`.
#[track_caller]
fn assert_found(right: &str, wrong: &str, causes: &[&str], texts: &[&str]) {
    let (folder, report) = graded(&edited(&[(right, wrong)]));
    assert!((70..=99).contains(&report["score"].as_u64().unwrap()), "one bug scores {}", report["score"]);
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
    assert_eq!(report["score"], 100);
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

#[test]
fn a_keyword_of_another_language_is_tried() {
    assert_found("|then|", "|then|switch|", &["name-as-keyword"], &["switch"]);
}

#[test]
fn a_chatty_scanner_scores_100() {
    let edits = [
        (
            "    yylex();",
            "    printf(\"Pmf0 scanner 1.0, reading %s\\n----------\\n\", argv[1]);\n    yylex();",
        ),
        (
            "    return errors > 0;",
            "    printf(\"Lines read: %d\\nErrors: %d\\nThat is all.\\n\", yylineno, errors);\n    return -errors;",
        ),
        (
            "\"//\"[^\\r\\n]*        ;",
            "\"//\"[^\\r\\n]*  printf(\"skipping a comment on line %d\\n\", yylineno);",
        ),
        (
            "    printf(\"%d:%d <",
            "    printf(\"[debug] rule for %s\\n\", yytext);\n    fprintf(stderr, \"read %d bytes\\n\", yyleng);\n    printf(\"%d:%d <",
        ),
    ];
    assert_scores(&edits, 100..=100, None);
}

#[test]
fn one_small_bug_scores_70_to_99() {
    let exchanged = [
        ("token(\"ID\")", "token(\"STR\")"),
        ("\\\"                              token(\"STR\")", "\\\" token(\"ID\")"),
    ];
    assert_scores(&exchanged, 70..=99, Some("wrong-kind"));
    let without_percent = ("[-+*/%\\\\]", "[-+*/\\\\]");
    assert_scores(&[without_percent], 70..=99, Some("false-error"));
    assert_scores(&[without_percent, ("    errors++;", "    exit(1);")], 70..=99, Some("false-error"));
    let with_values = (
        "token(\"HEX\")",
        "printf(\"%d:%d <HEX, %s, %d>\\n\", yylineno, first_column, yytext, atoi(yytext))",
    );
    assert_scores(&[with_values], 70..=99, Some("wrong-value"));
}

#[test]
fn stuck_lines_score_50_to_99_and_no_keywords_20_to_85() {
    assert_scores(
        &[("yylineno, first_column, kind", "1, first_column, kind")],
        50..=99,
        Some("wrong-position"),
    );
    let as_names = ["KEYWORD", "TYPE", "YES", "NO"].map(|name| format!("token(\"{name}\")"));
    assert_scores(
        &as_names.each_ref().map(|right| (right.as_str(), "token(\"ID\")")),
        20..=85,
        Some("keyword-as-name"),
    );
}

#[test]
fn a_program_that_is_no_lexer_scores_at_most_5() {
    let folder = built(SCANNER);
    std::fs::write(folder.path("peek.sh"), r#"cat "${1%.in}.expected""#).unwrap();
    for command in
        ["echo error", "echo 'Error at line 1'", "true", "cat", "tr ' ' '\\n'", "fold -w1", "sh peek.sh {}"]
    {
        let report = grade(&folder, command);
        assert!(report["score"].as_u64().unwrap() <= 5, "{command} scores {}", report["score"]);
    }
    assert_eq!(grade(&folder, "echo error")["passed"], 0);
}

#[test]
fn the_first_screen_says_what_to_mend_worst_first() {
    let folder = built(&edited(&[
        ("skip|if|then|else|fi|while|do|", ""),
        ("\"<=\"                token(\"LE\");\n", ""),
    ]));
    let output = folder.command("grade --dialect pmf0 tests --run").arg("./lexer {}").output().unwrap();
    let report = String::from_utf8(output.stdout).unwrap();
    let lines: Vec<&str> = report.lines().collect();
    let causes: Vec<&str> = lines[3..5].iter().map(|line| line.split_whitespace().next().unwrap()).collect();
    assert_eq!(causes, ["keyword-as-name", "split"], "{report}");
    assert!(lines[3].contains("`skip`") && lines[4].contains("`<=`") && lines.len() < 40, "{report}");
    assert!(report.contains("| c do\n"), "the shortest input is not shown: {report}");
}
