//! The characters, escapes and strings of JFlex's patterns. A character is a number here, since it may be a surrogate.

use crate::cursor::Cursor;
use crate::unicode::{join_surrogates, unicode_class, unicode_union};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::rules::CharSet;
use lexer_core::text::show::excerpt;

/// Each with its members, as the `regex` crate writes them. Java allows some controls inside a name.
const NAMED: [(&str, &str); 12] = [
    ("[:jletter:]", r"\pL\p{Nl}\p{Sc}\p{Pc}"),
    ("[:jletterdigit:]", r"\pL\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}\x00-\x08\x0e-\x1b\x7f-\x9f"),
    ("[:letter:]", r"\pL"),
    ("[:digit:]", r"\p{Nd}"),
    ("[:uppercase:]", r"\p{Uppercase}"),
    ("[:lowercase:]", r"\p{Lowercase}"),
    (r"\d", r"\p{Nd}"),
    (r"\D", r"^\p{Nd}"),
    (r"\s", r"\p{White_Space}"),
    (r"\S", r"^\p{White_Space}"),
    (r"\w", r"\p{Alphabetic}\p{Nd}\pM\p{Pc}"),
    (r"\W", r"^\p{Alphabetic}\p{Nd}\pM\p{Pc}"),
];

/// The names in `\p{…}` that JFlex adds to Unicode's.
const POSIX: [(&str, &str); 5] = [
    ("alnum", r"\p{Alphabetic}\p{Nd}"),
    ("blank", r"\p{Zs}\t"),
    ("graph", r"^\p{White_Space}\p{Cc}\p{Cn}"),
    ("print", r"^\p{Zl}\p{Zp}\p{Cc}\p{Cn}"),
    ("xdigit", r"\p{Nd}\p{Hex_Digit}"),
];

pub fn sees_named_class(cursor: Cursor) -> bool {
    cursor.sees(r"\p{") || cursor.sees(r"\P{") || NAMED.iter().any(|(name, _)| cursor.sees(name))
}

/// Reads `[:letter:]`, `\d` or `\p{Greek}`.
pub fn named_class(cursor: &mut Cursor) -> Result<CharSet> {
    let (start, is_negated) = (cursor.at, cursor.sees(r"\P"));
    let set = if cursor.eat(r"\p{") || cursor.eat(r"\P{") {
        let name = cursor.up_to("}", start..cursor.at)?;
        let posix = POSIX.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        posix.map_or_else(|| unicode_class(name), |(_, members)| unicode_union(members))
    } else {
        NAMED.iter().find(|(name, _)| cursor.eat(name)).and_then(|(_, members)| unicode_union(members))
    };
    let name = excerpt(&cursor.file[start..cursor.at]);
    let set = set.ok_or_else(|| mistake(start..cursor.at, msg!("import.unknown-class", name = name)))?;
    Ok(if is_negated { set.negated() } else { set })
}

/// Reads `"text"`.
pub fn string(cursor: &mut Cursor) -> Result<Vec<u32>> {
    let (start, mut codes) = (cursor.at, vec![]);
    cursor.expect("\"")?;
    while !cursor.eat("\"") {
        match cursor.peek() {
            None | Some('\n') => return Err(cursor.unclosed(start..start + 1)),
            _ if cursor.sees(r"\u{") => codes.extend(braced_codes(cursor)?),
            _ => codes.push(character(cursor)?),
        }
    }
    Ok(join_surrogates(codes))
}

/// Reads `\u{61 62}`.
pub fn braced_codes(cursor: &mut Cursor) -> Result<Vec<u32>> {
    let mut codes = vec![];
    cursor.expect(r"\u{")?;
    loop {
        cursor.skip_blanks();
        if cursor.eat("}") {
            return Ok(codes);
        }
        let start = *cursor;
        let code = u32::from_str_radix(cursor.take_while(|c| c.is_ascii_hexdigit()), 16).ok();
        codes.push(code.filter(|&code| code <= char::MAX.into()).ok_or_else(|| start.unexpected())?);
    }
}

/// Reads one character or escape.
pub fn character(cursor: &mut Cursor) -> Result<u32> {
    let start = *cursor;
    if cursor.sees(r"\u{") {
        return if let [code] = braced_codes(cursor)?[..] { Ok(code) } else { Err(start.unexpected()) };
    }
    let is_escaped = cursor.eat("\\");
    if let Some(code) = is_escaped.then(|| numbered(cursor)).flatten() {
        return if code <= char::MAX.into() { Ok(code) } else { Err(start.unexpected()) };
    }
    let written = cursor.peek().filter(|&c| c != '\n').ok_or_else(|| cursor.unexpected())?;
    cursor.take();
    let meant = match written {
        _ if !is_escaped => written,
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        _ => written,
    };
    Ok(meant.into())
}

/// Reads `x61`, `u0061`, `U000061` or `141`, if one comes next.
fn numbered(cursor: &mut Cursor) -> Option<u32> {
    let rest = cursor.rest();
    let octal_digits = |limit| rest.chars().take(limit).take_while(|c| c.is_digit(8)).count();
    let (place, radix) = match cursor.peek()? {
        'x' => (1..3, 16),
        'u' => (1..5, 16),
        'U' => (1..7, 16),
        '0'..='3' => (0..octal_digits(3), 8),
        '4'..='7' => (0..octal_digits(2), 8),
        _ => return None,
    };
    let digits = rest.get(place.clone()).filter(|digits| digits.chars().all(|c| c.is_digit(radix)))?;
    cursor.at += place.end;
    u32::from_str_radix(digits, radix).ok()
}
