//! ANTLR's literals and sets: `'while'` and `[a-z\n]`. A character is a number here, since it may be a surrogate.

use crate::algebra::Algebra;
use crate::cursor::Cursor;
use crate::unicode::{code_range, join_surrogates, unicode_class};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::rules::CharSet;
use lexer_core::text::show::excerpt;
use lexer_core::{DialectError, msg};

/// The inner mistake is an escape that ANTLR does not know. It only warns of that, and the literal is then empty.
pub fn literal(cursor: &mut Cursor) -> Result<Result<Vec<u32>>> {
    let (start, mut codes) = (cursor.at, vec![]);
    cursor.take();
    while !cursor.eat("'") {
        if cursor.is_at_line_end() {
            return Err(cursor.unclosed(start..start + 1));
        }
        let (at, is_braced) = (cursor.at, cursor.sees(r"\u{"));
        let code = member(cursor, "'");
        // On a wrong escape of this one kind, ANTLR fails.
        if is_braced && !code.as_ref().is_ok_and(|&code| code <= char::MAX.into()) {
            return Err(bad_escape(cursor, at));
        }
        codes.push(code);
    }
    if codes.is_empty() {
        return Err(mistake(start..cursor.at, msg!("import.empty")));
    }
    Ok(codes.into_iter().collect::<Result<_>>().map(join_surrogates))
}

/// An unknown escape empties a set too, and ANTLR then fails on the empty set.
pub fn set(cursor: &mut Cursor, algebra: &mut Algebra) -> Result<CharSet> {
    let (start, mut ranges) = (cursor.at, vec![]);
    cursor.take();
    if cursor.eat("]") {
        return Err(mistake(start..cursor.at, msg!("import.empty")));
    }
    while !cursor.eat("]") {
        if cursor.is_at_line_end() {
            return Err(cursor.unclosed(start..start + 1));
        }
        let member = if sees_property(cursor) { property(cursor) } else { range(cursor) }?;
        algebra.grow(member.ranges().len())?;
        ranges.extend(member.ranges());
    }
    Ok(CharSet::from_ranges(ranges))
}

fn sees_property(cursor: &Cursor) -> bool {
    cursor.sees(r"\p{") || cursor.sees(r"\P{")
}

/// Before `]` it is a character like any other.
fn sees_dash(cursor: &Cursor) -> bool {
    cursor.sees("-") && !cursor.sees("-]")
}

/// `\p{Lu}`
fn property(cursor: &mut Cursor) -> Result<CharSet> {
    let (start, is_negated) = (cursor.at, cursor.sees(r"\P"));
    cursor.at += r"\p{".len();
    let name = cursor.up_to("}", start..cursor.at)?;
    let unknown = || mistake(start..cursor.at, msg!("import.unknown-class", name = excerpt(name)));
    let set = unicode_class(name).ok_or_else(unknown)?;
    if sees_dash(cursor) {
        return Err(cursor.unexpected().with_help(msg!("import.dash-help")));
    }
    Ok(if is_negated { set.negated() } else { set })
}

/// `a` or `a-z`
fn range(cursor: &mut Cursor) -> Result<CharSet> {
    let start = cursor.at;
    let first = member(cursor, "]-")?;
    let last = if sees_dash(cursor) && cursor.eat("-") { member(cursor, "]-")? } else { first };
    if last > char::MAX.into() {
        return Err(bad_escape(cursor, start));
    }
    code_range(first, last, start..cursor.at)
}

/// For what is written from `start` up to the cursor.
fn bad_escape(cursor: &Cursor, start: usize) -> Box<DialectError> {
    mistake(start..cursor.at, msg!("import.bad-escape", text = excerpt(&cursor.file[start..cursor.at])))
}

/// One character or escape. Only those in `protected` stand for themselves after a backslash.
fn member(cursor: &mut Cursor, protected: &str) -> Result<u32> {
    let (start, is_escaped) = (cursor.at, cursor.eat("\\"));
    let meant = match cursor.take() {
        Some(c) if !is_escaped || c == '\\' || protected.contains(c) => Some(c.into()),
        Some('u') => code(cursor),
        Some('b') => Some(0x08),
        Some('f') => Some(0x0c),
        Some('n') => Some('\n'.into()),
        Some('r') => Some('\r'.into()),
        Some('t') => Some('\t'.into()),
        _ => None,
    };
    meant.ok_or_else(|| bad_escape(cursor, start))
}

/// `0041` or `{41}`.
fn code(cursor: &mut Cursor) -> Option<u32> {
    let is_braced = cursor.eat("{");
    let digits =
        if is_braced { cursor.take_while(|c| c.is_ascii_hexdigit()) } else { cursor.rest().get(..4)? };
    let code = u32::from_str_radix(digits, 16).ok()?;
    cursor.eat(if is_braced { "}" } else { digits }).then_some(code)
}
