//! Reads a JFlex file: Java, `%%`, options and macros, `%%`, rules. It follows JFlex 1.7, and takes what 1.9 adds.

mod characters;
mod classes;
mod declarations;
mod expression;
mod lookahead;
mod macros;
mod negation;
mod options;
mod rules;
mod spacing;
mod syntax;

use crate::algebra::Algebra;
use crate::cursor::Cursor;
use crate::rule_file::RuleFile;
use crate::tool::Tool;
use lexer_core::dialect_file::error::Result;

pub fn read(text: &str, algebra: &mut Algebra) -> Result<RuleFile> {
    let mut file = RuleFile::new(Tool::Jflex, "Yylex.flex", "YYINITIAL");
    let mut cursor = Cursor::new(text);
    while cursor.peek().is_some() && !cursor.sees("%%") {
        file.add_code(cursor.rest_of_line());
    }
    cursor.rest_of_line();
    let declared = declarations::read(&mut cursor, &mut file, algebra)?;
    rules::read(cursor, declared, &mut file, algebra)?;
    Ok(file)
}
