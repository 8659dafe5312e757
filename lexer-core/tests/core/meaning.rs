//! A fix never changes what a program means. Where the intent is in doubt, there is advice and no fix.

use crate::invariants::ENGLISH;
use crate::support::{dialect, fixed};
use lexer_core::dialect_file::shipped::BUILTINS;
use serde_json::Value;

const GREEK: &str = "glossa-school";

#[track_caller]
fn assert_explained_only(id: &str, source: &str) {
    let lexed = dialect(id).tokenize(source);
    assert!(lexed.diagnostics().any(|found| found.help(&ENGLISH).is_some()), "{source}");
    assert_eq!(fixed(dialect(id), source), source);
}

fn codes(source: &str) -> Vec<String> {
    dialect(GREEK).tokenize(source).diagnostics().map(|found| found.code().to_owned()).collect()
}

#[test]
fn the_mending_cases_hold() {
    for line in include_str!("../cases/mending.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let (dialect, source) =
            (dialect(case["dialect"].as_str().unwrap()), case["source"].as_str().unwrap());
        assert_ne!(dialect.tokenize(source).diagnostics().len(), 0, "{source}");
        let mended = fixed(dialect, source);
        assert!(case["mended"].as_array().unwrap().contains(&mended.as_str().into()), "{mended}");
    }
}

#[test]
fn a_greek_or_russian_word_does_not_become_latin() {
    for source in ["let сор = 1;", "let c; # цикл с шагом", "Α > Β", "let xα; let xa;", "ΤOΤΕ", "let Α1;"]
    {
        assert_explained_only("cpy", source);
    }
    assert_explained_only("cpy", "let c = 1; let с = 5; print(c + с);");
    assert_eq!(fixed(dialect("cpy"), "let x; х = cоunt + xс;"), "let x; x = count + xc;");
    assert_eq!(fixed(dialect("cpy"), "let sоm;\nsоm = шаг;"), "let som;\nsom = шаг;");
}

#[test]
fn a_program_in_another_language_is_left_whole() {
    assert_explained_only("pmf0", "ΔΙΑΒΑΣΕ x\nx ≠ 0\nΓΡΑΨΕ ‘ναι’");
    let examples =
        BUILTINS.iter().filter(|builtin| builtin.id.starts_with("glossa")).flat_map(|b| b.examples);
    for source in examples.map(|example| example.text) {
        ["begend", "imagedsl", "pmf0", "pmf0-upper", "cpy"]
            .iter()
            .for_each(|id| assert_explained_only(id, source));
    }
    assert_eq!(fixed(dialect("cpy"), "let сумма = a – 1;"), "let сумма = a - 1;");
    assert_eq!(fixed(dialect("cpy"), "Задача\nА – сумма\nprint(“да”);"), "Задача\nА – сумма\nprint(\"да\");");
}

#[test]
fn a_string_in_quotes_that_the_dialect_lacks_stays_as_it_is() {
    assert_explained_only("cpy", "print('a – b');");
    assert_explained_only("begend", "print(“1 × 2”)");
    assert_explained_only("glossa", "ΓΡΑΨΕ \"α H β\"");
    assert_eq!(fixed(dialect("cpy"), "print('a – b', 1 – 2);"), "print('a – b', 1 - 2);");
}

#[test]
fn a_division_does_not_become_a_comment() {
    for source in [
        "f(a) // 2;",
        "a[i] // 2;",
        "a // шаг + 1;",
        "x = 7\n  // 2;",
        "a /* b */ // 2;",
        "сумма // 2;",
        "a //= 2;",
        "http://a",
        "a ÷÷÷ 2",
    ] {
        assert!(!fixed(dialect("cpy"), source).contains("///"), "{source}");
    }
    assert_eq!(fixed(dialect("cpy"), "// a\n// b\nx = a // 2; // c"), "/// a\n/// b\nx = a // 2; /// c");
    assert_eq!(fixed(dialect("cpy"), "if (a) // если так"), "if (a) /// если так");
}

#[test]
fn a_variable_is_neither_split_nor_joined_nor_made_a_keyword() {
    for source in [
        // Latin `X` is `x`, and Greek `Χ` is `χ`.
        "x <- 1\nχ <- 2\nΓΡΑΨΕ X + Χ",
        "x <- 1\nΧ <- Χ + Χ + X",
        "ΑΚΕΡΑΙΕΣ: Ν\nΠΡΑΓΜΑΤΙΚΕΣ: N\nΝ <- N",
        "ΣΤΑΘΕΡΕΣ\nN = 10\nΑΚΕΡΑΙΕΣ: Ν",
        "ΑΚΕΡΑΙΕΣ: Ν,\n& N",
        "Ν <- 1\nN <- 2\nΓΡΑΨΕ Ν * N",
        "E <- E + Ε(1)",
        "ΓΡΑΨΕ T_P(1), T_P(2), Τ_Ρ(3)",
        "ΔΙΑΒΑΣΕ AN",
        "AN <- 1\nΓΡΑΨΕ AN",
        "ΑΚΕΡΑΙΕΣ: TOTE",
        "ΔΙΑΒΑΣΕ kai\nΓΡΑΨΕ KAI",
    ] {
        assert_explained_only(GREEK, source);
    }
    assert_eq!(fixed(dialect(GREEK), "ΑΚΕΡΑΙΕΣ: x\nΧ <- X"), "ΑΚΕΡΑΙΕΣ: x\nX <- X");
    assert_eq!(fixed(dialect(GREEK), "Aρχικό <- Aρχικό + Αρχικό"), "Αρχικό <- Αρχικό + Αρχικό");
}

