//! Short listings as students print them, each with the differences that it should give.

use crate::support::{assert_cases, report, summary, with_templates};
use lexer_check::{CheckOptions, Layout};

#[test]
fn cutting_in_the_wrong_place() {
    assert_cases(
        "pmf0",
        &[
            ("<=", "LT < ¶ ASSIGN =", "split 1:1"),
            ("a <= b", "a ¶ < ¶ = ¶ b", "split 1:3"),
            ("a <= b", "a < = b", "split 1:3"),
            ("x = 0x0;", "ID x ¶ EQ = ¶ INT 0 ¶ ID x0 ¶ SEMI ;", "split 1:5"),
            ("iffy = 1", "IF if ¶ ID fy ¶ EQ = ¶ NUM 1", "split 1:1"),
            ("x = 1.5e+3;", "ID x ¶ EQ = ¶ REAL 1.5 ¶ ID e ¶ PLUS + ¶ INT 3 ¶ SEMI ;", "split 1:5"),
            ("a -1", "ID a ¶ NUM -1", "merged 1:3"),
            ("f(\"a\", \"b\")", "ID f ¶ LP ( ¶ STR \"a\", \"b\" ¶ RP )", "merged 1:3"),
            ("if(23this", "IF if ¶ LP ( ¶ ID 23this", "merged 1:4"),
            ("a <= b >= c", "ID a ¶ LT < ¶ EQ = ¶ ID b ¶ GT > ¶ EQ = ¶ ID c", "split 1:3, split 1:8"),
            (
                "a <= b; c = 1;",
                "T_Identifier ¶ T_Less ¶ T_Assign ¶ T_Identifier ¶ T_Semicolon ¶ T_Identifier ¶ T_Assign ¶ T_IntConstant ¶ T_Semicolon",
                "split 1:3",
            ),
        ],
    );
}

#[test]
fn tokens_that_are_lost_added_or_changed() {
    assert_cases(
        "pmf0",
        &[
            ("a + b", "ID a ¶ ID b", "missing 1:3"),
            ("a + b", "ID a ¶ PLUS + ¶ PLUS + ¶ ID b", "extra 1:5"),
            ("a + b", "ID a ¶ PLUS + ¶ ID b ¶ ID b", "extra 1:6"),
            ("a + b", "ID a ¶ PLUS + ¶ ID b ¶ ID zz", "extra 1:6"),
            ("a + b", "ID a ¶ PLUS + ¶ ID c", "wrong-text 1:5"),
            ("a b", "ID x ¶ ID y", "wrong-text 1:1"),
            ("a + b", "", "missing 1:1"),
            ("a + b", "ID a", "missing 1:3"),
            ("a /* */ b /* */ c", "ID a ¶ ID c", "missing 1:9"),
            ("a + b", "ID a ¶ ?? what now ?? ¶ PLUS + ¶ ID b", "unreadable-line 1:3"),
            ("a + b", "<ID, a> ¶ oops: 12 + 13 ¶ <ID, b>", "unreadable-line 1:3"),
            ("", "", ""),
            ("", "EOF", ""),
            ("", "ID a", "extra 1:1"),
        ],
    );
}

#[test]
fn kinds_alone_are_placed_by_their_usual_names() {
    assert_cases(
        "pmf0",
        &[
            ("x = 1 + 2 * y;", "ID ASSIGN INT INT TIMES ID SEMI", "missing 1:7"),
            ("x <= 1; y = 2;", "ID LT ASSIGN INT SEMI ID ASSIGN INT SEMI", "split 1:3"),
            ("x = 1", "Tokens ¶ ID ¶ EQ ¶ NUM", ""),
        ],
    );
}

#[test]
fn a_token_cut_short_by_an_error_is_one_split() {
    assert_cases(
        "imagedsl",
        &[("$a = 10p;", "VAR $a ¶ SET = ¶ INT 10 ¶ Unexpected word 'p' at line 1, column 8", "split 1:6")],
    );
}

#[test]
fn comments() {
    assert_cases(
        "pmf0",
        &[
            ("a // b c\nd", "ID a ¶ COMMENT // b c ¶ ID d", "comment-not-skipped 1:3"),
            ("a // b c\nd", "ID a ¶ DIV / ¶ DIV / ¶ ID b ¶ ID c ¶ ID d", "comment-not-skipped 1:3"),
            (
                "a // why? d\nd",
                "ID a ¶ DIV / ¶ DIV / ¶ ID why ¶ Illegal character '?' ¶ ID d ¶ ID d",
                "comment-not-skipped 1:3",
            ),
            ("/* a\nb */ c", "COMMENT /* a ¶ b */ ¶ ID c", "comment-not-skipped 1:1"),
            ("a /* b */ / c", "ID a ¶ DIV / ¶ ID c", ""),
            ("a /* b */ c", "ID a ¶ WS ' ' ¶ COMMENT /* b */ ¶ WS ' ' ¶ ID c", ""),
        ],
    );
}

