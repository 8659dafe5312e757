//! What the keys of a dialect file mean.

use crate::support::{compile, listed, pattern_rule, rule};

fn scan(rules: &str, source: &str) -> String {
    listed(&compile(rules).unwrap(), source)
}

#[test]
fn patterns_have_their_documented_meaning() {
    for (pattern, source, expected) in [
        (r"\d\w\s", "1a\t", "A:1a\t"),
        (r"\d|\w", "٣α", "ERROR:٣α"),
        (r"\p{L}+", "αж", "A:αж"),
        ("x{2,3}", "xxxx", "A:xxx ERROR:x"),
        ("a|ab|abc", "abc", "A:abc"),
        ("#.*", "#a\r#b", "A:#a A:#b"),
        (r"#[^\n]*", "#a\r\n", "A:#a"),
        (r"a\nb", "a\r\nb", "A:a\r\nb"),
        ("(?s)#.+", "#\na", "A:#\na"),
        ("(?i)sσ", "Sς ſσ", "A:Sς ERROR:ſσ"),
        ("[a-e--[bd]]+", "aceb", "A:ace ERROR:b"),
        ("[[:upper:]]+", "AB", "A:AB"),
    ] {
        assert_eq!(scan(&pattern_rule("A", pattern), source), expected, "{pattern}");
    }
}

#[test]
fn a_definition_is_a_group() {
    assert_eq!(scan(&format!("[define]\nbit = '0|1'\n{}", pattern_rule("A", "b{bit}+")), "b01"), "A:b01");
}

#[test]
fn a_spelling_beats_a_pattern_wherever_it_is_written() {
    let rules = format!("{}{}[keywords]\nIF = 'if'", pattern_rule("A", "[a-z]+"), pattern_rule("B", r"\w+"));
    assert_eq!(scan(&rules, "if iff if1"), "IF:if A:iff B:if1");
}

#[test]
fn a_line_break_can_be_a_token() {
    let rules = format!("[punctuation]\nNL = \"\\n\"\n{}", rule("C", "comment", "open = '#'"));
    assert_eq!(scan(&rules, " \r\n\t# a\r\r \n"), "NL:\r\n NL:\r NL:\r NL:\n");
}

#[test]
fn a_delimited_token_ends_at_its_first_closer() {
    for (keys, source, expected) in [
        ("open = '<!--'\nclose = '-->'", "<!--a--->-->", "S:<!--a---> ERROR:-->"),
        ("open = '(*'\nclose = '*)'", "(*)*)", "S:(*)*)"),
        ("open = '{'\nclose = '}'\nnested = true", "{{}}{{}\n}{\n{}", "S:{{}} S:{{}\n} ERROR:{\n{}"),
        ("open = '\"'\nclose = '\"'\nescape = '\\'", r#""\"\\""#, r#"S:"\"\\""#),
        ("open = '\"'\nclose = '\"'\nescape = '\"'", r#""a""b""#, r#"S:"a""b""#),
        ("open = '['\nclose = ']'\nmultiline = false", "[a\n[b]", "ERROR:[a S:[b]"),
        ("open = '#'\nclose = \"\\n\"", "#a\r\n#b", "S:#a S:#b"),
    ] {
        assert_eq!(scan(&rule("S", "string", keys), source), expected, "{keys}");
    }
}

#[test]
fn extending_adds_replaces_and_removes() {
    let rules = format!(
        "extends = 'cpy'\nremove = ['Void']\n[keywords]\nWhile = 'until'\n{}",
        rule("HASH_COMMENT", "comment", "open = '#'")
    );
    assert_eq!(scan(&rules, "void while until # a\n/// b"), "Identifier:void Identifier:while While:until");
}

#[test]
fn a_setting_can_also_be_a_keyword() {
    assert_eq!(scan("[keywords]\nextends = 'extends'", "extends"), "extends:extends");
}

#[test]
fn a_file_may_have_a_mark_and_any_line_ends() {
    for line_end in ["\r\n", "\r"] {
        let file =
            "\u{feff}format = 1\nid = 'a'\nencoding = 'utf-8'\n[keywords]\nA = 'a'\n".replace('\n', line_end);
        assert_eq!(listed(&lexer_core::Dialect::from_toml(&file).unwrap(), "a"), "A:a");
    }
}
