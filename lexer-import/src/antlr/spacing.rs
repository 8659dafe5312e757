//! The small parts of a grammar, between any two of which blanks and comments may stand.

use crate::cursor::Cursor;
use lexer_core::dialect_file::error::Result;
use std::ops::Range;

#[derive(Clone)]
pub struct Name<'a> {
    pub text: &'a str,
    pub place: Range<usize>,
}

impl Name<'_> {
    /// Any other is a parser rule's.
    pub fn is_of_token(&self) -> bool {
        self.text.starts_with(char::is_uppercase)
    }
}

/// Moves over blanks and comments. A comment that is never closed takes the rest of the file.
pub fn skip(cursor: &mut Cursor) {
    cursor.skip_blanks_and_comments();
    if cursor.sees("/*") {
        cursor.at = cursor.file.len();
    }
}

/// At the next thing that means something.
pub fn ahead<'a>(cursor: &Cursor<'a>) -> Cursor<'a> {
    let mut ahead = *cursor;
    skip(&mut ahead);
    ahead
}

/// The cursor stays where it is unless `text` comes next.
pub fn eat(cursor: &mut Cursor, text: &str) -> bool {
    let mut ahead = ahead(cursor);
    ahead.eat(text).then(|| *cursor = ahead).is_some()
}

/// The same for a whole word.
pub fn eat_keyword(cursor: &mut Cursor, keyword: &str) -> bool {
    let mut ahead = ahead(cursor);
    (ahead.name() == keyword).then(|| *cursor = ahead).is_some()
}

pub fn expect(cursor: &mut Cursor, text: &str) -> Result<()> {
    skip(cursor);
    cursor.expect(text)
}

pub fn name<'a>(cursor: &mut Cursor<'a>) -> Result<Name<'a>> {
    if ahead(cursor).peek().is_some_and(char::is_alphabetic) {
        name_or_number(cursor)
    } else {
        Err(ahead(cursor).unexpected())
    }
}

pub fn name_or_number<'a>(cursor: &mut Cursor<'a>) -> Result<Name<'a>> {
    skip(cursor);
    let start = cursor.at;
    match cursor.name() {
        "" => Err(cursor.unexpected()),
        text => Ok(Name { text, place: start..cursor.at }),
    }
}

/// `A, B`
pub fn names<'a>(cursor: &mut Cursor<'a>) -> Result<Vec<Name<'a>>> {
    let mut names = vec![name(cursor)?];
    while eat(cursor, ",") {
        names.push(name(cursor)?);
    }
    Ok(names)
}

/// The text between two braces.
pub fn block<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    skip(cursor);
    cursor.clone().expect("{")?;
    cursor.braced_code()
}

/// The code of `@members { … }` or `@lexer::members { … }`, after its `@`.
pub fn named_action<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    name(cursor)?;
    if eat(cursor, "::") {
        name(cursor)?;
    }
    block(cursor)
}

/// Moves over `<assoc=right>`, if that comes next. No such option changes a token.
pub fn skip_element_options(cursor: &mut Cursor) -> Result<()> {
    if eat(cursor, "<") {
        cursor.up_to(">", cursor.at - 1..cursor.at)?;
    }
    Ok(())
}

/// Moves over `options { … } :` at the start of a group. ANTLR 4 ignores them.
pub fn skip_group_options(cursor: &mut Cursor) -> Result<()> {
    if eat_keyword(cursor, "options") {
        block(cursor)?;
        expect(cursor, ":")?;
    }
    Ok(())
}
