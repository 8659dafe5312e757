//! Probes made from whole tokens: each one, its near-misses and its neighbours.

use super::suite::Suite;
use super::walks::Walks;
use lexer_core::dialect::{Category, Rule};
use lexer_core::text::unicode::{accented_letters, decompose};

/// What students bring along from other languages. The scanner decides what each is in this one.
const IDIOMS: &str = "007|-1|+1|1-1|1.5|1.|.5|1,5|1.5.2|1..2|1e5|1E+5|1.5e3|1.5E-3|1.5e|0x1F|0X1f|0b1|0o7|1_000|1f|1L|1a|\
    _a|a_|a_b|a1|a1b|a-b|a.b|Ab|'a'|''|'ab'|\"a\"|\"\"|// a|/* a */|# a|-- a|(* a *)|{ a }|% a|!=|<>|==|:=|<=|>=|=<|=>|\
    <-|->|++|--|+=|**|&&|<<|>>|..|if|then|else|elif|while|do|for|var|char|float|void|main|and|or|not|true|True|null";

/// Keywords of common languages. A lexer that has one of them too many gives itself away only on that word.
#[rustfmt::skip]
const FOREIGN_KEYWORDS: &[&str] = &[
    "and", "array", "as", "assert", "auto", "begin", "bool", "boolean", "break", "byte", "call", "case", "catch",
    "char", "class", "const", "continue", "declare", "def", "default", "delete", "div", "do", "done", "double",
    "downto", "elif", "else", "elseif", "elsif", "end", "endfor", "endif", "endwhile", "enum", "except", "exit",
    "extends", "extern", "false", "fi", "final", "finally", "float", "fn", "for", "foreach", "from", "fun", "func",
    "function", "global", "goto", "if", "implements", "import", "in", "include", "input", "instanceof", "int",
    "integer", "interface", "is", "lambda", "let", "long", "loop", "main", "match", "mod", "module", "new", "nil",
    "none", "not", "null", "of", "or", "output", "package", "pass", "print", "printf", "println", "private",
    "procedure", "program", "protected", "public", "read", "real", "record", "repeat", "return", "scanf", "self",
    "short", "signed", "sizeof", "skip", "static", "step", "string", "struct", "super", "switch", "then", "this",
    "throw", "to", "true", "try", "type", "typedef", "union", "unless", "unsigned", "until", "val", "var", "void",
    "when", "while", "with", "write", "writeln", "xor", "yield",
];

fn spellings_of<'a>(walks: &Walks<'a>, wanted: fn(&Rule) -> bool) -> Vec<&'a str> {
    walks.rules().filter(|rule| wanted(rule)).flat_map(Rule::spellings).map(String::as_str).collect()
}

pub(super) fn rules(walks: &Walks, suite: &mut Suite) {
    let mut category = None;
    for rule in walks.rules() {
        if category.replace(rule.category) != Some(rule.category) {
            suite.end_line();
        }
        rule.spellings().iter().for_each(|spelling| suite.add(spelling));
    }
    suite.end_line();
    let is_pattern =
        |rule: &Rule| rule.spellings().is_empty() && !(rule.is_implied() && rule.report.is_none());
    walks
        .tokens
        .iter()
        .filter(|(rule, _)| is_pattern(walks.dialect.rule(*rule)))
        .for_each(|(_, text)| suite.add(text));
}

pub(super) fn blanks(walks: &Walks, suite: &mut Suite) {
    let x = walks.filler();
    for blanks in ["  ", "\t", " \t ", "\n\n", " \n  "] {
        suite.add(&format!("{x}{blanks}{x}"));
    }
    if walks.mode == 0 {
        suite.add_file("empty", "");
        let comments =
            walks.tokens.iter().filter(|(rule, _)| walks.dialect.rule(*rule).category == Category::Comment);
        let comments: String = comments.take(4).map(|(_, text)| format!("{x} {text}\r\n")).collect();
        suite.add_file("windows-line-ends", &format!("{x}\r\n\r\n{comments}{x}\r\n"));
    }
}

