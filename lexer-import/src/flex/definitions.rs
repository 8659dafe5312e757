//! The first section: code, options, start conditions and named patterns.

use crate::cursor::{Cursor, is_blank};
use crate::rule_file::{RuleFile, WrittenDefinition};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;

/// Each may have `no` before it. Only those in [`option`] change what is matched.
#[rustfmt::skip]
const OPTIONS: &[&str] = &[
    "7bit", "8bit", "align", "always-interactive", "array", "backup", "batch", "bison-bridge", "bison-locations", "c++",
    "caseful", "case-sensitive", "caseless", "case-insensitive", "debug", "default", "ecs", "fast", "full", "input",
    "interactive", "lex-compat", "posix-compat", "line", "main", "meta-ecs", "never-interactive", "perf-report", "pointer",
    "read", "reentrant", "reject", "stack", "stdinit", "stdout", "unistd", "unput", "verbose", "warn", "yylineno", "yymore",
    "yywrap", "yy_push_state", "yy_pop_state", "yy_top_state", "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string",
    "yyalloc", "yyrealloc", "yyfree", "yyget_debug", "yyset_debug", "yyget_extra", "yyset_extra", "yyget_leng", "yyget_text",
    "yyget_lineno", "yyset_lineno", "yyget_in", "yyset_in", "yyget_out", "yyset_out", "yyget_lval", "yyset_lval",
    "yyget_lloc", "yyset_lloc", "extra-type", "outfile", "prefix", "yyclass", "header", "header-file", "tables-file",
    "tables-verify",
];

pub fn is_name_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '-'
}

/// Stops after the line with `%%`.
pub fn read(cursor: &mut Cursor, file: &mut RuleFile) -> Result<()> {
    while !cursor.sees("%%") {
        let start = cursor.at;
        match cursor.peek() {
            None => return Err(cursor.refusal(msg!("import.no-rules"))),
            Some(' ' | '\t' | '\n') => file.add_code(cursor.rest_of_line()),
            Some('%') => directive(cursor, file)?,
            Some(c) if c.is_ascii_alphabetic() || c == '_' => definition(cursor, file)?,
            _ if cursor.eat("/*") => {
                cursor.up_to("*/", start..start + 2)?;
                cursor.take_while(is_blank);
                // Only the first column can start anything here.
                if cursor.peek().is_some_and(|c| c != '\n') {
                    return Err(cursor.unexpected());
                }
            }
            _ if cursor.sees("#line") => drop(cursor.rest_of_line()),
            _ if cursor.sees("//") => return Err(cursor.unexpected().with_help(msg!("import.comment-help"))),
            _ => return Err(cursor.unexpected()),
        }
    }
    cursor.rest_of_line();
    Ok(())
}

fn definition(cursor: &mut Cursor, file: &mut RuleFile) -> Result<()> {
    let start = cursor.at;
    let name = cursor.take_while(is_name_character);
    let name_place = start..cursor.at;
    cursor.take_while(is_blank);
    let at = cursor.at;
    let pattern = cursor.rest_of_line().trim_end_matches(is_blank);
    if pattern.is_empty() {
        return Err(mistake(name_place, msg!("import.empty-definition", name = excerpt(name))));
    }
    if file.definitions.iter().any(|known| known.name == name) {
        return Err(mistake(name_place, msg!("import.twice", name = excerpt(name))));
    }
    file.definitions.push(WrittenDefinition { name: name.to_owned(), place: at..at + pattern.len() });
    Ok(())
}

fn directive(cursor: &mut Cursor, file: &mut RuleFile) -> Result<()> {
    let start = cursor.at;
    if cursor.eat("%{") {
        file.add_code(cursor.up_to("\n%}", start..start + 2)?);
        cursor.rest_of_line();
        return Ok(());
    }
    cursor.take();
    let word = cursor.take_while(|c| c.is_ascii_alphabetic()).to_ascii_lowercase();
    let place = start..cursor.at;
    cursor.take_while(is_blank);
    match word.as_str() {
        "top" if cursor.sees("{") => file.add_code(cursor.braced_code()?),
        "option" => for_each_word(cursor, |cursor| option(cursor, file))?,
        // The sizes of lex's tables, and how `yytext` is declared.
        "a" | "c" | "e" | "k" | "n" | "o" | "p" | "r" | "array" | "pointer" => {}
        _ if word.starts_with(['s', 'x']) => {
            for_each_word(cursor, |cursor| start_condition(cursor, word.starts_with('s'), file))?
        }
        _ => {
            return Err(mistake(
                place.clone(),
                msg!("import.unknown-option", name = excerpt(&cursor.file[place])),
            ));
        }
    }
    cursor.rest_of_line();
    Ok(())
}

fn for_each_word(cursor: &mut Cursor, mut read: impl FnMut(&mut Cursor) -> Result<()>) -> Result<()> {
    while cursor.peek().is_some_and(|c| c != '\n') {
        read(cursor)?;
        cursor.take_while(is_blank);
    }
    Ok(())
}

fn start_condition(cursor: &mut Cursor, is_inclusive: bool, file: &mut RuleFile) -> Result<()> {
    let start = cursor.at;
    match cursor.take_while(is_name_character) {
        "" => Err(cursor.unexpected()),
        name if file.mode_named(name).is_some() => {
            Err(mistake(start..cursor.at, msg!("import.twice", name = excerpt(name))))
        }
        name => file.add_mode(name, is_inclusive, start..cursor.at).map(drop),
    }
}

fn option(cursor: &mut Cursor, file: &mut RuleFile) -> Result<()> {
    let start = cursor.at;
    if cursor.sees("\"") {
        cursor.skip_quoted();
        return Ok(());
    }
    if cursor.eat("=") {
        return Ok(());
    }
    let word = cursor.take_while(|c| is_name_character(c) || c == '+').to_ascii_lowercase();
    let name = word.trim_start_matches("no");
    let is_on = (word.len() - name.len()).is_multiple_of("nono".len());
    match name {
        "caseless" | "case-insensitive" => file.ignores_case = is_on,
        "caseful" | "case-sensitive" => file.ignores_case = !is_on,
        "default" => file.echoes = is_on,
        "lex-compat" | "posix-compat" if is_on => {
            return Err(mistake(start..cursor.at, msg!("import.unsupported", text = name)));
        }
        _ if word.is_empty() => return Err(cursor.unexpected()),
        _ if name.is_empty() || OPTIONS.contains(&name) => {}
        _ => {
            let unknown = mistake(start..cursor.at, msg!("import.unknown-option", name = excerpt(&word)));
            return Err(unknown.suggesting(name, OPTIONS));
        }
    }
    Ok(())
}
