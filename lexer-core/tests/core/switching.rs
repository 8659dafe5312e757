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
