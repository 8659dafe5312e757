//! Reads a flex file, as flex 2.6 does: definitions, `%%`, rules, and perhaps `%%` and more code.

mod action;
mod bytes;
mod characters;
mod classes;
mod definitions;
mod input;
mod options;
mod pattern;
mod rules;
mod scopes;

use crate::algebra::Algebra;
use crate::cursor::Cursor;
use crate::rule_file::RuleFile;
use crate::tool::Tool;
use lexer_core::dialect_file::error::Result;

pub fn read(text: &str, algebra: &mut Algebra) -> Result<RuleFile> {
    let mut file = RuleFile { echoes: true, ..RuleFile::new(Tool::Flex, "scanner.l", "INITIAL") };
    let mut cursor = Cursor::new(text);
    let declared = definitions::read(&mut cursor, &mut file)?;
    let intended = rules::read(&mut cursor, &declared, &mut file, algebra)?;
    file.add_code(cursor.rest());
    bytes::to_characters(&mut file.rules, intended, algebra)?;
    Ok(file)
}
