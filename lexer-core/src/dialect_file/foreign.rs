//! Tells another tool's rule file from a dialect file, so that the importer is loaded only for one.

use toml::de::DeTable;

/// Whether `text` is for flex, JFlex or ANTLR: it is no TOML, and has one of their lines before any `format = `.
pub fn is_rule_file(text: &str) -> bool {
    let lines = text.trim_start_matches('\u{feff}').split(['\n', '\r']).map(str::trim);
    let is_format = |line: &str| line.strip_prefix("format").is_some_and(|rest| rest.trim().starts_with('='));
    let is_foreign = |line: &str| ["%%", "%{", "%option"].iter().any(|mark| line.starts_with(mark));
    lines.take_while(|line| !is_format(line)).any(|line| is_foreign(line) || opens_grammar(line))
        && DeTable::parse(text).is_err()
}

/// `lexer grammar Name;`, perhaps after the end of a comment.
fn opens_grammar(line: &str) -> bool {
    let is_name = |word: &str| word.starts_with(char::is_alphabetic);
    let opens = |text: &str| {
        let mut words = text.split_whitespace().skip_while(|word| matches!(*word, "lexer" | "parser"));
        words.next() == Some("grammar") && words.next().is_some_and(is_name)
    };
    opens(line) || line.split_once("*/").is_some_and(|(_, rest)| opens(rest))
}
