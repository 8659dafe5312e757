//! Finds where the C of an action ends.

use crate::cursor::Cursor;
use lexer_core::dialect_file::error::Result;

pub struct Action<'a> {
    pub code: &'a str,
    /// The offset of a quote that its last line leaves open, as `// don't` does.
    pub open_quote: Option<usize>,
}

/// Up to the first line break outside braces and block comments. flex knows no `//`.
pub fn read<'a>(cursor: &mut Cursor<'a>) -> Result<Action<'a>> {
    let start = cursor.at;
    if cursor.eat("%{") {
        let code = cursor.up_to("%}", start..start + 2)?;
        cursor.rest_of_line();
        return Ok(Action { code, open_quote: None });
    }
    let (mut depth, mut outermost_brace, mut open_quote) = (0, start, None);
    loop {
        let at = cursor.at;
        match cursor.peek() {
            None if depth > 0 => return Err(cursor.unclosed(outermost_brace..outermost_brace + 1)),
            None | Some('\n') if depth <= 0 => {
                cursor.take();
                return Ok(Action { code: &cursor.file[start..at], open_quote });
            }
            Some('"' | '\'') => open_quote = (!cursor.skip_quoted() && depth <= 0).then_some(at),
            _ if cursor.eat("/*") => drop(cursor.up_to("*/", at..at + 2)?),
            _ if cursor.eat("{") => {
                outermost_brace = if depth == 0 { at } else { outermost_brace };
                depth += 1;
            }
            _ if cursor.eat("}") => depth -= 1,
            _ => drop(cursor.take()),
        }
    }
}
