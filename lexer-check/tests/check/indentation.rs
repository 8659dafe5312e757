//! Listings of a language with indentation, and listings in a course's own format.

use crate::support::{assert_cases, report};
use lexer_check::{CheckOptions, Verdict};

const BLOCK: &str = "a\n  b\nc\n";

#[test]
fn tokens_of_layout_may_have_any_text_and_column() {
    assert_cases(
        "chocopy",
        &[
            (BLOCK, "ID a ¶ NEWLINE ¶ INDENT ¶ ID b ¶ NEWLINE ¶ DEDENT ¶ ID c ¶ NEWLINE", ""),
            (BLOCK, "ID a ¶ EOL \\n ¶ INDENT 2 ¶ ID b ¶ EOL \\n ¶ UNINDENT 0 ¶ ID c ¶ EOL \\n", ""),
            (
                BLOCK,
                "<ID, a> ¶ <NL, \n> ¶ <INDENT,   > ¶ <ID, b> ¶ <NL, \n> ¶ <DEDENT, > ¶ <ID, c> ¶ <NL, \n>",
                "",
            ),
            (BLOCK, "a NEWLINE INDENT b NEWLINE DEDENT c NEWLINE", ""),
            ("a\n  b", "1:1 ID ¶ 1:0 NEWLINE ¶ 2:3 INDENT ¶ 2:3 ID ¶ 2:0 NEWLINE ¶ 3:0 DEDENT", ""),
            (
                BLOCK,
                "1 ID ¶ 1 NEWLINE ¶ 2 INDENT ¶ 2 ID ¶ 2 NEWLINE ¶ 7 DEDENT ¶ 3 ID ¶ 3 NEWLINE",
                "wrong-position 3:1",
            ),
        ],
    );
}

#[test]
fn a_token_of_layout_is_missing_or_extra_and_nothing_else() {
    assert_cases(
        "chocopy",
        &[
            (BLOCK, "ID a ¶ NEWLINE ¶ INDENT ¶ ID b ¶ NEWLINE ¶ ID c ¶ NEWLINE", "missing 3:1"),
            ("a\n# b\na\n", "ID a ¶ NEWLINE ¶ NEWLINE ¶ ID a ¶ NEWLINE", "extra 3:1"),
            (
                "a\n\ta\n\ta\n",
                "ID a ¶ NEWLINE ¶ INDENT ¶ ID a ¶ NEWLINE ¶ INDENT ¶ ID a ¶ NEWLINE ¶ DEDENT",
                "extra 3:2",
            ),
            (BLOCK, "ID a ¶ ID b ¶ ID c", "missing 1:2, missing 2:4, missing 3:2"),
        ],
    );
    let lost =
        report("chocopy", "a\n b", "ID a ¶ NEWLINE ¶ INDENT ¶ ID b ¶ NEWLINE", &CheckOptions::default());
    assert_eq!(lost.differences[0].message, "The token `DEDENT` is missing.");
}

#[test]
fn other_words_may_follow_the_tokens_after_a_printed_line_break() {
    let tokens = "<ID, a> <OP, => <NUM, 1> <NL, \n> <ID, b> <NL, >";
    let report = report("chocopy", "a = 1\nb", &format!("{tokens} Done."), &CheckOptions::default());
    assert_eq!((report.verdict, report.matched), (Verdict::Agrees, 6), "{:?}", report.layout);
}

#[test]
fn texts_alone_cannot_show_the_layout() {
    assert_eq!(report("chocopy", BLOCK, "a ¶ b ¶ c", &CheckOptions::default()).verdict, Verdict::Unclear);
}

#[test]
fn a_lexer_may_recover_from_a_bad_dedent_in_its_own_way_but_must_report_it() {
    let (source, start) = ("a\n    b\n  c\n", "ID a ¶ NEWLINE ¶ INDENT ¶ ID b ¶ NEWLINE");
    assert_cases(
        "chocopy",
        &[
            (source, &format!("{start} ¶ DEDENT ¶ Error: bad indentation ¶ ID c ¶ NEWLINE"), ""),
            (source, &format!("{start} ¶ Error: bad indentation ¶ ID c ¶ NEWLINE ¶ DEDENT"), ""),
            (source, &format!("{start} ¶ DEDENT ¶ ID c ¶ NEWLINE"), "error-not-reported 3:1"),
        ],
    );
}

#[test]
fn the_numbers_of_a_course_are_its_names_but_a_lexer_may_have_others() {
    let listing = |[int, name, plus, minus]: [u32; 4]| {
        format!(
            "int\t{int}\t1\t1\t4 ¶ a\t{name}\t1\t5\t6 ¶ +\t{plus}\t1\t6\t7 ¶ b\t{name}\t1\t7\t8 ¶ -\t{minus}\t1\t8\t9 ¶ ;\t270\t1\t9\t10"
        )
    };
    assert_cases(
        "c-minus",
        &[
            ("int a+b-;", &listing([280, 285, 259, 260]), ""),
            ("int a+b-;", &listing([280, 285, 260, 259]), "wrong-kind 1:6, wrong-kind 1:8"),
            ("int a+b-;", &listing([258, 259, 260, 261]), ""),
        ],
    );
}
