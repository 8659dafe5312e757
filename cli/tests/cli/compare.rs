//! `lexlab compare`: the right Pmf0 scanner, each usual mistake planted in it, and a class's files.

use crate::flex::{SCANNER, compiled, edited};
use crate::support::Folder;
use serde_json::{Value, json};
use std::process::Command;

const COMMENT_RULE: &str = "\"/*\"                { comment_line = yylineno; BEGIN(COMMENT); }";

/// The tokens that the compiled scanner prints, and whether it has found no error.
fn behaviour(folder: &Folder, input: &str) -> (Vec<u8>, bool) {
    std::fs::write(folder.path("input"), input).unwrap();
    let output = Command::new(folder.path("lexer")).arg(folder.path("input")).output().unwrap();
    (output.stdout, output.status.success())
}

/// Gives the differences. The first has this cause, and is in the line that holds `blamed`. Every reported input makes the real
/// scanner go wrong.
#[track_caller]
fn assert_shown(right: &str, wrong: &str, cause: &str, blamed: Option<&str>) -> Value {
    let scanner = edited(&[(right, wrong)]);
    let (good, bad) = (compiled(SCANNER), compiled(&scanner));
    let run = bad.run("compare --dialect pmf0 --format json lexer.l");
    run.assert_ends(1, "");
    let report = &run.json()[0];
    assert_eq!((&report["equal"], &report["undecided"]), (&json!(false), &json!([])));
    for difference in report["differences"].as_array().unwrap() {
        let input = difference["input"].as_str().unwrap();
        assert_ne!(behaviour(&good, input), behaviour(&bad, input), "{difference}");
    }
    let first = &report["differences"][0];
    let line = blamed.map(|text| scanner.lines().position(|line| line.contains(text)).unwrap() + 1);
    assert_eq!((&first["cause"], &first["ruleLine"]), (&json!(cause), &json!(line)), "{report}");
    report["differences"].clone()
}

#[test]
fn the_right_scanner_is_proved_equal() {
    let folder = Folder::with(&[("lexer.l", SCANNER.as_bytes())]);
    let run = folder.run("compare --dialect pmf0 --format json lexer.l");
    run.assert_ends(0, "");
    assert_eq!(run.json(), [json!({"file": "lexer.l", "equal": true, "differences": [], "undecided": []})]);
    assert!(folder.run("compare --dialect pmf0 lexer.l").out.starts_with("lexer.l: Proved equal to Pmf0"));
    folder.run("lint lexer.l").assert_ends(0, "");
}

#[test]
fn a_carriage_return_that_is_not_handled() {
    assert_eq!(assert_shown(r"[ \t\r\n]", r"[ \t\n]", "false-error", Some("stray"))[0]["input"], "\r");
}

#[test]
fn a_line_comment_that_needs_a_line_break() {
    let found =
        assert_shown(r#""//"[^\r\n]*"#, r#""//"[^\r\n]*[\r\n]"#, "comment-not-skipped", Some("\"//\""));
    assert_eq!(found[0]["input"], "//");
}

#[test]
fn no_rule_for_stray_characters_or_a_silent_one() {
    let action = "{ char what[] = \"stray '?'\"; what[7] = yytext[0]; error(yylineno, what); }";
    assert_shown(&format!(".                   {action}"), "", "error-not-reported", None);
    assert_shown(action, "{ /* silent */ }", "error-not-reported", Some("silent"));
}

#[test]
fn a_sign_in_a_number() {
    assert_eq!(
        assert_shown("{DIGIT}+      ", "-?{DIGIT}+    ", "merged", Some("-?{DIGIT}"))[0]["input"],
        "-0"
    );
}

#[test]
fn a_rule_that_can_never_win() {
    let found = assert_shown(
        "int|double",
        "[a-z]{4}  token(\"ID\");\nint|double",
        "keyword-as-name",
        Some("[a-z]{4}"),
    );
    assert!(["bool", "true"].contains(&found[0]["input"].as_str().unwrap()));
}

#[test]
fn a_comment_that_runs_on_to_the_last_closer() {
    let greedy = format!("\"/*\"(.|\\n)*\"*/\" ;\n{COMMENT_RULE}");
    let found = assert_shown(COMMENT_RULE, &greedy, "comment-runs-on", Some("(.|\\n)*"));
    assert!(found[0]["message"].as_str().unwrap().contains("for one comment"));
    assert_eq!(found.as_array().unwrap().len(), 1, "one mistake is told once");
}

#[test]
fn a_comment_that_misses_its_closer() {
    let wrong = "\"/*\"([^*]|\"*\"[^/])*\"*/\" ;\n\"/*\" error(yylineno, \"open\");";
    assert_eq!(assert_shown(COMMENT_RULE, wrong, "false-error", Some("([^*]|"))[0]["input"], "/***/");
}

#[test]
fn a_string_that_runs_on() {
    let found = assert_shown(r#"\"[^"\r\n]*\""#, r#"\"[^\r\n]*\""#, "merged", Some("STR"));
    assert_eq!(found[0]["input"], "\"".repeat(3));
}

#[test]
fn a_bar_a_comma_or_a_name_inside_a_class() {
    assert_eq!(
        assert_shown("[A-Za-z]", "[A-Z|a-z]", "error-not-reported", Some("{LETTER}("))[0]["input"],
        "|"
    );
    assert_eq!(assert_shown("[xX]", "[x,X]", "merged", Some("HEX"))[0]["input"], "0,a");
    assert_shown("[0-9a-fA-F]", "[{DIGIT}a-fA-F]", "merged", Some("HEX"));
}

#[test]
fn an_unclosed_comment_that_goes_unreported() {
    let found = assert_shown(
        "error(comment_line, \"comment is not closed\");",
        "",
        "error-not-reported",
        Some("\"/*\""),
    );
    assert_eq!(found[0]["input"], "/*");
}

#[test]
fn a_dot_that_was_meant_literally() {
    assert_shown("+\".\"{DIGIT}", "+.{DIGIT}", "merged", Some("REAL"));
}

#[test]
fn a_class_is_compared_at_once_and_a_refused_file_stops_nothing() {
    let signed = edited(&[("{DIGIT}+      ", "-?{DIGIT}+    ")]);
    let files = [("a.l", SCANNER), ("b.l", "%%\n{NOTHING} ;\n"), ("c.l", &signed)];
    let folder = Folder::with(&files.map(|(name, text)| (name, text.as_bytes())));
    let run = folder.run("compare --dialect pmf0 --format json a.l b.l c.l");
    run.assert_ends(2, "b.l:2:1");
    let reports = run.json();
    assert_eq!(Vec::from_iter(reports.iter().map(|report| &report["equal"])), [true, false, false]);
    assert_eq!(
        (&reports[1]["undecided"][0]["cause"], &reports[1]["undecided"][0]["ruleLine"]),
        (&json!("refused"), &json!(2))
    );
    let fields = Vec::from_iter(reports[2]["differences"][0].as_object().unwrap().keys().map(String::as_str));
    assert_eq!(fields, ["cause", "input", "message", "ruleLine"]);

    let run = folder.run("compare --dialect a.l c.l");
    run.assert_ends(1, "");
    assert!(run.out.contains("ARITH_OP `-`  DEC `0`") && run.out.contains("DEC `-0`"), "{}", run.out);
}
