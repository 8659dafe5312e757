//! What holds for random text in the built-in and test dialects.

use crate::invariants::{DIALECTS, check_all, check_trace};
use crate::support::{dialect, fixed, seeded};
use lexer_core::Dialect;
use proptest::prelude::*;
use proptest::sample::select;

const PIECES: &str = "if ΑΝ AN H Η whilе x α ά \u{301} $v 12 0x 1. E+ . \" ' “ ” ‘ ’ « \\ / // /* */ (* *) {- -} \
    ${ { } [ ] ! < - – → ≠ ¬ ∆ ﬁ ａ = & | @ _ 😀 \0 \u{1b} \u{9b} \u{a0} \u{200b} \u{feff} \u{2028}";

fn any_dialect() -> impl Strategy<Value = usize> {
    0..DIALECTS.len()
}

fn text(line_breaks: &'static [&'static str]) -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        10 => select(PIECES.split(' ').collect::<Vec<_>>()).prop_map(str::to_owned),
        3 => select(&[" ", "\t"]).prop_map(str::to_owned),
        2 => select(line_breaks).prop_map(str::to_owned),
        1 => any::<char>().prop_map(|c| c.to_string().replace('\r', "")),
    ];
    prop::collection::vec(piece, 0..120).prop_map(|pieces| pieces.concat())
}

/// Everything about a text's tokens and diagnostics that does not depend on how its lines end.
fn outline(dialect: &Dialect, source: &str) -> Vec<String> {
    let lexed = dialect.tokenize(source);
    let tokens = lexed.placed_tokens(false).map(|(token, start, end)| {
        format!(
            "{} {:?} {}:{}-{}:{}",
            token.kind(),
            token.value(),
            start.line,
            start.column,
            end.line,
            end.column
        )
    });
    let diagnostics = lexed.diagnostics().map(|diagnostic| {
        let start = lexed.position(diagnostic.span().start);
        format!("{} {}:{}", diagnostic.code(), start.line, start.column)
    });
    tokens.chain(diagnostics).collect()
}

/// A piece of CPY as it was written, and as a word processor left it.
fn pasted_piece() -> impl Strategy<Value = (String, String)> {
    let prose = select(&["да – нет", "«а»", "it’s", "“b”", "ﬁ\u{a0}→", "whilе", "x ≠ y"]);
    let code = select(&[
        ("while", "whilе"),
        ("a - 1", "a – 1"),
        ("a != b", "a ≠ b"),
        ("fix", "ﬁx"),
        ("a b", "a\u{a0}b"),
        ("ab", "a\u{200b}b"),
        ("f(1);", "f（１）；"),
        ("x’;", "x’;"),
    ]);
    prop_oneof![
        code.prop_map(|(written, pasted)| (written.to_owned(), pasted.to_owned())),
        (prose, 0..4).prop_map(|(prose, shape)| {
            let written = match shape {
                0 => format!("/* {prose} */"),
                1 => format!("/// {prose}\n"),
                _ => format!("\"= {prose} =\""),
            };
            let pasted = if shape == 3 { format!("“= {prose} =”") } else { written.clone() };
            (written, pasted)
        }),
    ]
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_text_is_scanned_reported_exported_and_explained(
        dialect in any_dialect(),
        source in text(&["\n", "\r", "\r\n"]),
    ) {
        check_all(&DIALECTS[dialect], &source);
    }

    #[test]
    fn the_trace_agrees_with_the_scanner(dialect in any_dialect(), source in text(&["\n", "\r\n"])) {
        let lexed = DIALECTS[dialect].tokenize(&source);
        (0..lexed.tokens_with_trivia().len()).for_each(|token| check_trace(&lexed, token));
    }

    #[test]
    fn line_ends_change_nothing(dialect in any_dialect(), source in text(&["\n"])) {
        let dialect = &DIALECTS[dialect];
        for line_end in ["\r\n", "\r"] {
            prop_assert_eq!(outline(dialect, &source.replace('\n', line_end)), outline(dialect, &source));
        }
    }

    #[test]
    fn fixes_restore_the_code_and_leave_strings_and_comments_alone(
        pieces in prop::collection::vec(pasted_piece(), 1..12),
    ) {
        let (written, pasted): (Vec<String>, Vec<String>) = pieces.into_iter().unzip();
        prop_assert_eq!(fixed(dialect("cpy"), &pasted.join(" ")), written.join(" "));
    }
}