#[test]
fn names_for_kinds_may_be_coarser_or_finer_but_not_inconsistent() {
    assert_cases(
        "pmf0",
        &[
            ("if a then b + 1 - 2.5", "KW if ¶ ID a ¶ KW then ¶ ID b ¶ OP + ¶ NUM 1 ¶ OP - ¶ NUM 2.5", ""),
            ("true false 1 0x1", "TRUE true ¶ FALSE false ¶ DEC 1 ¶ HEX 0x1", ""),
            ("while a", "ID while ¶ ID a", "keyword-as-name 1:1"),
            ("while 1", "IDENTIFIER while ¶ NUM 1", "keyword-as-name 1:1"),
            (
                "if a then if",
                "K1 if ¶ K1 a ¶ K1 then ¶ K1 if",
                "keyword-as-name 1:1, keyword-as-name 1:6, keyword-as-name 1:11",
            ),
            ("if IF a", "IF if ¶ IF IF ¶ ID a", "name-as-keyword 1:4"),
            ("IF a", "IF IF ¶ ID a", "name-as-keyword 1:1"),
            ("main a b", "MAIN main ¶ ID a ¶ ID b", "name-as-keyword 1:1"),
            ("if main", "KEYWORD if ¶ KEYWORD main", "name-as-keyword 1:4"),
            ("1 2.5", "INT 1 ¶ INT 2.5", "wrong-kind 1:3"),
            (
                "a < b <= c + d;",
                "ID a ¶ LT < ¶ ID b ¶ LT <= ¶ ID c ¶ PLUS + ¶ ID d ¶ SEMI ;",
                "wrong-kind 1:7",
            ),
            (
                "1 + 2 + 3 + 4 - 5",
                "N 1 ¶ ADD + ¶ N 2 ¶ SUB + ¶ N 3 ¶ ADD + ¶ N 4 ¶ SUB - ¶ N 5",
                "wrong-kind 1:7",
            ),
            ("a > 1;", "T_Identifier a ¶ T_Less > ¶ T_IntConstant 1 ¶ T_Semicolon ;", "wrong-kind 1:3"),
            ("a = b + c + if", "258 a ¶ 61 = ¶ 258 b ¶ 43 + ¶ 258 c ¶ 43 + ¶ 258 if", "keyword-as-name 1:13"),
            ("(a)", "Left parenthesis ( ¶ Identifier a ¶ Right parenthesis )", ""),
            ("if a then b", "IF ¶ ID ¶ ID ¶ ID", "keyword-as-name 1:6"),
        ],
    );
    assert_cases("imagedsl", &[("$a #b $c", "VARIABLE $a ¶ GROUP #b ¶ VARIABLE $c", "")]);
}

#[test]
fn errors_may_be_reported_in_any_way() {
    assert_cases(
        "pmf0",
        &[
            ("a @ b", "ID a ¶ ERROR @ ¶ ID b", ""),
            ("a @ b", "ID a ¶ OOPS @ ¶ ID b", ""),
            ("a @ b", "a ¶ @ ¶ b", ""),
            ("a @# b", "ID a ¶ Unknown symbol @ ¶ Unknown symbol # ¶ ID b", ""),
            ("a @ b", "ID a ¶ *** Error line 1. ¶ *** Unrecognized char: '@' ¶ ID b", ""),
            ("a @ b\n$", "ID a ¶ ID b ¶ Errors: ¶ line 1: illegal '@' ¶ line 2: illegal '$' ¶ 2 errors", ""),
            ("a @ b", "ID a ¶ Greška: nepoznat znak @", ""),
            ("a @ b", "Lexical error at 1:3", ""),
            ("error = 1", "ID error ¶ EQ = ¶ NUM 1 ¶ No errors found.", ""),
            ("a \"b c\nd", "ID a ¶ Unexpected character '\"' ¶ ID b ¶ ID c ¶ ID d", ""),
            ("a @ b", "ID a ¶ ID b", "error-not-reported 1:3"),
            ("a @ b", "ID a ¶ ID b ¶ 0 errors", "error-not-reported 1:3"),
            ("a @ b", "ID a ¶ ID @ ¶ ID b", "error-not-reported 1:3"),
            ("a ` b @", "ID a ¶ TICK ` ¶ ID b ¶ ERROR @", "error-not-reported 1:3"),
            ("a$b c", "ID a$b ¶ ID c", "error-not-reported 1:2"),
            ("a \"b", "ID a ¶ STRING \"b", "error-not-reported 1:3"),
            ("a @ b $ c", "ID a ¶ ID b ¶ ERROR $ ¶ ID c", "error-not-reported 1:3"),
            ("a % b", "ID a ¶ ERROR % ¶ ID b", "false-error 1:3"),
            ("a\n% b", "ID a ¶ ID b ¶ Error on line 2: bad character", "false-error 2:1"),
            ("a % b @", "ID a ¶ ERROR % ¶ ID b", "false-error 1:3, error-not-reported 1:7"),
        ],
    );
}

