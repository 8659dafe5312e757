//! The offer to switch to the dialect that a text is written in.

use crate::invariants::DIALECTS;
use crate::support::dialect;
use lexer_core::dialect_file::shipped::BUILTINS;
use lexer_core::recognise::better_dialect;

const GREEK: &str = "glossa-school";

fn offer(id: &str, source: &str) -> Option<&'static str> {
    let builtins = &DIALECTS[..BUILTINS.len()];
    better_dialect(dialect(id), source, builtins, &|_| None).map(|other| other.id())
}

#[test]
fn a_dialect_that_reads_the_text_far_better_is_offered() {
    assert_eq!(offer("glossa", "ΓΡΑΨΕ 'Γεια σου'"), Some(GREEK));
    assert_eq!(offer("begend", "if a < 1.5"), Some("begend-2"));
    assert_eq!(offer("cpy", "ΑΝ α <> 1 ΤΟΤΕ ΓΡΑΨΕ 'ναι'"), Some(GREEK));
    assert_eq!(offer("pmf0", "ΑΡΧΗ ΓΡΑΨΕ ‘Δώσε αριθμό’ ΔΙΑΒΑΣΕ x ΓΡΑΨΕ ‘Τέλος’, x"), Some(GREEK));
    assert_eq!(offer("pmf0", "α <- β + γ"), Some(GREEK));
    assert_eq!(offer("cpy", "let a: int = 7 % 2;"), None);
    assert_eq!(offer("cpy", "let a = 5 % 2; let b = a % 3; let c = b % 4;"), None);
    assert_eq!(offer("pmf0", "let int x. in x := 1; end"), None);
    assert_eq!(offer("pmf0", "write “a” – 1;"), None);
}

#[test]
fn a_text_without_errors_gets_an_offer_if_none_of_its_words_is_known() {
    assert_eq!(offer("pmf0", "IF a THEN WRITE b; FI"), Some("pmf0-upper"));
    assert_eq!(offer("pmf0", "a = b + c;"), None);
}

#[test]
fn a_dialect_is_not_offered_for_accepting_letters_alone() {
    for source in ["čaša -> đak + žir", "mod -> čaša + đak + žir", "begin\n1 -> čaša\nprint(čaša + žir)\nend"]
    {
        assert_eq!(offer("begend", source), None, "{source}");
    }
    assert_eq!(offer("cpy", "let α = β + γ;"), None);
}

#[test]
fn a_slip_or_two_is_no_sign_of_another_language() {
    // Other languages reserve `int` and `print`, and have `/` and no rule for indentation.
    assert_eq!(offer("chocopy", "x:int = 4 / 2\nprint(x)\n"), None);
    assert_eq!(offer("chocopy", "def f(x: int):\n    if x:\n        print(x)\n      return x\n"), None);
    let pasted = "def f(x: int):\n    if x:\n        print(“big”)\n      return x – 1\n";
    assert_eq!(offer("chocopy", pasted), None);
}

#[test]
fn one_error_is_enough_in_a_file_that_the_code_page_cannot_read() {
    let program = |letter| format!("let a: string = \"{letter}\"; print(a);");
    let offer_for_file = |misread: String| {
        let builtins = &DIALECTS[..BUILTINS.len()];
        better_dialect(dialect("pmf0"), &misread, builtins, &|_| Some(program('я'))).map(|other| other.id())
    };
    assert_eq!(offer_for_file(program(char::REPLACEMENT_CHARACTER)), Some("cpy"));
    assert_eq!(offer_for_file(program('ÿ')), None);
}

#[test]
fn of_two_languages_that_fit_equally_well_neither_is_offered() {
    let in_many = "int half(int n) { while (n > 9) { n = n / 2; } return n; }";
    assert_eq!(offer("glossa", in_many), None);
    assert_eq!(
        offer("glossa", &format!("{in_many} class Part extends Whole {{ }} interface Cut {{ }}")),
        Some("decaf")
    );
}

#[test]
fn a_variant_wins_a_tie_with_another_language() {
    // Cool has these keywords too, in any case.
    assert_eq!(offer("pmf0", "IF a THEN b ELSE c FI"), Some("pmf0-upper"));
}

#[test]
fn nothing_is_offered_for_a_language_that_we_do_not_have() {
    let python = "# όσο και αν\nfor x in xs.all():\n    # για κάθε x\n    y = {x: x.size} # ή όχι";
    assert_eq!(offer("pmf0", python), None);
}

#[test]
fn a_greek_or_image_example_is_offered_its_own_dialect_everywhere_and_no_second_one() {
    for builtin in BUILTINS {
        let source = builtin.examples[0].text;
        assert_eq!(offer(builtin.id, source), None, "{}", builtin.id);
        for other in BUILTINS.iter().filter(|other| other.id != builtin.id) {
            let offered = offer(other.id, source);
            assert_eq!(offered.and_then(|id| offer(id, source)), None, "{} in {}", builtin.id, other.id);
            if [GREEK, "imagedsl"].contains(&builtin.id) {
                assert_eq!(offered, Some(builtin.id), "in {}", other.id);
            }
        }
    }
}
