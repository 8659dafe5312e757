use crate::support::{compile, dialect, rule};
use lexer_core::Dialect;

fn value(dialect: &Dialect, literal: &str) -> Option<String> {
    let lexed = dialect.tokenize(literal);
    let token = lexed.tokens().next().unwrap();
    assert_eq!(token.text(), literal);
    token.value()
}

#[test]
fn literals_have_their_values() {
    for (id, literal, expected) in [
        ("pmf0", "0X12aE", "4782"),
        ("pmf0", "012", "12"),
        ("pmf0", "12.E+2", "1200.0"),
        ("pmf0", "99999999999999999999999", "99999999999999999999999"),
        ("pmf0", r#""a\n""#, r"a\n"),
        ("pmf0-upper", "TRUE", "true"),
        ("cpy", r#""a\n\t\\\"\q""#, "a\n\t\\\"\\q"),
        ("cpy", "\"a\r\nb\"", "a\nb"),
        ("glossa", "'''", "'"),
        ("glossa", "Πρωτεΐνης", "ΠΡΩΤΕΙΝΗΣ"),
        ("glossa", "ψευδής", "false"),
        ("glossa-school", r#"'σ'' ""α'"#, r#"σ' ""α"#),
        ("glossa-school", "''", ""),
        ("imagedsl", "0100p", "100"),
        ("imagedsl", r#""C:\new""#, r"C:\new"),
        ("cool", "tRUE", "true"),
        ("cool", r#""\t\"\x41\0""#, "\t\"\\x41\\0"),
    ] {
        assert_eq!(value(dialect(id), literal).as_deref(), Some(expected), "{id} {literal}");
    }
}

#[test]
fn other_tokens_have_none() {
    for text in ["while", "name", "+", "@"] {
        assert_eq!(value(dialect("cpy"), text), None);
    }
}

#[test]
fn a_huge_number_keeps_every_digit() {
    let nines = "9".repeat(100_000);
    assert_eq!(value(dialect("pmf0"), &format!("00{nines}")), Some(nines.clone()));
    assert_eq!(value(dialect("pmf0"), &format!("0x{nines}")), Some(format!("0x{nines}")));
    assert_eq!(value(dialect("pmf0"), &format!("1.E{nines}")), Some(format!("1.0e+{nines}")));
}

#[test]
fn a_number_with_a_base_suffix_has_a_value_only_with_its_radix() {
    let hex =
        |keys: &str| compile(&rule("N", "number", &format!("pattern = '\\d[0-9A-F]*h'\n{keys}"))).unwrap();
    assert_eq!(value(&hex(""), "0FFh"), None);
    assert_eq!(value(&hex("radix = 16"), "0FFh").as_deref(), Some("255"));
}
