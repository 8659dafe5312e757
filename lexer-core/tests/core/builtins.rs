//! The built-in dialects, as the build has compiled them.

use lexer_core::dialect_file::rule_set;
use lexer_core::dialect_file::shipped::BUILTINS;
use lexer_core::rules::RuleSet;
use lexer_core::{Dialect, builtin};

#[test]
fn stored_tables_are_those_that_the_file_compiles_to() {
    for builtin in BUILTINS {
        let (stored, fresh) =
            (Dialect::builtin(builtin.id).unwrap(), Dialect::from_toml(builtin.file).unwrap());
        // The debug form also holds what is worked out again on loading.
        assert!(format!("{stored:?}") == format!("{fresh:?}"), "{}", builtin.id);
    }
}

#[test]
fn tables_that_are_cut_short_are_refused() {
    let bytes = Dialect::builtin("cpy").unwrap().to_bytes();
    assert!((0..bytes.len()).step_by(997).all(|length| Dialect::from_bytes(&bytes[..length]).is_none()));
}

#[test]
fn tables_with_a_changed_byte_are_refused() {
    let file = BUILTINS[0].file;
    let damaged = |bytes: Vec<u8>| {
        (0..bytes.len())
            .step_by(31)
            .map(move |at| [&bytes[..at], &[bytes[at] ^ 1], &bytes[at + 1..]].concat())
    };
    let (tables, rules) = (Dialect::from_toml(file).unwrap().to_bytes(), rule_set(file).unwrap().to_bytes());
    assert!(Dialect::from_bytes(&tables).is_some() && RuleSet::from_bytes(&rules).is_some());
    assert!(damaged(tables).all(|bytes| Dialect::from_bytes(&bytes).is_none()));
    assert!(damaged(rules).all(|bytes| RuleSet::from_bytes(&bytes).is_none()));
}

#[test]
fn a_variant_serves_the_files_of_its_family_unless_it_is_an_own_dialect() {
    let summary = |id| Dialect::builtin(id).unwrap().settings().summary.clone();
    let mut variant = summary("pmf0-upper");
    variant.extensions.clear();
    assert!(builtin::serves(&variant, true, "a.PMF0"));
    assert!(!builtin::serves(&variant, false, "a.pmf0"));
    assert!(!builtin::serves(&variant, true, "a.cpy"));
    assert!(builtin::serves(&summary("cpy"), false, "a.cpy"));
}
