//! The fast path against the matcher alone. `tests/core/model.rs` holds both to the rule model.

use super::modes::ModeStack;
use super::{FastPath, Patience, Tokens};
use crate::dialect::Dialect;
use crate::dialect_file::shipped::BUILTINS;
use crate::machine::ModeId;
use crate::prelude::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// One to four bytes long, with neighbours that differ only in their last byte.
const CHARACTERS: &[&str] = &[
    "a",
    "b",
    "c",
    "0",
    " ",
    "\n",
    "\r",
    "\"",
    "'",
    "\\",
    "*",
    "/",
    "!",
    ".",
    "\u{7f}",
    "\u{80}",
    "α",
    "Σ",
    "\u{301}",
    "\u{7ff}",
    "\u{800}",
    "←",
    "↑",
    "ἀ",
    "中",
    "\u{d7ff}",
    "\u{feff}",
    "😀",
    "😁",
    "\u{10ffff}",
];

fn runner(cases: u32) -> TestRunner {
    TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    })
}

fn assert_same(dialect: &Dialect, source: &str) {
    let plain = dialect
        .scanner()
        .run(ModeStack::starting_in(ModeId::FIRST), Patience::ENDLESS, source, None)
        .unwrap();
    assert_eq!(dialect.scanner().scan(source), plain, "{source:?}");
}

fn dialect(rules: &str) -> Option<Dialect> {
    Dialect::from_toml(&format!("format = 1\nid = 'test'\n{rules}")).ok()
}

fn pattern() -> impl Strategy<Value = String> {
    let atoms =
        &["a", "b", "c", "α", "←", "😀", " ", "\\n", ".", "[a-c]", "[^a]", "[^b\"]", "[^←]", "\\p{L}"];
    select(atoms).prop_map(str::to_owned).prop_recursive(3, 8, 2, |inner| {
        (inner.clone(), inner, 0..5).prop_map(|(left, right, shape)| match shape {
            0 => format!("({left}|{right})"),
            1 => format!("{left}({right})*"),
            2 => format!("({left})*{right}"),
            3 => format!("{left}({right})?"),
            _ => format!("{left}{right}"),
        })
    })
}

fn rule() -> impl Strategy<Value = String> {
    let delimited = select(&[
        "open = '/*'\nclose = '*/'",
        "open = '/'\nclose = '*'\nnested = true",
        "open = '\"'\nclose = '\"'\ndoubled = true",
        "open = 'α'\nclose = '←'",
        "open = '!'",
    ]);
    let form = prop_oneof![
        3 => pattern().prop_map(|pattern| format!("pattern = '{pattern}'")),
        1 => delimited.prop_map(str::to_owned),
    ];
    let modes = select(&["", "", "", "push = 'inner'", "mode = 'inner'", "mode = 'inner'\npop = true"]);
    (form, modes).prop_map(|(form, modes)| format!("category = 'identifier'\n{form}\n{modes}"))
}

#[test]
fn built_in_dialects_scan_spliced_examples_alike() {
    for builtin in BUILTINS {
        let dialect = Dialect::builtin(builtin.id).unwrap();
        let examples: String = builtin.examples.iter().map(|example| example.text).collect();
        assert_same(&dialect, &examples.repeat(20));
        let splices = prop::collection::vec((any::<Index>(), 0..400usize, select(CHARACTERS)), 0..20);
        let check = |splices: Vec<(Index, usize, &str)>| {
            let mut source = String::new();
            for (place, length, stray) in splices {
                let rest = &examples[examples.floor_char_boundary(place.index(examples.len()))..];
                source.extend([&rest[..rest.floor_char_boundary(length)], stray]);
            }
            assert_same(&dialect, &source);
            Ok(())
        };
        runner(200).run(&splices, check).unwrap();
    }
}

#[test]
fn random_dialects_scan_random_texts_alike() {
    let character = prop_oneof![select(&CHARACTERS[..3]), select(CHARACTERS)];
    let texts = prop::collection::vec(prop::collection::vec(character, 0..60), 10);
    let check = |(rules, texts): (Vec<String>, Vec<Vec<&str>>)| {
        let numbered = rules.iter().enumerate().map(|(n, rule)| format!("[[rule]]\nkind = 'K{n}'\n{rule}\n"));
        let file = numbered.collect::<String>()
            + "[[rule]]\nkind = 'Z'\ncategory = 'number'\nmode = 'inner'\ntext = '0'";
        let dialect = dialect(&file).unwrap();
        texts.iter().for_each(|text| assert_same(&dialect, &text.concat()));
        Ok(())
    };
    runner(600).run(&(prop::collection::vec(rule(), 1..7), texts), check).unwrap();
}

#[test]
fn states_and_classes_that_do_not_fit_the_table_scan_alike() {
    let letters: Vec<char> = ('\u{100}'..).take(400).collect();
    let words: Vec<String> = letters.windows(4).map(String::from_iter).collect();
    let symbols: String = words.iter().enumerate().map(|(n, word)| format!("K{n} = '{word}'\n")).collect();
    let dialect = dialect(&format!("[operators]\n{symbols}")).unwrap();
    assert!(dialect.main_automaton().minimal.state_count() > 1500);
    assert!(size_of_val(dialect.scanner().packed[ModeId::FIRST].steps()) <= 240 << 10);
    assert_same(&dialect, &words.join(" "));
    assert_same(&dialect, &words.concat());
}

#[test]
fn a_token_at_every_byte_fills_the_blocks_exactly() {
    let dialect = Dialect::builtin("pmf0").unwrap();
    for length in (1020..1030).chain(2040..2055) {
        assert_same(&dialect, &";".repeat(length));
        assert_same(&dialect, &format!("{}/* */{}", ";".repeat(length / 4), ";".repeat(length)));
    }
}

#[test]
fn an_ordinary_program_needs_no_matcher_before_its_end() {
    let source = "ΑΝ άθροισμα <= 2.5 ΤΟΤΕ ! σχόλιο ← 😀\n  ΓΡΑΨΕ 'κατ'' αρχάς'\nΤΕΛΟΣ_ΑΝ";
    let dialect = Dialect::builtin("glossa-school").unwrap();
    let table = &dialect.scanner().packed[ModeId::FIRST];
    let rest = FastPath::new().run(table, source.as_bytes(), &mut Tokens::default());
    assert_eq!(&source[rest..], "ΤΕΛΟΣ_ΑΝ");
}
