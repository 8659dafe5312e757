//! Each mistake in a dialect file, with its place and what to write instead.

use crate::invariants::ENGLISH;
use crate::support::{HEADER, pattern_rule, rule};
use lexer_core::Dialect;

/// The file is refused at `marked`, with a message or help that holds `words`.
#[track_caller]
fn refused(file: &str, marked: &str, words: &str) {
    let mistake = Dialect::from_toml(file).expect_err(file);
    let said = format!("{} {}", mistake.message(&ENGLISH), mistake.help(&ENGLISH).unwrap_or_default());
    assert_eq!(&file[mistake.span()], marked, "{file}\n{said}");
    assert!(said.contains(words), "{file}\n{said}");
}

#[test]
fn in_the_header() {
    refused("id = 'a'", "", "Start the file with `format = 1`");
    refused("format = 1", "", "`id` is missing");
    refused("format = 2\nfuture = true", "2", "newer Lexlab");
    refused("format = '1'", "'1'", "whole number");
    refused("format = 1\nid = 'a b'", "'a b'", "no blanks");
}

#[test]
fn in_settings_and_tables() {
    for (text, marked, words) in [
        ("ignorecase = true", "ignorecase", "Did you mean `ignore_case`?"),
        ("[[rules]]", "rules", "Did you mean `rule`?"),
        ("[keywrods]", "keywrods", "Did you mean `keywords`?"),
        ("extends = 'pmf'", "'pmf'", "Did you mean `pmf0`?"),
        ("extends = 'cpy'\nremove = ['Whlie']", "'Whlie'", "Did you mean `While`?"),
        ("encoding = 'greek'", "'greek'", "windows-1253"),
        ("ignore_case = 'yes'", "'yes'", "`true` or `false`"),
        ("ignore_accents = ['a']", "'a'", "combining marks"),
        ("description.de = 'a'", "de", "Unknown key `de`"),
        ("keywords = ['if']", "['if']", "one kind a line"),
        ("[keywords]\nIF = ''", "''", "cannot be empty"),
        ("[keywords]\nIF = 1", "1", "text in quotes"),
        ("[keywords]\nIF = while", "while", "Text goes in quotes"),
        ("[keywords]\nIF = “if”", "“if”", "straight quotes"),
        ("[keywords]\nIF =\u{a0}1", "\u{a0}1", "NO-BREAK SPACE"),
        ("[keywords]\nignore_case = true", "ignore_case", "top of the file"),
        ("[keywords]\nextends = 'cpy'", "extends", "top of the file"),
        ("[[rule]]\nignore_case = true", "ignore_case", "top of the file"),
        ("[booleans]\nTRUE = 'true'", "TRUE", "true = { TRUE"),
        ("[define]\nd = \"\\d\"", "", "single quotes"),
        ("[define]\na = 'x{b}'\nb = 'y{a}'", "{a}", "a → b → a"),
        ("[listing]\ntoken = '{knid}'", "'{knid}'", "Did you mean `kind`?"),
        ("[[warning]]\ncode = 'w'\npattern = 'a'", "[[warning]]", "`message` is missing"),
        ("[[rule]]\nkind = 'A'\ncategory = 'numbr'", "'numbr'", "Did you mean `number`?"),
        ("[[rule]]\nkind = 'A'", "[[rule]]", "Choose from: keyword"),
    ] {
        refused(&format!("{HEADER}{text}"), marked, words);
    }
}

#[test]
fn in_a_rule() {
    for (keys, marked, words) in [
        ("patern = 'a'", "patern", "Did you mean `pattern`?"),
        ("", "[[rule]]", "exactly one of"),
        ("pattern = 'a'\ntext = 'a'", "[[rule]]", "exactly one of"),
        ("pattern = 'a*'", "'A'", "In `A`: The rule matches the empty text"),
        ("pattern = 'a'\nnested = true", "nested", "only with `close`"),
        ("pattern = 'a'\nmessage = 'no'", "message", "category = \"error\""),
        ("pattern = 'a'\npush = 'mian'", "'A'", "Did you mean `main`?"),
        ("pattern = 'a'\nradix = 1", "1", "from 2 to 36"),
        ("open = '#'\nclose = '\\n'", "'\\n'", "Leave `close` out"),
        ("open = '|'\nclose = '|'\nnested = true", "true", "opener and closer differ"),
        ("open = '<'\nclose = '%>'\nescape = '%'", "'%>'", "escape character"),
        ("open = '<'\nclose = '>'\nescape = 'ab'", "'ab'", "one character"),
        ("open = '<'\nclose = '>'\nescapes = { ab = 'c' }", "ab", "one character"),
    ] {
        refused(&format!("{HEADER}{}", rule("A", "string", keys)), marked, words);
    }
}

#[test]
fn in_a_pattern() {
    for (pattern, marked, words) in [
        ("<.*?>", "*?", "use `open` and `close`"),
        ("a++", "+", "no possessive"),
        ("a(?!b)", "(?!", "look ahead"),
        ("(?<=a)b", "(?<=", "look ahead"),
        (r"(a)\1", r"\1", "cannot remember"),
        ("(?P<q>a)(?P=q)", "P", "cannot remember"),
        ("//.*$", "$", "anchors"),
        (r"\bif", r"\b", "word boundaries"),
        ("(?x)a", "x", "only flags"),
        ("(?>a)", ">", "only flags"),
        (r"\0", r"\0", r"`\x00`"),
        (r"α\h", r"\h", "no such escape"),
        ("a(b", "(", "no partner"),
        ("*a", "", "nothing before"),
        ("a{,3}", "", "not valid"),
        ("[+-*/]", "+-*", r"write `\-`"),
        ("[*&&||]", "*&&||", "write it once"),
        ("[+--]", "+--", "write it once"),
        ("[:alpha:]+", "[:alpha:]", "`[[:alpha:]]`"),
        (r"\p{Gerek}", r"\p{Gerek}", "no such Unicode class"),
        ("a{digti}", "{digti}", "Did you mean `digit`?"),
        ("[a{digit}]", "{digit}", "inside square brackets"),
    ] {
        refused(&format!("{HEADER}[define]\ndigit = '[0-9]'\n{}", pattern_rule("A", pattern)), marked, words);
    }
}
