//! What real lexers print besides their tokens, and the ways in which a wrong line could pass for a layout.

use crate::support::{ENGLISH, assert_cases, report, summary, with_templates};
use lexer_check::{CheckOptions, Verdict, check};
use lexer_core::Dialect;

#[test]
fn tokens_may_have_several_layouts() {
    assert_cases(
        "pmf0",
        &[
            (
                "read x; x = 10",
                "1: reserved word: read ¶ 1: ID, name= x ¶ 1: ; ¶ 1: ID, name= x ¶ 1: = ¶ 1: NUM, val= 10",
                "",
            ),
            ("if a\n+ 1", "1 if ¶ 1 IDENTIFIER a ¶ 2 + ¶ 2 INTLITERAL 1", ""),
            ("a + 0x1F", "a is NAME ¶ + is '+' ¶ 0x1F is NUMBER (value = 31)", ""),
            ("a + 0x1F", "a is NAME ¶ + is '+' ¶ 0x1F is NUMBER (value = 30)", "wrong-value 1:5"),
            ("a + 0x1F", "ID a ¶ OP + ¶ NUM 0x1F 31", ""),
            ("a + 0x1F", "ID a ¶ OP + ¶ NUM 0x1F 0", "wrong-value 1:5"),
            ("a + b; c", "ID a ¶ PLUS - ¶ ID b ¶ SEMI - ¶ ID c", ""),
            ("a = 1;", "<ID> a </ID> ¶ <ASSIGN> = </ASSIGN> ¶ <NUM> 1 </NUM> ¶ <SEMI> ; </SEMI>", ""),
            (
                "a = 1;",
                "1,0-1,1: NAME 'a' ¶ 1,2-1,3: EQUAL '=' ¶ 1,4-1,5: NUMBER '1' ¶ 1,5-1,6: SEMI ';'",
                "",
            ),
            (
                "a = 1",
                "a IDENTIFIER T_IntConstant ¶ = OPERATOR T_Assign ¶ 1 NUMBER T_IntConstant",
                "wrong-kind 1:1",
            ),
            ("a + b;", "<id, a> <+> <id, b> <;>", ""),
            ("a \"b c\";", "ID\t'a' @1:1 ¶ STR\t\"'\"\"b c\"\"' @1:3\" ¶ SEMI\t';' @1:8", ""),
            ("a = 1", "kind, text ¶ ID, a ¶ ASSIGN, '= ¶ NUM, 1", ""),
            ("a + b;", "ID(a) PLUS ID(b) SEMI", ""),
            (
                "a = 1;",
                "Token Type: IDENTIFIER ¶ Value: a ¶ Token Type: OPERATOR ¶ Value: = ¶ Token Type: INTLITERAL ¶ Value: 1 ¶ Token Type: OPERATOR ¶ Value: ;",
                "",
            ),
            ("int a;\nb", "int\t280\t1\t1\t4 ¶ a\t285\t1\t5\t6 ¶ ;\t270\t1\t6\t7 ¶ b\t285\t2\t1\t2", ""),
            (
                "int a;\nb",
                "int\t280\t1\t1\t4 ¶ a\t285\t1\t5\t7 ¶ ;\t270\t1\t6\t7 ¶ b\t285\t2\t1\t2",
                "wrong-position 1:5",
            ),
        ],
    );
}

