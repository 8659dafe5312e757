//! Names, and the blanks and comments between the parts of a JFlex file.

use crate::cursor::Cursor;
use lexer_core::dialect_file::error::Result;

/// Moves over blanks, line breaks and comments, and gives what it passed after the last comment.
pub fn skip<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    loop {
        let blanks = cursor.take_while(|c| c.is_ascii_whitespace());
        if cursor.sees("//") {
            cursor.take_while(|c| c != '\n');
        } else if cursor.sees("/*") {
            skip_block_comment(cursor)?;
        } else {
            return Ok(blanks);
        }
    }
}

/// Unlike Java's, these nest.
fn skip_block_comment(cursor: &mut Cursor) -> Result<()> {
    let (start, mut depth) = (cursor.at, 0);
    loop {
        if cursor.eat("/*") {
            depth += 1;
        } else if cursor.eat("*/") {
            depth -= 1;
        } else if cursor.take().is_none() {
            return Err(cursor.unclosed(start..start + 2));
        }
        if depth == 0 {
            return Ok(());
        }
    }
}

/// A name as in Java. Empty if none comes next.
pub fn name<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    let starts_with_digit = cursor.peek().is_some_and(|c| c.is_ascii_digit());
    cursor.take_while(|c| !starts_with_digit && (c.is_alphanumeric() || c == '_' || c == '$'))
}

/// Reads `{ name }`, if that comes next.
pub fn braced_name<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    let mut ahead = *cursor;
    if !ahead.eat("{") {
        return None;
    }
    ahead.skip_blanks();
    let name = name(&mut ahead);
    ahead.skip_blanks();
    if name.is_empty() || !ahead.eat("}") {
        return None;
    }
    *cursor = ahead;
    Some(name)
}