#[test]
fn a_way_of_counting_is_a_remark_and_a_slip_is_one_difference() {
    assert_cases(
        "pmf0",
        &[
            ("a b\nc", "ID a 1:0 ¶ ID b 1:2 ¶ ID c 2:0", ""),
            ("a b\nc", "ID a 0:0 ¶ ID b 0:2 ¶ ID c 1:0", ""),
            ("\ta b\nc", "ID a 1:9 ¶ ID b 1:11 ¶ ID c 2:1", ""),
            ("\"é\" b", "STR \"é\" 1:1 ¶ ID b 1:6", ""),
            ("a b c", "ID a 1:1 ¶ ID b 1:4 ¶ ID c 1:5", "wrong-position 1:3"),
            ("a /*\n*/ b\nc\nd", "#1 ID a ¶ #1 ID b ¶ #2 ID c ¶ #3 ID d", "wrong-position 2:4"),
        ],
    );
    let report = report("pmf0", "a b\nc", "ID a 1:0 ¶ ID b 1:2 ¶ ID c 2:0", &CheckOptions::default());
    assert_eq!(report.remarks, ["Columns are counted from 0, not from 1."]);
}

#[test]
fn a_text_may_be_printed_as_its_value() {
    assert_cases(
        "cpy",
        &[
            (
                "x = \"a, b\" + 007 + 1.50",
                "ID x ¶ EQ = ¶ STR a, b ¶ ADD + ¶ INT 7 ¶ ADD + ¶ REAL 1.500000",
                "",
            ),
            ("x = \"a\nb\";", "ID x ¶ EQ = ¶ STR \"a ¶ b\" ¶ SEMI ;", ""),
            ("x = \"\";", "<ID, x> ¶ <EQ, => ¶ <STR, > ¶ <SEMI, ;> ¶ <EOF, >", ""),
            ("x;", "ID x ¶ SEMI ; ¶ END $", ""),
            ("x = 1", "[('ID', 'x'), ('EQ', '='), ('NUM', 1)]", ""),
            ("x = 1", "[[\"ID\", \"x\"], [\"EQ\", \"=\"], [\"NUM\", \"1\"]]", ""),
            ("x = 1", "[\"x\", \"=\", \"1\"]", ""),
            (
                "x = 1",
                "[ ¶ {\"type\": \"ID\", ¶ \"value\": \"x\"}, {\"type\": \"EQ\"}, {\"type\": \"NUM\", \"value\": 1}]",
                "",
            ),
            ("x = 1", "Token: ID ¶ Lexeme: x ¶ Token: EQ ¶ Lexeme: = ¶ Token: NUM ¶ Lexeme: 1", ""),
        ],
    );
    assert_cases("glossa", &[("Αρχή τιμή", "BEGIN ΑΡΧΗ ¶ ID ΤΙΜΗ", "")]);
}

#[test]
fn options_set_the_template_the_names_and_the_limit() {
    let templated =
        report("pmf0", "a +", "x y~1~a~ID ¶ z~2~+~OP", &with_templates(&["{_}~{line}~{text}~{kind}"]));
    assert_eq!((summary(&templated).as_str(), templated.mapping[1].0.as_str()), ("wrong-position 1:3", "OP"));
    assert_eq!(Layout::parse(&["{line}".to_owned()]).unwrap_err().key, "check.template.useless");

    let exact = CheckOptions { exact_kinds: true, max_differences: Some(1), ..CheckOptions::default() };
    let strict = report("pmf0", "a + b", "ID a ¶ T_Plus + ¶ ID b", &exact);
    assert_eq!(
        (summary(&strict).as_str(), strict.difference_count, strict.matched),
        ("wrong-kind 1:1", 2, 1)
    );
}

#[test]
fn the_streams_meet_again_after_a_long_gap() {
    let words: Vec<String> = (0..900).map(|number| format!("w{number}")).collect();
    let listing = [&words[..100], &words[500..890], &words[..200], &words[890..]].concat().join("\n");
    let report = report("pmf0", &words.join("\n"), &listing, &CheckOptions::default());
    assert_eq!((summary(&report).as_str(), report.matched), ("missing 101:1, extra 891:1", 500));
}
