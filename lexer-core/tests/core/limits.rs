use crate::invariants::ENGLISH;
use crate::support::{HEADER, compile, listed, pattern_rule, rule};
use lexer_core::dialect_file::read::MAX_DIALECT_BYTES;
use lexer_core::scan::Patience;

fn refusal(rules: &str) -> String {
    compile(rules).map(|_| ()).unwrap_err().message(&ENGLISH)
}

#[test]
fn a_pattern_past_a_limit_is_refused_with_its_rule_named() {
    for (pattern, words) in [
        ("(a|b)*a(a|b){30}", "20000 states"),
        ("(a{1000}){21}", "20000 states"),
        ("((a{1000}){1000}){1000}", "20000 states"),
        ("x((a?){1000}){50}", "20000 states"),
        ("a{1001}", "limit of 1000"),
        ("a{99999999999}", "limit of 1000"),
        (&r"\p{L}".repeat(2000), "too large"),
        (&format!("{}a{}", "(".repeat(5000), ")".repeat(5000)), "too deeply nested"),
    ] {
        let rules = [pattern_rule("NAME", r"\w+"), pattern_rule("HUGE", pattern), pattern_rule("LAST", "@")];
        let message = refusal(&rules.concat());
        assert!(message.starts_with("In `HUGE`") && message.contains(words), "{message}");
    }
}

#[test]
fn definitions_that_double_are_refused() {
    let doubling: String = (0..60).map(|n| format!("d{} = '{{d{n}}}{{d{n}}}'\n", n + 1)).collect();
    let message = refusal(&format!("[define]\nd0 = 'a'\n{doubling}"));
    assert!(message.starts_with("In `d1") && message.contains("definitions written out"), "{message}");
}

#[test]
fn too_many_rules_or_modes_are_refused() {
    let keywords: String = (0..=10_000).map(|n| format!("K{n} = 'k'\n")).collect();
    assert_eq!(
        refusal(&format!("[keywords]\n{keywords}")),
        "In `K10000`: There are more rules than the limit of 10000."
    );
    let modes: String =
        (1..=64).map(|n| rule(&format!("R{n}"), "string", &format!("text = 'a'\nmode = 'm{n}'"))).collect();
    assert_eq!(refusal(&modes), "In `R64`: There are more modes than the limit of 64.");
}

#[test]
fn a_dialect_at_the_limits_is_accepted() {
    let comment = "#".repeat(MAX_DIALECT_BYTES - HEADER.len());
    assert!(compile(&comment).is_ok());
    assert!(refusal(&format!("{comment}#")).contains("256 KiB"));
    let long = "a".repeat(19_000);
    assert_eq!(listed(&compile(&pattern_rule("A", "(a{1000}){19}")).unwrap(), &long), format!("A:{long}"));
}

#[test]
fn reading_ahead_in_vain_stays_linear() {
    let dialect = compile(&[pattern_rule("A", "a"), pattern_rule("B", "a*b")].concat()).unwrap();
    let text = "a".repeat(100_000);
    // Patience counts the bytes read in vain: five thousand million here, without the memo.
    assert_eq!(dialect.scanner().scan_with(Patience { steps: 40 * 100_000 }, &text).unwrap().len(), 100_001);
    assert!(dialect.scanner().scan_with(Patience { steps: 1000 }, &text).is_err());
}