pub(super) fn near_misses(walks: &Walks, suite: &mut Suite) {
    let x = walks.filler();
    for word in spellings_of(walks, |rule| rule.category.is_reserved_word()) {
        if suite.is_full() {
            return;
        }
        let (first, rest) = word.split_at(word.ceil_char_boundary(1));
        let (stem, last) = word.split_at(word.floor_char_boundary(word.len().saturating_sub(1)));
        let capitalised = first.to_uppercase() + &rest.to_lowercase();
        let longer = [format!("{word}{last}"), format!("{word}1"), format!("{word}_"), format!("{x}{word}")];
        let recased = [word.to_lowercase(), word.to_uppercase(), capitalised];
        recased.iter().chain(&longer).map(String::as_str).chain([stem]).for_each(|probe| suite.add(probe));
        accented(walks, word).iter().for_each(|probe| suite.add(probe));
        if word.contains([' ', '_']) {
            [" ", "  ", "\t", ""].iter().for_each(|joint| suite.add(&word.replace([' ', '_'], joint)));
        }
        suite.end_line();
    }
}

/// The word with each ignored mark on the last letter that can bear it, precomposed and combining.
fn accented(walks: &Walks, word: &str) -> Vec<String> {
    let word = word.to_lowercase();
    let mut forms = vec![];
    for mark in walks.dialect.spec.ignored_marks.iter().take(4).map(char::to_string) {
        let bearers: Vec<(char, char)> =
            accented_letters().filter(|(.., marks)| *marks == mark).map(|(c, base, _)| (c, base)).collect();
        let bearer = |(at, c): (usize, char)| {
            Some((at, c, bearers.iter().find(|(_, base)| *base == decompose(c).0)?.0))
        };
        if let Some((at, plain, marked)) = word.char_indices().rev().find_map(bearer) {
            let (before, after) = (&word[..at], &word[at + plain.len_utf8()..]);
            forms.extend([format!("{before}{marked}{after}"), format!("{before}{plain}{mark}{after}")]);
        }
    }
    forms
}

/// Every sign of ASCII and a few other characters, inside a name, where one test shows both whether it
/// continues a name and whether it starts a token.
pub(super) fn characters(walks: &Walks, suite: &mut Suite) {
    let x = walks.filler();
    for c in ('!'..='~').filter(|c| !c.is_alphanumeric()).chain(['é', 'λ', 'ж', '€']) {
        suite.add(&format!("{x}{c}{x}"));
    }
}

pub(super) fn idioms(walks: &Walks, suite: &mut Suite) {
    IDIOMS.split('|').filter(|_| walks.mode == 0).for_each(|idiom| suite.add(idiom));
    suite.end_line();
    let is_name = |word: &String| {
        let lexed = walks.dialect.tokenize(word);
        lexed
            .tokens()
            .next()
            .is_some_and(|first| first.category() == Category::Identifier && first.text() == word)
    };
    // A lexer writes the keyword that it has too many as it writes the others.
    let keywords = spellings_of(walks, |rule| rule.category.is_reserved_word());
    let has_capitals = keywords.iter().any(|keyword| !keyword.contains(char::is_lowercase));
    for keyword in FOREIGN_KEYWORDS.iter().filter(|_| walks.mode == 0) {
        let forms = [Some(keyword.to_string()), has_capitals.then(|| keyword.to_uppercase())];
        forms.into_iter().flatten().filter(is_name).for_each(|word| suite.add(&word));
    }
}

pub(super) fn side_by_side(walks: &Walks, suite: &mut Suite) {
    let is_symbol = |rule: &Rule| !rule.category.is_reserved_word();
    let mut tokens = spellings_of(walks, |rule| rule.category.is_reserved_word());
    tokens.truncate(1);
    let is_pattern = |rule: &Rule| rule.spellings().is_empty() && !rule.is_implied() && rule.report.is_none();
    tokens.extend(
        walks
            .tokens
            .iter()
            .filter(|(rule, _)| is_pattern(walks.dialect.rule(*rule)))
            .map(|(_, text)| text.as_str()),
    );
    tokens.extend(spellings_of(walks, is_symbol));
    for first in &tokens {
        if suite.is_full() {
            return;
        }
        tokens.iter().take(80).for_each(|second| suite.add(&format!("{first}{second}")));
        suite.add(&first.repeat(3));
        suite.end_line();
    }
}
