//! A long text is mended a passage at a time, and printed a block at a time.

use crate::invariants::{check_diagnostics, exported};
use crate::support::{compile, dialect, fixed, pattern_rule, printed, rule};
use lexer_core::format::Format;
use lexer_core::format::printer::is_plain;
use lexer_core::text::show::{has_controls, visible, without_controls};
use lexer_core::{Diagnostic, Dialect, Lexed};
use serde_json::Value;

/// Several passages.
const BYTES: usize = 150_000;

#[track_caller]
fn assert_mends_throughout(dialect: &Dialect, wrong: &str, right: &str) {
    let times = BYTES / wrong.len();
    let source = wrong.repeat(times);
    assert!(fixed(dialect, &source) == right.repeat(times), "{wrong:?}");
    check_diagnostics(&dialect.tokenize(&source), &source);
}

#[test]
fn a_long_text_is_mended_as_its_lines_are() {
    assert_mends_throughout(
        dialect("pmf0"),
        "write “a – b”; x = y – 1;\r\n",
        "write \"a – b\"; x = y - 1;\r\n",
    );
    assert_mends_throughout(dialect("pmf0"), "x × 2; ", "x * 2; ");
    assert_mends_throughout(dialect("glossa"), "AN α ≠ 1 ΤΟΤΕ\n", "ΑΝ α <> 1 ΤΟΤΕ\n");
    assert_mends_throughout(dialect("chocopy"), "if a:\n    b – 1\n", "if a:\n    b - 1\n");
}

#[test]
fn a_passage_is_mended_in_the_mode_that_it_starts_in() {
    let rules = [
        rule("OPEN", "punctuation", "text = '{'\npush = 'sums'"),
        rule("MINUS", "operator", "text = '-'\nmode = 'sums'"),
        rule("BREAK", "whitespace", "pattern = '\\n'\nmode = 'sums'"),
    ];
    let source = format!("{{{}", "–\n".repeat(BYTES / 4));
    assert!(fixed(&compile(&rules.concat()).unwrap(), &source) == source.replace('–', "-"));
}

#[test]
fn a_string_that_crosses_a_cut_keeps_its_inside() {
    let inside = "a – b\n".repeat(50);
    let (wrong, right) = (&format!("print(“{inside}”);\n"), &format!("print(\"{inside}\");\n"));
    let times = BYTES / wrong.len();
    let mended = fixed(dialect("cpy"), &wrong.repeat(times));
    let (left, done) = (mended.matches(wrong).count(), mended.matches(right).count());
    assert_eq!(left + done, times);
    assert!((1..=BYTES / 32_000).contains(&left), "{left}");
}

#[test]
fn a_run_of_rejected_characters_has_a_fix_up_to_32_kib() {
    assert_eq!(fixed(dialect("pmf0"), &"×".repeat(16_384)), "*".repeat(16_384));
    assert_eq!(fixed(dialect("pmf0"), &"×".repeat(16_385)), "×".repeat(16_385));
}

#[test]
fn json_streams_the_diagnostics_and_fixes_that_can_be_asked_for() {
    let source = "@ .5 “a” 1e9 –\n".repeat(BYTES / 40);
    let lexed = dialect("pmf0").tokenize(&source);
    let json: Value = serde_json::from_str(&exported(&lexed, Format::Json, false)).unwrap();
    let streamed = json["diagnostics"].as_array().unwrap();
    assert_eq!((streamed.len(), lexed.error_count()), (6 * (BYTES / 40), 4 * (BYTES / 40)));
    for (record, diagnostic) in streamed.iter().zip(lexed.diagnostics()) {
        assert_eq!(record["start"], lexed.position(diagnostic.span().start).utf16);
        assert_eq!(record["fix"]["text"].as_str(), diagnostic.fix().map(|fix| fix.text.as_str()));
    }
}

#[test]
fn a_listing_of_many_blocks_and_many_values_is_whole() {
    let rules = rule("N", "number", "pattern = '[0-9]+'")
        + "[listing]\ntoken = '{value} {text} {line}'\nend_token = false";
    let source: String = (1..20_000).map(|number| format!("0{number}\n")).collect();
    let expected: String = (1..20_000).map(|number| format!("{number} 0{number} {number}\n")).collect();
    assert!(printed(&compile(&rules).unwrap(), &source) == expected);
}

#[test]
fn a_token_of_any_length_is_printed_whole() {
    let dialect =
        compile(&(pattern_rule("A", "[aα]+") + "[listing]\ntoken = '{text}'\nend_token = false")).unwrap();
    let source: String =
        (1..70).map(|length| format!("{}\n{}\n", "a".repeat(length), "α".repeat(length))).collect();
    assert_eq!(printed(&dialect, &source), source);
}

#[test]
fn a_column_counts_characters_after_a_token_of_any_length() {
    let rules = pattern_rule("A", "[aα←😀]+") + &pattern_rule("B", ";");
    let dialect = compile(&(rules + "[listing]\ntoken = '{column}'\nend_token = false")).unwrap();
    for letters in ["α", "aα", "←a😀"] {
        let word = |length| letters.chars().cycle().take(length).collect::<String>();
        let source: String = (1..40).map(|length| word(length) + ";\n").collect();
        let expected: String = (1..40).map(|length| format!("1\n{}\n", length + 1)).collect();
        assert_eq!(printed(&dialect, &source), expected);
    }
}

#[test]
fn a_text_that_comes_again_is_printed_as_its_rule_and_its_slot_say() {
    let rules = rule("N", "number", "pattern = '[0-9]+'\nfollowed_by = ' '")
        + &pattern_rule("A", "[0-9]+")
        + &pattern_rule("B", "!");
    let listing = "[listing]\ntoken = '{text:<3}|{text:>4}|{value}'\nno_value = '-'\nend_token = false";
    let expected = "07 |  07|7\n07 |  07|-\n!  |   !|-\n".repeat(2);
    assert_eq!(printed(&compile(&(rules + listing)).unwrap(), "07 07! 07 07!"), expected);
}

#[test]
fn the_quick_test_for_controls_agrees_with_their_escaping() {
    for text in ('\0'..=char::MAX).map(String::from) {
        assert_eq!(has_controls(&text), without_controls(&text) != text, "{text:?}");
    }
}

#[test]
fn a_plain_character_needs_no_escape() {
    let plain: String = ('\0'..=char::MAX).filter(|c| is_plain(c.encode_utf8(&mut [0; 4]))).collect();
    assert!(plain.contains('ώ') && plain.contains('ђ'));
    assert_eq!(visible(&plain), plain);
    assert_eq!(lexer_core::format::json::to_json(&plain).unwrap(), format!("\"{plain}\""));
}

#[test]
fn threads_can_share_a_result_whose_fixes_are_not_yet_worked_out() {
    fn fix_of_first(lexed: &Lexed) -> Option<String> {
        lexed.diagnostics().next().as_ref().and_then(Diagnostic::fix).map(|fix| fix.text.clone())
    }
    let lexed = dialect("pmf0").tokenize("a – b");
    let fixes = std::thread::scope(|scope| {
        [(); 2].map(|()| scope.spawn(|| fix_of_first(&lexed))).map(|thread| thread.join())
    });
    assert!(fixes.into_iter().all(|fix| fix.unwrap().as_deref() == Some("-")));
}