#[test]
fn a_lexer_may_be_chatty() {
    assert_cases(
        "pmf0",
        &[
            ("a 1", "*** My lexer v1.0 *** ¶ Opening a.txt ¶ ID a ¶ NUM 1 ¶ Bye!", ""),
            ("a 1", "DEBUG: a ¶ ID a ¶ DEBUG: 1 ¶ NUM 1", ""),
            ("a b c", "now in state 3 ¶ ID a ¶ now in state 4 ¶ ID b ¶ now in state 4 ¶ ID c", ""),
            ("a 1", "ID a ¶ NUM 1 ¶ 2 tokens, 0 error(s)", ""),
            ("write \"error\";", "Line 1: write \"error\"; ¶ WRITE write ¶ STR \"error\" ¶ SEMI ;", ""),
            ("error x", "ID error ¶ ID x ¶ Identifiers: error, x", ""),
            ("a b", "Таблица лексем ¶ ID a1 ¶ ID b", "wrong-text 1:1"),
            ("a b a", "ID a ¶ ID b ¶ ID a ¶ Symbol table: ¶ ID a ¶ ID b", ""),
            ("a 1", "Identifier: a ¶ Number: 1 ¶ Identifiers: 1 ¶ Numbers: 1 ¶ Errors: 0", ""),
            ("a // x\nb", "ID a ¶ Komentar u liniji 1 ¶ ID b", ""),
            ("a;\nb", "   1: a; ¶ \t1: ID, name= a ¶ \t1: ; ¶    2: b ¶ \t2: ID, name= b", ""),
            ("/* x\ny */\na;\nb c", "/* x ¶ y */ ¶ a; ¶ ID a ¶ SEMI ; ¶ b c ¶ ID b ¶ ID c", ""),
            ("a = 1", "10:15:02,100 ID a ¶ 10:15:02,170 ASSIGN = ¶ 10:15:03,004 NUM 1", ""),
            (
                "a = 1;",
                "id 'a' [StartOfLine] Loc=<a:1:1> ¶ equal '=' [LeadingSpace] Loc=<a:1:3> ¶ num '1' [LeadingSpace] Loc=<a:1:5> ¶ semi ';' Loc=<a:1:6>",
                "",
            ),
            ("if a = 1", "INFO IF if ¶ INFO ID a ¶ INFO ASSIGN = ¶ INFO NUM 1", ""),
            ("a = 1;", "a = 1; ¶ ID a ¶ SET = ¶ NUM 1", "missing 1:6"),
            (
                "a 1",
                "$ ./lexer a.txt ¶ ```json ¶ [{\"type\": \"ID\", \"text\": \"a\"}, ¶ {\"type\": \"NUM\", \"text\": \"1\"}] ¶ ```",
                "",
            ),
        ],
    );
}

#[test]
fn errors_come_in_many_forms() {
    let long = format!("a {} b", "x".repeat(32));
    assert_cases(
        "pmf0",
        &[
            (
                "a @ $ b",
                "ID a ¶ Error on line 1. ¶ Bad sign: '@' ¶ Error on line 1. ¶ Bad sign: '$' ¶ ID b",
                "",
            ),
            ("a @ $ b", "ID a ¶ Error on line 1. ¶ Bad sign: '@' ¶ ID b", "error-not-reported 1:5"),
            ("a @ b", "ID a ¶ a.txt:1:3: error: stray '@' ¶ a @ b ¶   ^ ¶ ID b", ""),
            ("a @ b", "ID a ¶ Zeichen '@' ist hier falsch ¶ ID b", ""),
            ("a @ b $", "1.\t(ID, a) (ID, b) ¶ 1.\t(@, Invalid input) ($, Invalid input)", ""),
            ("a @ b $", "1.\t(ID, a) (ID, b) ¶ 1.\t(@, Invalid input)", "error-not-reported 1:7"),
            ("a b\nc @ d", "ID ID ¶ ID Error: bad sign ¶ ID", ""),
            (&long, "ID a ¶ ID je predugačak, greška u liniji 1 ¶ ID b", ""),
            ("a = 1 @;", "ID ASSIGN NUM ERROR SEMI", ""),
            (
                "a = 1 @;",
                "[('ID', 'a'), ('ASSIGN', '='), ('NUM', '7'), ('ERROR', '@'), ('SEMI', ';')]",
                "wrong-text 1:5",
            ),
            ("/*a*/*/b", "Error at line 1: unexpected '*' ¶ SLASH / ¶ ID b", "false-error 1:6"),
            ("a b 007 c", "ID a ¶ Error: no ¶ NUM 0 ¶ NUM 0 ¶ NUM 7 ¶ ID c", "false-error 1:3, split 1:5"),
            ("a 0.e++0 b", "ID a ¶ Error: bad number ¶ PLUS + ¶ NUM 0 ¶ ID b", "false-error 1:3"),
            ("a @", "ID a ¶ Done.", "error-not-reported 1:3"),
            ("a b", "ID a ¶ Error: no way ¶ ID b", "false-error 1:3"),
            ("a .5 b", "ID a ¶ Error: a number needs a digit first ¶ ID b", "false-error 1:3"),
            ("a b c @", "ID a ¶ ID b ¶ ID c ¶ @", "error-not-reported 1:7"),
            ("a b ( c", "ID a ¶ ID b ¶ (ID c", "missing 1:5"),
        ],
    );
}

