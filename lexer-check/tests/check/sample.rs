//! The listing with one mistake that a newcomer is shown.

use crate::support::{ENGLISH, builtin, report, summary};
use lexer_check::{CheckOptions, sample_listing};
use lexer_core::dialect_file::shipped::BUILTINS;

fn mistake(dialect: &str, source: &str) -> Option<String> {
    let listing = sample_listing(&builtin(dialect).tokenize(source), &ENGLISH)?;
    Some(summary(&report(dialect, source, &listing, &CheckOptions::default())))
}

#[test]
fn the_first_example_of_each_dialect_has_one() {
    let lacks_one = |id: &str, text: &str| mistake(id, text).is_none();
    let without = BUILTINS.iter().filter(|shipped| lacks_one(shipped.id, shipped.examples[0].text));
    assert_eq!(Vec::from_iter(without.map(|shipped| shipped.id)), [""; 0]);
}

#[test]
fn the_mistake_is_the_most_instructive_that_the_code_allows() {
    assert_eq!(mistake("pmf0", "if (a <= b) c;").unwrap(), "split 1:7");
    assert_eq!(mistake("pmf0", "if (a < b) c;").unwrap(), "keyword-as-name 1:1");
    assert_eq!(mistake("pmf0", "a + b;").unwrap(), "missing 1:3");
}

#[test]
fn there_is_none_of_no_code_or_of_a_long_one() {
    assert_eq!(mistake("pmf0", ""), None);
    assert_eq!(mistake("pmf0", &"a <= b;\n".repeat(300)), None);
}