#[test]
fn accents_and_angle_signs_are_quotes_only_where_a_string_can_stand() {
    for source in [
        "΄ονομα <- ΄ονομα + 1",
        "α = 1 ΄Η β = '+'",
        "ΑΝ α ‹ 5 ΚΑΙ β › 3",
        "α « 2 « β",
        "ΓΡΑΨΕ ΄Ονομα, 'και', ΄Ετος",
    ] {
        assert_explained_only(GREEK, source);
    }
    assert_eq!(fixed(dialect(GREEK), "α = ΄ναι΄ ΄Η α = ΄+΄"), "α = 'ναι' ΄Η α = '+'");
    let lexed = dialect(GREEK).tokenize("α ΄Η β");
    assert!(lexed.diagnostics().next().unwrap().help(&ENGLISH).unwrap().contains("accent"));
}

#[test]
fn doubled_quotes_are_not_taken_for_an_empty_string() {
    assert_explained_only(GREEK, "ΓΡΑΨΕ ‘’Δώσε α’’");
    assert_eq!(fixed(dialect(GREEK), "ΓΡΑΨΕ ‘’, α"), "ΓΡΑΨΕ '', α");
}

#[test]
fn a_comparison_with_a_negative_number_does_not_become_an_assignment() {
    assert_explained_only(GREEK, "ΑΝ α<−1 ΤΟΤΕ");
    assert_eq!(fixed(dialect(GREEK), "α<–1\nΑΝ α < −1 ΤΟΤΕ β <– 2"), "α<-1\nΑΝ α < -1 ΤΟΤΕ β <- 2");
}

#[test]
fn a_not_sign_is_an_arrow_only_after_an_operand() {
    assert_explained_only(GREEK, "ΑΝ ¬α ΤΟΤΕ");
    assert_explained_only("pmf0", "a ¬ 1;");
}

#[test]
fn an_arrow_that_lost_its_font_is_mended() {
    for (id, pasted, expected) in [
        (GREEK, "Π[i] ß -1", "Π[i] <- -1"),
        (GREEK, "ΑΝ α ΤΟΤΕ β\u{a0}ß ‘ναι’", "ΑΝ α ΤΟΤΕ β <- 'ναι'"),
        (GREEK, "Σß0\niß i+1\nΠ[1]ßΣ", "Σ<-0\ni<- i+1\nΠ[1]<-Σ"),
        (GREEK, "ißi+1\nβßα=2", "i<-i+1\nβ<-α=2"),
        ("glossa", "α ß (β)", "α <- (β)"),
        ("begend", "1 + 2 à x", "1 + 2 -> x"),
    ] {
        assert_eq!(fixed(dialect(id), pasted), expected);
    }
    assert_explained_only(GREEK, "maxßx");
    for source in ["ß <- 1\nΓΡΑΨΕ ß, α + ß", "α\nß <- 1", "größe <- maß - 1", "ΓΡΑΨΕ 'α ß β' ! α ß β"]
    {
        assert_eq!(codes(source), [""; 0], "{source}");
    }
}

#[test]
fn not_equal_that_starts_a_comment_is_warned_of() {
    for source in ["ΑΝ α != 0 ΤΟΤΕ", "ΟΣΟ Π[i]!='α' ΕΠΑΝΑΛΑΒΕ", "ΑΝ (α) !="] {
        assert_eq!(codes(source), ["not-an-operator"], "{source}");
        assert_explained_only(GREEK, source);
    }
    for source in ["α <- 1\n!= τίτλος =", "α <- 1 !== τέλος", "α <- 1 ! α != 0", "ΓΡΑΨΕ 'α != 0'"]
    {
        assert_eq!(codes(source), [""; 0], "{source}");
    }
}

#[test]
fn a_look_alike_message_names_the_word_that_was_meant() {
    for (source, meant) in
        [("AN χ", "keyword `ΑΝ`"), ("ΜΕ ΒΗΜA", "keyword `ΜΕ ΒΗΜΑ`"), ("Β <- Β + B", "as `Β`")]
    {
        let message = dialect(GREEK).tokenize(source).diagnostics().next().unwrap().message(&ENGLISH);
        assert!(message.contains(meant), "{message}");
    }
}
