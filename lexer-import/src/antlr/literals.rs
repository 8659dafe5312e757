//! ANTLR's literals and sets: `'while'` and `[a-z\n]`.

use crate::algebra::unicode_class;
use crate::cursor::Cursor;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::rules::CharSet;
use lexer_core::text::case::cases;
use lexer_core::text::show::{character, excerpt};
use lexer_core::{DialectError, msg};

/// Past this, no script that a course uses has case.
const LAST_FOLDED: char = '\u{1fff}';

/// The characters of a literal, or the mistake of an escape that ANTLR does not know. It only warns of that.
pub fn literal(cursor: &mut Cursor) -> Result<std::result::Result<Vec<char>, Box<DialectError>>> {
    let (start, mut characters) = (cursor.at, vec![]);
    cursor.take();
    while !cursor.eat("'") {
        if cursor.peek().is_none_or(|c| c == '\n') {
            return Err(cursor.unclosed(start..start + 1));
        }
        characters.push(member(cursor, "'"));
    }
    if characters.is_empty() {
        return Err(mistake(start..cursor.at, msg!("import.empty")));
    }
    Ok(characters.into_iter().collect())
}

pub fn set(cursor: &mut Cursor) -> Result<CharSet> {
    let (start, mut ranges) = (cursor.at, vec![]);
    cursor.take();
    while !cursor.eat("]") {
        let (at, is_negated) = (cursor.at, cursor.sees("\\P"));
        if cursor.peek().is_none_or(|c| c == '\n') {
            return Err(cursor.unclosed(start..start + 1));
        }
        if cursor.eat("\\p{") || cursor.eat("\\P{") {
            let name = cursor.up_to("}", at..cursor.at)?;
            let unknown = || mistake(at..cursor.at, msg!("import.unknown-class", name = excerpt(name)));
            let class = unicode_class(name).ok_or_else(unknown)?;
            ranges.extend(if is_negated { class.negated() } else { class }.ranges());
            continue;
        }
        let first = member(cursor, "]-")?;
        let last = if !cursor.sees("-]") && cursor.eat("-") { member(cursor, "]-")? } else { first };
        ranges.push(range(first, last, at, cursor)?);
    }
    if ranges.is_empty() {
        return Err(mistake(start..cursor.at, msg!("import.empty")));
    }
    Ok(CharSet::from_ranges(ranges))
}

/// A range that is written from `start` up to the cursor.
pub fn range(first: char, last: char, start: usize, cursor: &Cursor) -> Result<(char, char)> {
    if first > last {
        let message = msg!("import.backward-range", first = character(first), last = character(last));
        return Err(mistake(start..cursor.at, message));
    }
    Ok((first, last))
}

/// One character or escape. Only those in `protected` stand for themselves after a backslash.
fn member(cursor: &mut Cursor, protected: &str) -> Result<char> {
    let start = cursor.at;
    let first = cursor.take().ok_or_else(|| cursor.unexpected())?;
    if first != '\\' {
        return Ok(first);
    }
    let meant = match cursor.take() {
        Some('u') => code(cursor),
        Some(c) if c == '\\' || protected.contains(c) => Some(c),
        letter => letter.and_then(|c| "nrtbf".find(c)).map(|at| char::from(b"\n\r\t\x08\x0c"[at])),
    };
    let text = &cursor.file[start..cursor.at];
    meant.ok_or_else(|| mistake(start..cursor.at, msg!("import.bad-escape", text = excerpt(text))))
}

/// `0041` or `{41}`.
fn code(cursor: &mut Cursor) -> Option<char> {
    let is_braced = cursor.eat("{");
    let digits =
        if is_braced { cursor.take_while(|c| c.is_ascii_hexdigit()) } else { cursor.rest().get(..4)? };
    let code = u32::from_str_radix(digits, 16).ok()?;
    cursor.eat(if is_braced { "}" } else { digits }).then_some(())?;
    // No text has a surrogate. As the end of a range, the character after them does as well.
    char::from_u32(code).or((code < 0xe000).then_some('\u{e000}'))
}

pub fn in_both_cases(set: CharSet) -> CharSet {
    let letters = Vec::from_iter(set.ranges().flat_map(|(first, last)| first..=last.min(LAST_FOLDED)));
    set.with(&CharSet::of(letters.into_iter().flat_map(cases)))
}