#[test]
fn a_wrong_line_gets_no_layout_of_its_own() {
    for (source, listing) in [
        ("<", "LESS <="),
        ("=", "EQUAL == null"),
        ("(", "LEFT_PAREN * null"),
        ("a b", "ID a ¶ ID b!"),
        ("a b", "ID a ¶ ID zz b"),
        ("7", "NUMBER 7 8.0"),
        ("a \"s\"", "#1 ID a ¶ #1 STRING \"stringz\""),
        ("a @", "#name \"a.txt\" ¶ #1 ID z ¶ #1 ERROR \"@\""),
        ("if a", "1 zf ¶ 1 IDENTIFIER a"),
        ("* +", "* line 1 is '*' ¶ * line 1 is '+'"),
        ("if while", "1 if ¶ 1 whle"),
        ("// x\n// y\na", "#1 ID a"),
        ("a b\nc", "1 ID a ¶ 1 ID b ¶ 3 ID c"),
        ("a b c", "ID a 1:1 ¶ ID b 1:1 ¶ ID c 1:1"),
        ("a; b", "T_Identifier a ¶ OOPS ; ¶ T_Identifier b"),
        ("1 2", "DEC 1 ¶ XYZ 2"),
        ("a + b;", "identifier a ¶ punctuation + ¶ identifier b ¶ operator ;"),
    ] {
        let report = report("pmf0", source, listing, &CheckOptions::default());
        assert_ne!(report.verdict, Verdict::Agrees, "{source:?} {listing:?} {:?}", report.layout);
    }
}

#[test]
fn what_cannot_be_settled_is_unclear_until_a_template_settles_it() {
    for (listing, template) in [
        ("ID a ¶ hm, well ¶ ID b", "{ignore}hm, {_}"),
        ("<id, 1> ¶ <id, 2>", "<{kind}, {number}>"),
        ("ID a 1:1 red ¶ ID b 1:3 blue", "{kind} {text} {line}:{column} {_}"),
    ] {
        assert_eq!(
            report("pmf0", "a b", listing, &CheckOptions::default()).verdict,
            Verdict::Unclear,
            "{listing}"
        );
        assert_eq!(
            report("pmf0", "a b", listing, &with_templates(&[template])).verdict,
            Verdict::Agrees,
            "{listing}"
        );
    }
    assert_cases("pmf0", &[("x = 7;", "<id, 1> ¶ <=> ¶ <num, 7> ¶ <;>", "unsettled 1:1")]);
    let shared = report("pmf0", "( ) ;", "K1 ( ¶ K1 ) ¶ K2 ;", &CheckOptions::default());
    assert_eq!((shared.verdict, summary(&shared).as_str()), (Verdict::Unclear, "unsettled 1:3"));
}

#[test]
fn the_report_says_what_was_compared() {
    let checked = |listing| report("pmf0", "a\n 0x1F", listing, &CheckOptions::default()).checked;
    assert_eq!(checked("a ¶ 0x1F"), ["text"]);
    assert_eq!(
        report("pmf0", "a b\n 1", "0 ID ¶ 2 ID ¶ 5 NUM", &CheckOptions::default()).checked,
        ["kind", "offset"]
    );
    assert_eq!(checked("ID a null 1:1 ¶ NUM 0x1F 31 2:2"), ["kind", "text", "value", "line", "column"]);
    let skipping = report("pmf0", "a", "ID a x", &with_templates(&["{kind} {text} {_}"]));
    assert_eq!(skipping.remarks, ["A part of a token's line is not compared, such as `x`."]);
}

