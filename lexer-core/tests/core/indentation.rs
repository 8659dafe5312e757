//! `[indentation]`. `python.rs` compares it with Python's own on random programs.

use crate::invariants::check_all;
use crate::support::{compile, dialect, fixed, listed, problems, rule};
use lexer_core::Dialect;

/// Names as they are, and `;`, `{`, `}` and `!` for `NEWLINE`, `INDENT`, `DEDENT` and an error.
fn shape(dialect: &Dialect, source: &str) -> String {
    check_all(dialect, source);
    let lexed = dialect.tokenize(source);
    let signs = lexed.tokens().map(|token| match token.kind() {
        "NEWLINE" => ";",
        "INDENT" => "{",
        "DEDENT" => "}",
        "ERROR" => "!",
        _ => token.text(),
    });
    signs.collect()
}

#[test]
fn lines_give_their_tokens_however_they_end() {
    for (source, expected) in [
        ("", ""),
        (" \n\t\n# a", ""),
        ("a", "a;"),
        ("  a\nb\n", "{a;}b;"),
        ("a\n b\n  c\nd\n", "a;{b;{c;}}d;"),
        ("a\n  b\n\n# x\n      # y\n \n  c # z\n", "a;{b;c;}"),
        ("a\n b\n  c # z", "a;{b;{c;}}"),
        ("a\n b\n   ", "a;{b;}"),
        ("a\n\tb\n        c\n   \td\n\t e\n", "a;{b;c;d;{e;}}"),
        ("a(\n b)\n", "a(;{b);}"),
    ] {
        for (mark, line_break) in [("", "\n"), ("\u{feff}", "\r\n"), ("", "\r")] {
            let saved = format!("{mark}{}", source.replace('\n', line_break));
            assert_eq!(shape(dialect("chocopy"), &saved), expected, "{saved:?}");
        }
    }
}

#[test]
fn the_tokens_hold_the_blanks_and_the_line_break() {
    assert_eq!(listed(dialect("chocopy"), "a\r\n \tb"), "ID:a NEWLINE:\r\n INDENT: \t ID:b NEWLINE: DEDENT:");
}

#[test]
fn blanks_that_are_several_tokens_become_one() {
    let rules = "[indentation]\n".to_owned()
        + &rule("BLANK", "whitespace", "pattern = ' '")
        + &rule("ID", "identifier", "pattern = '[a-z]'");
    let one_by_one = compile(&rules).unwrap();
    assert_eq!(one_by_one.tokenize("a   b").tokens_with_trivia().filter(|t| t.text() == " ").count(), 3);
    let source = "a\n   b\n    c\n        d\n  e\nf\n  g";
    assert_eq!(shape(&one_by_one, source), "a;{b;{c;{d;!}}e;}f;{g;}");
    assert_eq!(listed(&one_by_one, "a\n   b"), "ID:a NEWLINE:\n INDENT:    ID:b NEWLINE: DEDENT:");
}

#[test]
fn a_dedent_to_no_level_is_one_error_and_the_blocks_still_balance() {
    let chocopy = dialect("chocopy");
    assert_eq!(shape(chocopy, "a\n    b\n  c\n  d\ne\n"), "a;{b;!c;d;}e;");
    assert_eq!(shape(chocopy, "a\n    b\n        c\n  d\n"), "a;{b;{c;!}d;}");
    assert_eq!(problems(chocopy, "a\n    b\n  c\n  d\n"), "inconsistent-dedent:  ");
}

#[test]
fn brackets_and_a_rule_of_trivia_join_lines() {
    let continuation = rule("JOIN", "whitespace", r"pattern = '\\\n'");
    let rules = format!(
        "extends = 'chocopy'\n[indentation]\ntab_width = 2\nbrackets = ['( )', '[ ]']\n{continuation}"
    );
    let joining = compile(&rules).unwrap();
    for (source, expected) in [
        ("a(\n   b[\nc],\n\n)\n d\n", "a(b[c],);{d;}"),
        (")\na\n", ");a;"),
        ("a\n b(\nc", "a;{b(c;}"),
        ("a \\\n   b\nc", "ab;c;"),
        ("a \"(\"\nb", "a\"(\";b;"),
        ("a\n\tb\n  c\n", "a;{b;c;}"),
    ] {
        assert_eq!(shape(&joining, source), expected, "{source:?}");
    }
}

#[test]
fn indentation_from_a_pdf_is_mended() {
    let pasted = "if a:\n\u{a0}\u{a0}b\n\u{a0}\u{a0}\u{a0}\u{a0}c\n\u{a0}\u{a0}d\n";
    assert_eq!(fixed(dialect("chocopy"), pasted), pasted.replace('\u{a0}', " "));
}

#[test]
fn a_warning_is_found_after_a_dedent() {
    assert_eq!(problems(dialect("chocopy"), "a\n b\n007"), "malformed-number:007");
}
