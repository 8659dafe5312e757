//! The three tools, and how a file's content tells them apart. Both flex and JFlex files can end in `.flex`.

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
const JFLEX_DIRECTIVES: [&str; 18] = [
    "%class", "%public", "%unicode", "%cup", "%byaccj", "%line", "%column", "%char", "%type", "%int", "%standalone",
    "%state", "%xstate", "%function", "%implements", "%eof", "%ignorecase", "%caseless",
];

impl Tool {
    pub fn of(file: &str) -> Self {
        let lines: Vec<&str> = file.trim_start_matches('\u{feff}').lines().collect();
        let sections: Vec<&[&str]> = lines.split(|line| line.starts_with("%%")).collect();
        let has = |section: &[&str], starts: &[&str]| {
            section.iter().any(|line| starts.iter().any(|start| line.trim_start().starts_with(start)))
        };
        match sections[..] {
            _ if starts_as_grammar(file) => Self::Antlr,
            [first, ..] if has(first, &FLEX_DIRECTIVES) => Self::Flex,
            [_, second, ..] if has(second, &JFLEX_DIRECTIVES) => Self::Jflex,
            [first, _, ..] if has(first, &["import java", "package "]) => Self::Jflex,
            // Where flex has its rules, JFlex has macros or nothing. Its rules come last.
            [_, second, third, ..]
                if second.iter().all(|line| is_jflex_option(line)) && !third.is_empty() =>
            {
                Self::Jflex
            }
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

fn is_jflex_option(line: &str) -> bool {
    let line = line.trim();
    let after_name = line.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    let is_macro = after_name.len() < line.len() && after_name.trim_start().starts_with('=');
    line.is_empty() || line.starts_with("//") || line.starts_with("/*") || is_macro
}

/// Whether `grammar Name;` comes first, apart from comments. flex could read that as a definition, but has `%%`.
fn starts_as_grammar(file: &str) -> bool {
    let mut cursor = crate::cursor::Cursor::new(file);
    let mut word = || {
        cursor.skip_blanks_and_comments();
        cursor.name()
    };
    let first = word();
    first == "grammar" || (matches!(first, "lexer" | "parser") && word() == "grammar")
}