#[test]
fn values_are_compared_as_programs_print_them() {
    assert_cases(
        "pmf0",
        &[
            ("1.5e3 3.14159265", "REAL 1.5e3 1500 ¶ REAL 3.14159265 3.141593", ""),
            ("1.5e9 3.14159265", "REAL 1.5e9 1.5E9 ¶ REAL 3.14159265 3.14159", ""),
            ("1.5 3.14159265", "REAL 1.5 1.5 ¶ REAL 3.14159265 3.14", "wrong-value 1:5"),
            ("1.0e999", "REAL 1.0e999 inf", ""),
            (
                &format!("a {}", "9".repeat(400)),
                &format!("ID a ¶ INT 1{}", "9".repeat(399)),
                "wrong-text 1:3",
            ),
            ("5 4294967297", "INT 5 5 ¶ INT 4294967297 1", "wrong-value 1:3"),
        ],
    );
    assert_cases(
        "cpy",
        &[
            ("a \"x\\ny\" b", "ID a ¶ STR x ¶ y ¶ ID b", ""),
            ("a \"\\n\" b", "ID a ¶ STR \" ¶ \" ¶ ID b", ""),
            ("a \"x\\ty\" b", "ID a ¶ STR \"x\\011y\" ¶ ID b", ""),
            ("a \"\nx\n\" b", "ID (value = a) ¶ STR (value =  ¶ x ¶ ) ¶ ID (value = b)", ""),
            ("\"a\" \"b\" \"\n\"", "\"a\" ¶ \"b\" ¶ \" ¶ \"", ""),
            ("a \"\n\n\" b", "ID (value = a) ¶ STR (value =  ¶  ¶ ) ¶ ID (value = b)", ""),
            ("a \"x\n\" b", "ID value=a; line=1 ¶ STR value=x ¶ ; line=1 ¶ ID value=b; line=2", ""),
            ("\"\" \"a\" b", "STR (null) ¶ STR a ¶ ID b", ""),
            ("\"c\" \"a\" b", "STR ¶ STR a ¶ ID b", "wrong-text 1:1"),
        ],
    );
}

#[test]
fn offsets_and_lines_follow_the_file_as_the_lexer_read_it() {
    assert_cases(
        "pmf0",
        &[
            ("a\r\nbb c\r\nd", "ID 0 a ¶ ID 3 bb ¶ ID 6 c ¶ ID 9 d", ""),
            ("a\r\nbb c\r\nd", "ID 0 a ¶ ID 2 bb ¶ ID 5 c ¶ ID 7 d", ""),
            ("a\nbb c\nd", "ID 0 a ¶ ID 3 bb ¶ ID 6 c ¶ ID 9 d", ""),
            ("a \r b\nc", "#1 ID a ¶ #1 ID b ¶ #2 ID c", ""),
        ],
    );
    assert_cases("cpy", &[("a \"x\ny\" b", "#1 ID a ¶ #2 STR \"x\\ny\" ¶ #2 ID b", "")]);
}

#[test]
fn a_value_that_the_dialect_cannot_work_out_is_unclear() {
    let file = "format = 1\nid = 'a'\n[[rule]]\nkind = 'S'\ncategory = 'string'\nopen = '\"'\nclose = '\"'\nescape = '\\'";
    let dialect = Dialect::from_toml(file).unwrap();
    let verdict = |listing| {
        check(&dialect.tokenize(r#""a" "b\65""#), listing, &CheckOptions::default(), &ENGLISH).verdict
    };
    assert_eq!([verdict("S a\nS bA"), verdict("S a\nS cA")], [Verdict::Unclear, Verdict::Differs]);
}
