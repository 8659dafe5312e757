//! A parser rule, by recursive descent. It matters to the lexer for its literals, each of which needs a token.
//!
//! ```text
//! rule     = name [arguments] {"returns" arguments | …} ":" choice ";" {handler}
//! choice   = sequence ["#" name] {"|" sequence ["#" name]}
//! sequence = {atom [("*" | "+" | "?") ["?"]] | "{action}" | "{predicate}?"}
//! atom     = literal | Name | name [arguments] | "." | "~" atom | name "=" atom | "(" choice ")"
//! ```

use super::grammar::ParserRules;
use super::spacing::{self, ahead, block, eat, eat_keyword, expect, skip_element_options};
use super::syntax::Parser;
use crate::cursor::Cursor;
use lexer_core::dialect_file::error::Result;
use lexer_core::msg;

/// After its name.
pub fn read<'a>(parser: &mut Parser<'a, '_>, rules: &mut ParserRules<'a>) -> Result<()> {
    skip_head(parser.cursor)?;
    choice(parser, rules, 0)?;
    expect(parser.cursor, ";")?;
    while eat_keyword(parser.cursor, "catch") || eat_keyword(parser.cursor, "finally") {
        skip_arguments(parser.cursor)?;
        block(parser.cursor)?;
    }
    Ok(())
}

fn skip_head(cursor: &mut Cursor) -> Result<()> {
    loop {
        skip_arguments(cursor)?;
        if eat(cursor, "@") {
            spacing::named_action(cursor)?;
        } else if eat_keyword(cursor, "options") {
            block(cursor)?;
        } else if eat_keyword(cursor, "throws") {
            spacing::names(cursor)?;
        } else if !eat_keyword(cursor, "returns") && !eat_keyword(cursor, "locals") {
            return expect(cursor, ":");
        }
    }
}

/// `[int a, String[] b]`, if that comes next.
fn skip_arguments(cursor: &mut Cursor) -> Result<()> {
    let mut depth = i32::from(eat(cursor, "["));
    let after_opener = cursor.at;
    while depth > 0 {
        if cursor.sees("\"") {
            cursor.skip_quoted();
            continue;
        }
        let c = cursor.take().ok_or_else(|| cursor.unclosed(after_opener - 1..after_opener))?;
        depth += i32::from(c == '[') - i32::from(c == ']');
    }
    Ok(())
}

fn choice<'a>(parser: &mut Parser<'a, '_>, rules: &mut ParserRules<'a>, depth: usize) -> Result<()> {
    loop {
        skip_element_options(parser.cursor)?;
        while !matches!(ahead(parser.cursor).peek(), None | Some('|' | ')' | ';' | '#')) {
            element(parser, rules, depth)?;
        }
        if depth == 0 && eat(parser.cursor, "#") {
            spacing::name(parser.cursor)?;
        }
        if !eat(parser.cursor, "|") {
            return Ok(());
        }
    }
}

fn element<'a>(parser: &mut Parser<'a, '_>, rules: &mut ParserRules<'a>, depth: usize) -> Result<()> {
    if ahead(parser.cursor).sees("{") {
        block(parser.cursor)?;
        eat(parser.cursor, "?");
        return skip_element_options(parser.cursor);
    }
    atom(parser, rules, depth)?;
    skip_element_options(parser.cursor)?;
    if ["*", "+", "?"].iter().any(|sign| eat(parser.cursor, sign)) {
        eat(parser.cursor, "?");
    }
    Ok(())
}

fn atom<'a>(parser: &mut Parser<'a, '_>, rules: &mut ParserRules<'a>, depth: usize) -> Result<()> {
    parser.algebra.check_depth(depth)?;
    spacing::skip(parser.cursor);
    let start = parser.cursor.at;
    match parser.cursor.peek() {
        _ if ["[", "..", "->"].iter().any(|sign| parser.cursor.sees(sign)) => {
            return Err(parser.cursor.refusal(msg!("import.only-in-token-rule")));
        }
        Some(':') => return Err(parser.cursor.unexpected().with_help(msg!("import.semicolon-help"))),
        Some('\'') => {
            let literal = parser.literal()?;
            rules.literals.push((start..parser.cursor.at, literal));
        }
        _ if parser.cursor.eat(".") => {}
        _ if parser.cursor.eat("~") => atom(parser, rules, depth + 1)?,
        _ if parser.cursor.eat("(") => {
            if !eat(parser.cursor, ":") {
                spacing::skip_group_options(parser.cursor)?;
            }
            choice(parser, rules, depth + 1)?;
            if !eat(parser.cursor, ")") {
                return Err(parser.cursor.unclosed(start..start + 1));
            }
        }
        _ => {
            let name = spacing::name(parser.cursor)?;
            if eat(parser.cursor, "=") || eat(parser.cursor, "+=") {
                atom(parser, rules, depth + 1)?;
            } else if !name.is_of_token() {
                skip_arguments(parser.cursor)?;
                rules.used.push(name);
            }
        }
    }
    Ok(())
}
