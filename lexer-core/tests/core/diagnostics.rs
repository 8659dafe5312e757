//! Code as it comes out of PDFs and word processors.

use crate::invariants::{ENGLISH, check_diagnostics, exported};
use crate::support::{compile, dialect, fixed, pattern_rule, rule};
use lexer_core::format::Format;

const GREEK: &str = "glossa-school";

#[test]
fn a_paste_is_mended() {
    for (id, pasted, expected) in [
        (GREEK, "χ <– 5 × 2 ÷ µ", "χ <- 5 * 2 / μ"),
        (GREEK, "α \u{f0df} β 🡨 γ ¬ δ", "α <- β <- γ <- δ"),
        (GREEK, "ΓΡΑΨΕ «Γεια σου!», χ", "ΓΡΑΨΕ \"Γεια σου!\", χ"),
        (GREEK, "ΓΡΑΨΕ ‘Τιμή: ‘, χ, ’ €’", "ΓΡΑΨΕ 'Τιμή: ', χ, ' €'"),
        (GREEK, "ΓΡΑΨΕ ‘Δώσε', χ, 'ευρώ’", "ΓΡΑΨΕ 'Δώσε', χ, 'ευρώ'"),
        (GREEK, "ΓΡΑΨΕ ‘γι’ αυτό’, ‘it’s’", "ΓΡΑΨΕ 'γι’ αυτό', 'it’s'"),
        (GREEK, "ΓΡΑΨΕ 'it’s’", "ΓΡΑΨΕ 'it’s'"),
        (GREEK, "χ=’α’ Η χ=’β’", "χ='α' Η χ='β'"),
        (GREEK, "Tέλος_αν ΜΟD 𝛢𝛮", "Τέλος_αν MOD ΑΝ"),
        (GREEK, "ΑΝ α H β ΤΟΤΕ", "ΑΝ α Η β ΤΟΤΕ"),
        (GREEK, "ΜΕ\u{a0}ΒΗΜΑ 1…5", "ΜΕ ΒΗΜΑ 1..5"),
        (GREEK, "ΜΕ ΒΗΜA 1 Mε  βήμα 2 με βήτα", "ΜΕ ΒΗΜΑ 1 Με  βήμα 2 με βήτα"),
        ("imagedsl", "$file $ﬁle", "$file $file"),
        ("glossa", "α ≠ ‘β’", "α <> 'β'"),
        ("cpy", "print(«ООО «Луч»»);", "print(\"ООО «Луч»\");"),
        ("cpy", "print(“a “b” c”, ‘d’);", "print(\"a “b” c\", \"d\");"),
        ("cpy", "рrint(“http://a”);\u{1a}", "print(\"http://a\");"),
        ("cpy", "print(“a\", \"b\");", "print(\"a\", \"b\");"),
        ("cpy", "print(“a –\nb”);", "print(\"a –\nb\");"),
        ("cpy", "// всё “так”", "/// всё “так”"),
        ("cpy", "/∗ – ∗/ a ∣∣ b", "/* – */ a || b"),
        ("pmf0", "write „zdravo”; a ≠ b ∧ ¬c", "write \"zdravo\"; a != b && !c"),
        ("begend", "5 —> x \u{f0e0} oﬀ", "5 -> x -> off"),
        ("imagedsl", "СROP “a b.png” 100р", "CROP \"a b.png\" 100p"),
    ] {
        assert_eq!(fixed(dialect(id), pasted), expected);
        assert_eq!(dialect(id).tokenize(expected).diagnostics().len(), 0, "{expected}");
    }
}

#[test]
fn no_fix_is_offered_that_would_be_wrong() {
    for (id, source) in [
        (GREEK, "χ’ ! το ’καλό’"),
        (GREEK, "χ² + ½"),
        ("glossa", "‘αβ’"),
        ("begend", "print(“a”) a ≤ b"),
        ("cpy", "let сумма;"),
        ("cpy", "a ← “b\nprint(\"c\");"),
        ("cpy", "a “ print(\"b – c\");"),
        ("cpy", "a’ + b’;"),
        ("pmf0", "int čaša;"),
    ] {
        assert_ne!(dialect(id).tokenize(source).diagnostics().len(), 0);
        assert_eq!(fixed(dialect(id), source), source);
    }
}

