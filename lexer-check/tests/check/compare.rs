//! Comparing two sets of rules: names, causes, and what stays undecided.

use crate::support::{DIALECTS, ENGLISH, builtin};
use lexer_check::{Comparison, compare};
use lexer_core::Dialect;

const REFERENCE: &str = r#"format = 1
id = "small"
name = "Small"

[keywords]
IF = "if"
DO = "do"

[operators]
PLUS = "+"
MINUS = "-"
LE = "<="
LT = "<"

[[rule]]
kind = "ID"
category = "identifier"
pattern = "[a-z]+"

[[rule]]
kind = "NUM"
category = "number"
pattern = "[0-9]+"
"#;

const FLEX: &str = r#"%%
if          return T_IF;
do          return T_DO;
[a-z]+      return NAME;
[0-9]+      return NUMBER;
"+"         return ADD;
"-"         return SUB;
"<="        return AT_MOST;
"<"         return LESS;
[ \t\r\n]+  ;
.           yyerror("stray");
"#;

fn imported(file: &str) -> Dialect {
    lexer_import::import(file, None).unwrap().dialect
}

fn compared(right: &str, wrong: &str) -> Comparison {
    assert!(FLEX.contains(right), "{right}");
    compare(&Dialect::from_toml(REFERENCE).unwrap(), &imported(&FLEX.replacen(right, wrong, 1)), &ENGLISH)
}

/// Each difference as its cause, input and line, then each undecided part as its cause and line.
fn summary(comparison: &Comparison) -> String {
    let line = |line: Option<u32>| line.map(|line| format!(" {line}")).unwrap_or_default();
    let differences = comparison
        .differences
        .iter()
        .map(|one| format!("{} {:?}{}", one.cause, one.input, line(one.rule_line)));
    let undecided = comparison.undecided.iter().map(|one| format!("?{}{}", one.cause, line(one.rule_line)));
    let summary = Vec::from_iter(differences.chain(undecided)).join(", ");
    assert_eq!(comparison.equal, summary.is_empty());
    summary
}

/// Each case is a right text of [`FLEX`], what stands in its place, and the [`summary`].
#[track_caller]
fn assert_cases(cases: &[(&str, &str, &str)]) {
    let failures = cases.iter().filter_map(|(right, wrong, expected)| {
        let found = summary(&compared(right, wrong));
        (found != *expected).then(|| format!("{wrong}: [{found}], not [{expected}]"))
    });
    let failures = Vec::from_iter(failures);
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn names_trivia_and_what_follows_an_error_may_differ() {
    assert_cases(&[
        ("%%", "%%", ""),
        ("[0-9]+ ", "0+ return ZERO;\n[0-9]+ ", ""),
        ("if  ", "if|do return KEYWORD;\nif  ", ""),
        ("\"+\" ", "[-+] return ADD_OP;\n\"+\" ", ""),
        (r"[ \t\r\n]+", "\" \" ;\n[\\t\\r\\n]", ""),
        (".    ", "@[^ ]*|.", ""),
    ]);
}

#[test]
fn each_cause_has_a_shortest_input_and_a_line() {
    assert_cases(&[
        ("do          return T_DO;", "", r#"keyword-as-name "do" 4"#),
        ("if  ", "if|of  ", r#"name-as-keyword "of" 2"#),
        ("\"<=\"        return AT_MOST;", "", r#"split "<=" 9"#),
        ("[0-9]+", "-?[0-9]+", r#"merged "-0" 5"#),
        ("return SUB;", ";", r#"missing "-" 7"#),
        ("\"-\"         return SUB;", "", r#"false-error "-" 11"#),
        ("[a-z]+ ", "_|[a-z]+ ", r#"error-not-reported "_" 4"#),
        (r"[ \t\r\n]+ ", "\\n return LINE;\n[ \\t\\r] ", r#"extra "\n" 10"#),
        ("[a-z]+ ", "[a-z]{1,12} ", r#"split "aaaaaaaaaaaaa" 4"#),
    ]);
}

#[test]
fn what_no_automaton_settles_is_undecided_and_not_equal() {
    assert_cases(&[
        ("return NAME;", "return lookup(yytext);", "?unsettled-action 4"),
        ("return NUMBER;", "{ if (atoi(yytext) > 99) yyerror(); return NUMBER; }", "?unsettled-action 5"),
        ("return ADD;", "if (!in_comment) return ADD;", "?unsettled-action 6"),
    ]);
}

#[test]
fn a_difference_is_still_found_beside_an_unsettled_rule() {
    let right = "return NUMBER;\n\"+\"         return ADD;";
    assert_cases(&[(right, "return lookup(yytext);", r#"false-error "+" 10, ?unsettled-action 5"#)]);
}

#[test]
fn many_faults_of_one_sort_in_one_rule_are_told_as_one() {
    let names = imported("%%\n[a-zA-Z][a-zA-Z0-9_]* return ID;\n");
    let differences = compare(builtin("pmf0"), &names, &ENGLISH).differences;
    let keywords = Vec::from_iter(differences.iter().filter(|one| one.cause == "keyword-as-name"));
    assert!(matches!(keywords[..], [only] if only.message.contains("`while`")), "{keywords:?}");
}

#[test]
fn nesting_is_tested_to_a_depth() {
    let nesting = "%option stack\n%x NOTE\n%%\n<*>\"{\" yy_push_state(NOTE);\n<NOTE>\"}\" yy_pop_state();\n<NOTE>. ;\n. return T;\n";
    let flat = imported(&nesting.replace("<*>", ""));
    let nesting = imported(nesting);
    assert_eq!(summary(&compare(&nesting, &nesting, &ENGLISH)), "?nesting");
    assert!(summary(&compare(&nesting, &flat, &ENGLISH)).starts_with("comment-not-skipped \"{{}"));
}

#[test]
fn the_work_limit_is_undecided_with_the_length_that_was_covered() {
    // Each counts another letter, so together they have the product of their states.
    let [one, other] = ["a", "b"]
        .map(|letter| imported(&format!("%%\n[a-p]*{letter}[a-p]{{10}}! return T;\n[a-p]+! return U;\n")));
    let comparison = compare(&one, &other, &ENGLISH);
    assert!(!comparison.equal);
    assert!(
        comparison
            .undecided
            .iter()
            .any(|part| part.cause == "work-limit" && part.message.contains("length of")),
        "{comparison:?}"
    );
}

#[test]
fn no_built_in_dialect_differs_from_itself() {
    for dialect in DIALECTS.iter() {
        let comparison = compare(dialect, dialect, &ENGLISH);
        assert!(comparison.differences.is_empty(), "{}: {}", dialect.id(), summary(&comparison));
    }
    assert_eq!(summary(&compare(builtin("pmf0"), builtin("pmf0"), &ENGLISH)), "");
    assert!(summary(&compare(builtin("chocopy"), builtin("chocopy"), &ENGLISH)).contains("?indentation"));
    assert!(summary(&compare(builtin("cool"), builtin("cool"), &ENGLISH)).contains("?value"));
}
