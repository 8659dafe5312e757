//! The first section: code, options, start conditions and named patterns.

use super::options::{self, Compatibility};
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::{RuleFile, WrittenDefinition};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;
use std::collections::BTreeMap;
use std::ops::Range;

/// What the patterns of the rules depend on.
#[derive(Default)]
pub struct Declared<'a> {
    /// The place of each definition's pattern.
    pub definitions: BTreeMap<&'a str, Range<usize>>,
    pub compatibility: Compatibility,
}

pub fn starts_name(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_'
}

pub fn is_name_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '-'
}

/// Stops after the line with `%%`.
pub fn read<'a>(cursor: &mut Cursor<'a>, file: &mut RuleFile) -> Result<Declared<'a>> {
    let mut declared = Declared::default();
    while !cursor.sees("%%") {
        let start = cursor.at;
        match cursor.peek() {
            None => return Err(cursor.refusal(msg!("import.no-rules"))),
            Some(' ' | '\t' | '\n') => file.add_code(cursor.rest_of_line()),
            _ if cursor.sees("%{") => file.add_code(code_block(cursor)?),
            Some('%') => directive(cursor, file, &mut declared.compatibility)?,
            Some(c) if starts_name(c) => definition(cursor, file, &mut declared)?,
            _ if cursor.eat("/*") => {
                cursor.up_to("*/", start..start + 2)?;
                // Only the first column can start anything here.
                cursor.expect_line_end()?;
            }
            Some('#') if cursor.rest()[1..].trim_start_matches(is_blank).starts_with("line ") => {
                cursor.rest_of_line();
            }
            _ if cursor.sees("//") => return Err(cursor.unexpected().with_help(msg!("import.comment-help"))),
            _ => return Err(cursor.unexpected()),
        }
    }
    cursor.rest_of_line();
    Ok(declared)
}

/// From `%{` to a `%}` that starts a line.
pub fn code_block<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    let start = cursor.at;
    cursor.expect("%{")?;
    let code = cursor.up_to("\n%}", start..cursor.at)?;
    cursor.rest_of_line();
    Ok(code)
}

fn definition<'a>(cursor: &mut Cursor<'a>, file: &mut RuleFile, declared: &mut Declared<'a>) -> Result<()> {
    let start = cursor.at;
    let name = cursor.take_while(is_name_character);
    let name_place = start..cursor.at;
    cursor.skip_blanks();
    let pattern_start = cursor.at;
    let place = pattern_start..pattern_start + cursor.rest_of_line().trim_end_matches(is_blank).len();
    if place.is_empty() {
        return Err(mistake(name_place, msg!("import.empty-definition", name = excerpt(name))));
    }
    if declared.definitions.insert(name, place.clone()).is_some() {
        return Err(mistake(name_place, msg!("import.twice", name = excerpt(name))));
    }
    file.definitions.push(WrittenDefinition { name: name.to_owned(), place });
    Ok(())
}

fn directive(cursor: &mut Cursor, file: &mut RuleFile, compatibility: &mut Compatibility) -> Result<()> {
    let start = cursor.at;
    cursor.take();
    let word = cursor.take_while(starts_name).to_ascii_lowercase();
    let place = start..cursor.at;
    match word.as_str() {
        "top" => file.add_code(top_block(cursor)?),
        "option" => {
            while !cursor.skip_blanks().is_at_line_end() {
                options::read(cursor, file, compatibility)?;
            }
        }
        // How `yytext` is declared, and the sizes of lex's tables.
        "array" | "pointer" => {}
        "a" | "c" | "e" | "k" | "n" | "o" | "p" | "r"
            if cursor.peek().is_some_and(|c| c.is_ascii_whitespace() || c.is_ascii_digit()) => {}
        // Any word will do, such as `%start`.
        _ if word.starts_with(['s', 'x']) => start_conditions(cursor, word.starts_with('s'), file)?,
        _ => {
            let name = excerpt(&cursor.file[place.clone()]);
            return Err(mistake(place, msg!("import.unknown-option", name = name)));
        }
    }
    cursor.rest_of_line();
    Ok(())
}

/// The code of `%top{`, which starts on the next line.
fn top_block<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    cursor.skip_blanks();
    let mut after_brace = *cursor;
    after_brace.expect("{")?;
    after_brace.expect_line_end()?;
    cursor.braced_code()
}

fn start_conditions(cursor: &mut Cursor, is_inclusive: bool, file: &mut RuleFile) -> Result<()> {
    cursor.skip_blanks();
    loop {
        if !cursor.peek().is_some_and(starts_name) {
            return Err(cursor.unexpected());
        }
        let start = cursor.at;
        let name = cursor.take_while(is_name_character);
        if file.mode_named(name).is_some() {
            // flex complains, and goes on.
            file.remarks.push(*mistake(start..cursor.at, msg!("import.twice", name = excerpt(name))));
        } else {
            file.add_mode(name, is_inclusive, start..cursor.at)?;
        }
        if cursor.skip_blanks().is_at_line_end() {
            return Ok(());
        }
    }
}