#[test]
fn a_lone_quote_is_mended_where_it_is_no_delimiter() {
    assert_eq!(fixed(&compile(&pattern_rule("NAME", "[a-z]+'*")).unwrap(), "x’ y′"), "x' y'");
    assert_eq!(fixed(dialect("cpy"), "a “\nb – “c – d”"), "a “\nb - \"c – d\"");
}

#[test]
fn ordinary_names_get_no_warning() {
    for source in ["ΔΙΑΒΑΣΕ H\nH <- H + 1", "x <- χ * a * α * i * ι", "sum <- SUM + Sum", "an <- to + kai"]
    {
        assert_eq!(dialect(GREEK).tokenize(source).diagnostics().len(), 0, "{source}");
    }
}

#[test]
fn help_fits_the_mistake() {
    for (id, source, expected) in [
        ("pmf0", "a & b", "only as part of `&&`"),
        ("pmf0", "_a", "not first"),
        ("pmf0", "ča", "without its accent"),
        ("cpy", "сумма", "keyboard layout"),
        ("cpy", "'a'", "start with `\"`"),
        ("cpy", "1.;", "inside a number"),
        ("cpy", "\0", "Remove it."),
        ("glossa", "\"α\"", "start with `'`"),
        ("begend", "“a”", "no strings"),
        ("imagedsl", "ROTATF", "Did you mean `ROTATE`?"),
        ("imagedsl", "b", "A variable starts with `$`"),
        ("imagedsl", "“a b”", "Write straight ones"),
        ("cool", "(* (* *)", "they nest"),
    ] {
        let lexed = dialect(id).tokenize(source);
        let helps: Vec<String> = lexed.diagnostics().map(|found| found.help(&ENGLISH).unwrap()).collect();
        assert!(!helps.is_empty() && helps.iter().all(|help| help.contains(expected)), "{source}: {helps:?}");
    }
}

#[test]
fn a_character_that_is_hard_to_see_is_named() {
    for (source, expected) in
        [("\u{a0}", "U+00A0 NO-BREAK SPACE"), ("е", "`е` (U+0435 CYRILLIC"), ("`", "U+0060 GRAVE ACCENT")]
    {
        let message = dialect("cpy").tokenize(source).diagnostics().next().unwrap().message(&ENGLISH);
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_chain_of_errors_does_not_repeat_one_huge_fix() {
    for (link, mended) in [("ａ＋ａb", "a+ab"), ("“a”", "\"a\"")] {
        let size = |links| exported(&dialect("cpy").tokenize(&link.repeat(links)), Format::Json, false).len();
        assert!(size(2000) < 12 * size(200));
        let source = link.repeat(200);
        check_diagnostics(&dialect("cpy").tokenize(&source), &source);
        assert_eq!(fixed(dialect("cpy"), &source), mended.repeat(200));
    }
}

#[test]
fn a_word_is_not_half_mended_when_a_twin_is_foreign_too() {
    for (id, word) in [("pmf0", "ΠΡΟΓΡΑΜΜΑ"), ("pmf0", "ПРОГРАММА"), ("cpy", "ПАРА"), ("cpy", "xАГ")]
    {
        assert!(
            dialect(id).tokenize(word).diagnostics().all(|diagnostic| diagnostic.fix().is_none()),
            "{word}"
        );
    }
}

#[test]
fn a_fix_that_changes_nothing_is_not_offered() {
    // Once the quotes are mended, `{` opens no mode and the arrow is right as it is.
    let modes = rule("ARROW", "operator", "text = '←'")
        + &rule("STRING", "string", "open = \"'\"\nclose = \"'\"")
        + &rule("OPEN", "punctuation", "text = '{'\npush = 'tag'")
        + &rule("CLOSE", "punctuation", "text = '}'\nmode = 'tag'\npop = true");
    let warning = "extends = 'pmf0'\n[[warning]]\ncode = 'w'\npattern = '<>|!='\nmessage = 'W'\nfix = '!='";
    for (rules, source, mended) in [(&*modes, "‘{’\n←", "'{'\n←"), (warning, "a != b <> c", "a != b != c")]
    {
        let own = compile(rules).unwrap();
        check_diagnostics(&own.tokenize(source), source);
        assert_eq!(fixed(&own, source), mended);
    }
}
