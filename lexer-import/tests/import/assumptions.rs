//! An action that cannot be settled still matches, and is marked with what was assumed.

use crate::support::{assumptions, imported, listing};

/// The file has one assumption, at `line`.
#[track_caller]
fn assert_assumed(file: &str, line: usize, said: &str, source: &str, expected: &str) {
    let marks = assumptions(file);
    assert!(
        matches!(&marks[..], [only] if only.starts_with(&format!("{line}: ")) && only.contains(said)),
        "{marks:?}"
    );
    assert_eq!(listing(&imported(file).dialect, source), expected);
}

#[test]
fn in_flex() {
    for (action, said, expected) in [
        ("return lookup(yytext);", "worked out in code", "IDENTIFIER(ab) NUM(1)"),
        ("return is_type(yytext) ? TYPE : ID;", "always gives `ID`", "ID(ab) NUM(1)"),
        ("if (!in_comment) return ID;", "always gives `ID`", "ID(ab) NUM(1)"),
        ("if (!declared(yytext)) yyerror(\"who?\"); return ID;", "passes that test", "ID(ab) NUM(1)"),
        ("unput('x'); return ID;", "calls `unput`", "ID(ab) NUM(1)"),
        ("yyless(1); return ID;", "calls `yyless`", "ID(ab) NUM(1)"),
        ("count++; REJECT;", "calls `REJECT`", "NUM(1)"),
        ("yyterminate();", "ends the scan", "NUM(1)"),
        ("BEGIN(saved); return ID;", "always goes to `INITIAL`", "ID(ab) NUM(1)"),
    ] {
        assert_assumed(&format!("%%\n[0-9] return NUM;\n[a-z]+ {{ {action} }}\n"), 3, said, "ab1", expected);
    }
}

#[test]
fn a_counter_that_does_not_count_levels_is_not_taken_for_one() {
    let file = "%x NOTE\n%%\n\"{\" { depth = 1; BEGIN(NOTE); }\n<NOTE>\"{\" depth += 2;\n\
                <NOTE>\"}\" if (--depth == 0) BEGIN(INITIAL);\n<NOTE>. ;\n[a-z] return ID;\n";
    assert!(assumptions(file)[0].starts_with("5: "));
}

#[test]
fn a_loop_that_misses_the_end_of_the_text() {
    let file = "%%\n\"#\" { int c; while ((c = input()) != '\\n' && c != EOF); }\n[a-z] return ID;\n";
    assert_assumed(file, 2, "never stops", "a#b\nc#d", "ID(a) ID(c)");
}

#[test]
fn in_antlr() {
    let grammar = |lines: &str| format!("lexer grammar L;\n{lines}\nNUM: [0-9];");
    assert_assumed(&grammar("ID: {isNew()}? [a-z]+;"), 2, "predicate", "ab1", "ID(ab) NUM(1)");
    assert_assumed(&grammar("import Common;"), 2, "not at hand", "1", "NUM(1)");
}

#[test]
fn an_action_that_is_too_long_to_follow_is_marked() {
    let branches = String::from_iter((0..3000).map(|n| format!("if (f({n})) printf(\"{n}\");\n")));
    let nested = format!("{}return ID;{}", "if (a) {".repeat(5000), "}".repeat(5000));
    let sum = format!("return {}ID;", "1 + ".repeat(20_000));
    for action in [branches, nested, sum] {
        assert_ne!(assumptions(&format!("%%\n[a-z]+ {{ {action} }}\n")), [""; 0], "{}", &action[..20]);
    }
}

#[test]
fn macros_and_helpers_that_never_end_are_given_up() {
    let macros =
        String::from_iter((0..40).map(|n| format!("#define M{n} M{0} M{0} M{0} M{0} M{0} M{0}\n", n + 1)));
    let file = format!(
        "%{{\n{macros}int f(int n) {{ return f(f(n)) + f(n); }}\n%}}\n%%\n[a-z] {{ M0; }}\n[0-9] return f(1);\n"
    );
    assert_eq!(listing(&imported(&file).dialect, "1"), "NUMBER(1)");
}
