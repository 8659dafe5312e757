//! What holds for the generated tests of any dialect. `src/generate/mutation.rs` measures how much they catch.

use lexer_core::internal::{GeneratedTest, choose_encoding, generate_tests};
use lexer_core::{Catalogue, Dialect, Language, Severity};
use std::collections::BTreeSet;

const COURSES: [&str; 4] = [
    include_str!("../dialects/lox.toml"),
    include_str!("../dialects/cool.toml"),
    include_str!("../dialects/c-minus.toml"),
    include_str!("../dialects/frozen-format-1.toml"),
];

fn tests_of(dialect: &Dialect) -> Vec<GeneratedTest> {
    generate_tests(dialect, &Catalogue::new(Language::English))
}

fn dialects() -> impl Iterator<Item = Dialect> {
    Dialect::builtin_ids()
        .filter_map(Dialect::builtin)
        .chain(COURSES.map(|file| Dialect::from_toml(file).unwrap()))
}

fn with_rules(rules: &str) -> Dialect {
    Dialect::from_toml(&format!("format = 1\nid = 'a'\n{rules}")).unwrap()
}

#[test]
fn tests_are_deterministic_and_keep_errors_apart() {
    for dialect in dialects() {
        let tests = tests_of(&dialect);
        assert_eq!(tests, tests_of(&dialect));
        assert_eq!(tests.iter().map(|test| &test.name).collect::<BTreeSet<_>>().len(), tests.len());
        for test in tests {
            let has_error =
                dialect.tokenize(&test.input).diagnostics().any(|found| found.severity() == Severity::Error);
            assert_eq!(test.name.starts_with("invalid-"), has_error, "{} {}", dialect.id(), test.name);
        }
    }
}

#[test]
fn every_test_is_read_back_as_the_text_that_it_is() {
    for dialect in dialects() {
        for test in tests_of(&dialect) {
            let encoding = choose_encoding(test.input.as_bytes(), None, dialect.legacy_encoding());
            assert_eq!(encoding, Ok("utf-8".to_owned()), "{} {}", dialect.id(), test.name);
        }
    }
}

#[test]
fn rules_inside_modes_are_reached() {
    let dialect = with_rules(
        "[[rule]]\nkind = 'OPEN'\ncategory = 'punctuation'\ntext = '<'\npush = 'tag'\n\
         [[rule]]\nkind = 'NAME'\ncategory = 'identifier'\npattern = '[a-z]+'\nmode = 'tag'\n\
         [[rule]]\nkind = 'CLOSE'\ncategory = 'punctuation'\ntext = '>'\nmode = 'tag'\npop = true",
    );
    let tests = tests_of(&dialect);
    let valid = tests.iter().filter(|test| test.name.starts_with("valid-"));
    assert!(
        valid.clone().any(|test| test.input.contains("<a>"))
            && valid.clone().any(|test| test.input.contains("<z>"))
    );
}

#[test]
fn a_huge_automaton_gives_a_bounded_set() {
    for pattern in ["[ab]*a[ab]{13}", "(a{1000}){9}", "(.|\\n)+"] {
        let tests = tests_of(&with_rules(&format!(
            "[[rule]]\nkind = 'A'\ncategory = 'identifier'\npattern = '{pattern}'"
        )));
        let bytes: usize = tests.iter().map(|test| test.input.len()).sum();
        assert!((1..150).contains(&tests.len()) && bytes < 500_000, "{pattern}: {} {bytes}", tests.len());
    }
}
