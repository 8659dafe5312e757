//! The three tools, and how a file's content tells them apart. Both flex and JFlex files can end in `.flex`.

use crate::cursor::Cursor;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    Flex,
    Jflex,
    Antlr,
}

/// Only flex has these before the first `%%`. JFlex has Java there.
const FLEX_DIRECTIVES: [&str; 5] = ["%{", "%option", "%top", "%x ", "%s "];
/// Only JFlex has these after it.
#[rustfmt::skip]
const JFLEX_DIRECTIVES: &[&str] = &[
    "%class", "%public", "%final", "%extends", "%implements", "%function", "%type", "%int", "%init", "%throws",
    "%yylexthrow", "%unicode", "%7bit", "%8bit", "%16bit", "%full", "%cup", "%byaccj", "%standalone", "%debug", "%line",
    "%column", "%char", "%state", "%xstate", "%eof", "%ignorecase", "%caseless", "%switch", "%table", "%pack", "%no-warn",
];
/// The C at the end of a flex file has one of these.
const FLEX_FUNCTIONS: [&str; 3] = ["main(", "yylex(", "yywrap("];

impl Tool {
    pub fn of(file: &str) -> Self {
        let lines: Vec<&str> = file.trim_start_matches('\u{feff}').lines().collect();
        let sections: Vec<&[&str]> = lines.split(|line| line.starts_with("%%")).collect();
        let has = |section: &[&str], starts: &[&str]| {
            section.iter().any(|line| starts.iter().any(|start| line.trim_start().starts_with(start)))
        };
        match sections[..] {
            _ if starts_as_grammar(file, sections.len() > 1) => Self::Antlr,
            [first, ..] if has(first, &FLEX_DIRECTIVES) => Self::Flex,
            [_, second, ..] if has(second, JFLEX_DIRECTIVES) => Self::Jflex,
            [first, _, ..] if first.iter().any(|line| is_java_header(line)) => Self::Jflex,
            [_, second, third, ..] if has_rules_last(&second.join("\n"), &third.join("\n")) => Self::Jflex,
            [_, _, _, ..] if file.contains("YYINITIAL") || file.contains("yytext()") => Self::Jflex,
            _ => Self::Flex,
        }
    }

    /// The id of its dialects.
    pub fn id(self) -> &'static str {
        match self {
            Self::Flex => "flex",
            Self::Jflex => "jflex",
            Self::Antlr => "antlr",
        }
    }

    /// The characters after which `^` matches.
    pub fn line_ends(self) -> &'static [char] {
        match self {
            Self::Flex | Self::Antlr => &['\n'],
            Self::Jflex => &['\n', '\r', '\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'],
        }
    }
}

fn is_java_header(line: &str) -> bool {
    let line = line.trim_start();
    (line.starts_with("import ") || line.starts_with("package "))
        && line.contains(';')
        && !line.contains(['"', '['])
}

/// Where flex has its rules, JFlex has macros, code or nothing. Its rules come last.
fn has_rules_last(second: &str, third: &str) -> bool {
    let mut cursor = Cursor::new(second);
    cursor.skip_blanks_and_comments();
    while cursor.eat("%{") && cursor.up_to("%}", 0..0).is_ok() {
        cursor.skip_blanks_and_comments();
    }
    let is_c = FLEX_FUNCTIONS.iter().any(|function| third.contains(function));
    let is_empty = cursor.peek().is_none();
    let starts_with_macro = !cursor.name().is_empty() && cursor.skip_blanks().sees("=");
    // flex allows C before its first rule, such as `count = 0;`.
    let is_statement = cursor.rest_of_line().trim_end().ends_with(';');
    (is_empty || (starts_with_macro && !is_statement)) && !is_c && !third.trim().is_empty()
}

/// Whether `grammar Name` comes first, apart from comments. In a file with `%%` that could be a definition of flex,
/// so there it needs its `;`.
fn starts_as_grammar(file: &str, has_sections: bool) -> bool {
    let mut cursor = Cursor::new(file);
    let mut word = || {
        cursor.skip_blanks_and_comments();
        cursor.name()
    };
    let first = word();
    let has_keywords = first == "grammar" || (matches!(first, "lexer" | "parser") && word() == "grammar");
    has_keywords && (!has_sections || (!word().is_empty() && cursor.skip_blanks().sees(";")))
}
