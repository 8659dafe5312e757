//! Escapes and named classes in JFlex's patterns.

use crate::algebra::unicode_class;
use crate::cursor::Cursor;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::rules::CharSet;
use lexer_core::text::show::excerpt;

/// Each is the union of these Unicode properties.
const NAMED: [(&str, &[&str]); 9] = [
    ("[:jletter:]", &["L", "Nl", "Sc", "Pc"]),
    ("[:jletterdigit:]", &["L", "Nl", "Sc", "Pc", "Nd", "Mn", "Mc", "Cf"]),
    ("[:letter:]", &["L"]),
    ("[:digit:]", &["Nd"]),
    ("[:uppercase:]", &["Uppercase"]),
    ("[:lowercase:]", &["Lowercase"]),
    ("\\d", &["Nd"]),
    ("\\s", &["White_Space"]),
    ("\\w", &["Alphabetic", "Nd", "M", "Pc"]),
];
/// Java allows these controls inside a name.
const IGNORABLE: [(char, char); 3] = [('\0', '\u{8}'), ('\u{e}', '\u{1b}'), ('\u{7f}', '\u{9f}')];

/// `[:letter:]`, `\d`, `\D` or `\p{Greek}`, if one comes next.
pub fn named_class(cursor: &mut Cursor) -> Result<Option<CharSet>> {
    let start = cursor.at;
    let is_negated =
        cursor.rest().strip_prefix('\\').is_some_and(|rest| rest.starts_with(['D', 'S', 'W', 'P']));
    let set = if cursor.eat("\\p{") || cursor.eat("\\P{") {
        let name = cursor.up_to("}", start..cursor.at)?;
        let unknown = || mistake(start..cursor.at, msg!("import.unknown-class", name = excerpt(name)));
        unicode_class(name).ok_or_else(unknown)?
    } else {
        let mut is_next = |name: &str| cursor.eat(name) || (is_negated && cursor.eat(&name.to_uppercase()));
        let Some((name, properties)) = NAMED.iter().find(|(name, _)| is_next(name)) else { return Ok(None) };
        let controls = CharSet::from_ranges(IGNORABLE.into_iter().filter(|_| *name == "[:jletterdigit:]"));
        properties.iter().filter_map(|name| unicode_class(name)).fold(controls, |all, set| all.with(&set))
    };
    Ok(Some(if is_negated { set.negated() } else { set }))
}

/// Reads one character or escape. `None` at the end of the line.
pub fn character(cursor: &mut Cursor) -> Option<char> {
    cursor.peek().filter(|&c| c != '\n')?;
    if !cursor.eat("\\") {
        return cursor.take();
    }
    let rest = cursor.rest();
    let braced = rest.strip_prefix("u{").and_then(|rest| rest.bytes().take(7).position(|byte| byte == b'}'));
    let octal = rest.bytes().take(if rest.starts_with(['0', '1', '2', '3']) { 3 } else { 2 });
    // The digits, their base, and the length of the whole escape.
    let (digits, radix, length) = match (rest.chars().next()?, braced) {
        (_, Some(count)) => (rest.get(2..2 + count), 16, count + 3),
        ('x', _) => (rest.get(1..3), 16, 3),
        ('u', _) => (rest.get(1..5), 16, 5),
        ('U', _) => (rest.get(1..7), 16, 7),
        _ => {
            let count = octal.take_while(|byte| (b'0'..b'8').contains(byte)).count();
            (rest.get(..count), 8, count)
        }
    };
    if let Some(code) = digits.and_then(|digits| u32::from_str_radix(digits, radix).ok()) {
        cursor.at += length;
        // No text has a surrogate. As the end of a range, the character after them does as well.
        return Some(char::from_u32(code).unwrap_or('\u{e000}'));
    }
    let c = cursor.take().filter(|&c| c != '\n')?;
    Some("bnrtf".find(c).map_or(c, |at| char::from(b"\x08\n\r\t\x0c"[at])))
}
