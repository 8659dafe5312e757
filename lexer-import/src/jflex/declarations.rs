//! The second section: options, code and macros.

use super::macros::{Macro, Macros};
use super::syntax::{Parser, Within};
use super::{options, spacing};
use crate::algebra::Algebra;
use crate::cursor::Cursor;
use crate::rule_file::{EndRule, RuleFile, WrittenDefinition};
use lexer_core::dialect_file::error::Result;
use lexer_core::msg;

/// Code stands between `%name{` and `%name}`.
const BLOCKS: [&str; 7] = ["", "init", "initthrow", "eof", "eofthrow", "eofval", "yylexthrow"];

/// What the rules depend on.
#[derive(Default)]
pub struct Declared<'a> {
    pub macros: Macros<'a>,
    /// The code of `%eofval{`, which has no modes yet.
    pub end_rule: Option<EndRule>,
}

/// Stops after the line with `%%`.
pub fn read<'a>(cursor: &mut Cursor<'a>, file: &mut RuleFile, algebra: &mut Algebra) -> Result<Declared<'a>> {
    let mut declared = Declared::default();
    loop {
        spacing::skip(cursor)?;
        match cursor.peek() {
            None => return Err(cursor.refusal(msg!("import.no-rules"))),
            _ if cursor.sees("%%") && cursor.is_at_line_start() => break,
            _ if cursor.sees("%%") => {
                return Err(cursor.unexpected().with_help(msg!("import.line-start-help")));
            }
            _ if block_name(*cursor, "{").is_some() => code_block(cursor, file, &mut declared)?,
            Some('%') => options::read(cursor, file)?,
            _ => declare_macro(cursor, file.ignores_case, &mut declared.macros, algebra)?,
        }
    }
    cursor.rest_of_line();
    for (&name, Macro { place, .. }) in &declared.macros {
        file.definitions.push(WrittenDefinition { name: name.to_owned(), place: place.clone() });
    }
    file.definitions.sort_by_key(|definition| definition.place.start);
    Ok(declared)
}

/// The name in `%name{` or `%name}`, if that comes next.
fn block_name<'a>(mut cursor: Cursor<'a>, brace: &str) -> Option<&'a str> {
    let name = cursor.eat("%").then(|| cursor.name())?;
    (BLOCKS.contains(&name) && cursor.sees(brace)).then_some(name)
}

/// The code is the lines between the opener's and the closer's. Any closer will do, and it says what the code is for.
fn code_block(cursor: &mut Cursor, file: &mut RuleFile, declared: &mut Declared) -> Result<()> {
    let start = cursor.at;
    let opener = start..start + cursor.rest_of_line().find('{').map_or(0, |brace| brace + 1);
    let code_start = cursor.at;
    while block_name(*cursor, "}").is_none() {
        cursor
            .peek()
            .ok_or_else(|| cursor.unclosed(opener.clone()).with_help(msg!("import.line-start-help")))?;
        cursor.rest_of_line();
    }
    let code = &cursor.file[code_start..cursor.at];
    if cursor.rest_of_line().starts_with("%eofval") {
        declared.end_rule = Some(EndRule { place: opener, modes: vec![], action: code.to_owned() });
    } else {
        file.add_code(code);
    }
    Ok(())
}

/// `Name = pattern`. `%ignorecase` covers it only if that has come before.
fn declare_macro<'a>(
    cursor: &mut Cursor<'a>,
    ignores_case: bool,
    macros: &mut Macros<'a>,
    algebra: &mut Algebra,
) -> Result<()> {
    let name_start = cursor.at;
    let name = spacing::name(cursor);
    if name.is_empty() {
        return Err(cursor.unexpected());
    }
    algebra.place = name_start..cursor.at;
    let after_name = *cursor;
    spacing::skip(cursor)?;
    if !cursor.eat("=") {
        return Err(after_name.refusal(msg!("import.expected", text = "=")));
    }
    cursor.skip_blanks();
    let start = cursor.at;
    let mut parser = Parser { cursor, algebra, within: Within::Macro, ignores_case, oddities: vec![] };
    let expression = parser.choice(0)?;
    // Of two with one name, the later counts.
    macros.insert(name, Macro { expression, oddities: parser.oddities, place: start..cursor.at });
    Ok(())
}
