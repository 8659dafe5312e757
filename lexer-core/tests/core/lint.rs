use crate::invariants::{DIALECTS, ENGLISH};
use crate::support::{HEADER, compile, pattern_rule, rule};
use lexer_core::dialect_file::lint::lint;

#[test]
fn the_built_in_and_test_dialects_are_clean() {
    for dialect in DIALECTS.iter() {
        assert_eq!(lint(dialect), [], "{}", dialect.id());
    }
}

#[test]
fn a_rule_that_cannot_do_what_was_meant_is_reported_at_its_place() {
    let hidden = [pattern_rule("NAME", "[a-z]+"), pattern_rule("IF", "if+")].concat();
    let islands = rule("A", "string", "text = 'a'\nmode = 'island'\npush = 'island'");
    for (rules, marked, words) in [
        (&*hidden, "'IF'", "`IF` can never win: `NAME` hides it, for example on `if`."),
        ("[operators]\nA = '+'\nB = '+'", "B", "`B` can never win: `A` hides it"),
        ("extends = 'cpy'\n[operators]\nPow = '**'", "Pow", "`Exponentiation` can never win"),
        ("[operators]\nA = '+'\nB = ['-', '+']", "B", "`+` is never `B`"),
        ("[operators]\n'+' = 'PLUS'", "'+'", "`PLUS = \"+\"`"),
        ("[punctuation]\nNL = '\\n'", "NL", "a backslash and a letter"),
        (&pattern_rule("A", "[a&&[b]]"), "'A'", "matches no text"),
        (&islands, "'A'", "Mode `island` is unreachable"),
    ] {
        let findings = lint(&compile(rules).unwrap());
        let [finding] = &findings[..] else { panic!("{rules}: {findings:?}") };
        assert_eq!(&format!("{HEADER}{rules}")[finding.span()], marked);
        assert!(finding.message(&ENGLISH).contains(words), "{}", finding.message(&ENGLISH));
    }
}
