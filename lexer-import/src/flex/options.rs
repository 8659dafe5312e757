//! The words after `%option`.

use crate::cursor::Cursor;
use crate::rule_file::RuleFile;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;

/// Each may have `no` before it. Only those that [`read`] names change what is matched.
#[rustfmt::skip]
const OPTIONS: &[&str] = &[
    "7bit", "8bit", "align", "always-interactive", "array", "backup", "batch", "bison-bridge", "bison-locations", "c++",
    "caseful", "case-sensitive", "caseless", "case-insensitive", "debug", "default", "ecs", "fast", "full", "input",
    "interactive", "lex-compat", "posix-compat", "line", "main", "meta-ecs", "never-interactive", "perf-report", "pointer",
    "read", "reentrant", "reject", "stack", "stdinit", "stdout", "unistd", "unput", "verbose", "warn", "yylineno", "yymore",
    "yywrap", "yy_push_state", "yy_pop_state", "yy_top_state", "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string",
    "yyalloc", "yyrealloc", "yyfree", "yyget_debug", "yyset_debug", "yyget_extra", "yyset_extra", "yyget_leng", "yyget_text",
    "yyget_lineno", "yyset_lineno", "yyget_in", "yyset_in", "yyget_out", "yyset_out", "yyget_lval", "yyset_lval",
    "yyget_lloc", "yyset_lloc", "tables-verify",
];
/// Each has `="text"` after it.
const WITH_VALUES: [&str; 7] =
    ["extra-type", "outfile", "prefix", "yyclass", "header", "header-file", "tables-file"];

/// The older notation that a file asks for. In both, `ab{2}` is `(ab){2}` and `(?` means nothing.
#[derive(Clone, Copy, Default)]
pub struct Compatibility {
    /// lex also puts no parentheses around a definition.
    pub lex: bool,
    pub posix: bool,
}

impl Compatibility {
    pub fn is_any(self) -> bool {
        self.lex || self.posix
    }
}

/// Reads one option.
pub fn read(cursor: &mut Cursor, file: &mut RuleFile, compatibility: &mut Compatibility) -> Result<()> {
    let start = cursor.at;
    let word = cursor.take_while(|c| c.is_ascii_alphanumeric() || "_-+".contains(c)).to_ascii_lowercase();
    let name = word.trim_start_matches("no");
    let negations = (word.len() - name.len()) / "no".len();
    let is_on = negations.is_multiple_of(2);
    match name {
        "caseless" | "case-insensitive" => file.ignores_case = is_on,
        "caseful" | "case-sensitive" => file.ignores_case = !is_on,
        "default" => file.echoes = is_on,
        "lex-compat" => compatibility.lex = is_on,
        "posix-compat" => compatibility.posix = is_on,
        _ if word.is_empty() => return Err(cursor.unexpected()),
        _ if WITH_VALUES.contains(&name) => skip_value(cursor)?,
        _ if name.is_empty() || OPTIONS.contains(&name) => {}
        _ => {
            let unknown = mistake(start..cursor.at, msg!("import.unknown-option", name = excerpt(&word)));
            return Err(unknown.suggesting(name, &[OPTIONS, &WITH_VALUES].concat()));
        }
    }
    Ok(())
}

fn skip_value(cursor: &mut Cursor) -> Result<()> {
    for sign in ["=", "\""] {
        cursor.skip_blanks();
        cursor.expect(sign)?;
    }
    cursor.take_while(|c| c != '"' && c != '\n');
    cursor.expect("\"")
}
