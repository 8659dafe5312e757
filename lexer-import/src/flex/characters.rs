//! The single characters and escapes of flex's patterns.

use super::input::Input;
use crate::rule_file::{Odd, Oddity};

/// What a pattern is made of. flex reads bytes, and its author mostly thinks in characters.
#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    /// Each byte is the character with its number.
    Bytes,
    Characters,
}

/// What was noticed in a pattern beside its meaning.
#[derive(Default)]
pub struct Noticed {
    pub oddities: Vec<Oddity>,
    /// Whether it has an escape such as `\x80`, whose author knows of bytes.
    pub names_bytes: bool,
}

/// Reads one character or escape, which is one unit or more. `None` at the end of the line.
pub fn units(input: &mut Input, unit: Unit, noticed: &mut Noticed) -> Option<Vec<char>> {
    let start = input.at();
    if input.eat("\\") {
        if let Some(byte) = escaped_byte(input) {
            noticed.names_bytes |= !byte.is_ascii();
            return Some(vec![byte.into()]);
        }
        if let Some(letter @ ('d' | 's' | 'w' | 'D' | 'S' | 'W')) = input.peek() {
            noticed.oddities.push(Oddity { place: start..start + 1, what: Odd::LetterEscape(letter) });
        }
    }
    let c = input.take()?;
    Some(match unit {
        Unit::Bytes => c.to_string().bytes().map(char::from).collect(),
        Unit::Characters => vec![c],
    })
}

/// The byte that an escape stands for, after its backslash. `None` if that is just the next character.
fn escaped_byte(input: &mut Input) -> Option<u8> {
    let byte = match input.peek()? {
        '0'..='7' => return number(input, 3, 8),
        'x' if input.peek_second().is_some_and(|c| c.is_ascii_hexdigit()) => {
            input.take();
            return number(input, 2, 16);
        }
        'a' => 0x07,
        'b' => 0x08,
        'f' => 0x0c,
        'n' => b'\n',
        'r' => b'\r',
        't' => b'\t',
        'v' => 0x0b,
        _ => return None,
    };
    input.take();
    Some(byte)
}

/// Of a number past `\377`, flex keeps the low byte.
fn number(input: &mut Input, max_digits: usize, radix: u32) -> Option<u8> {
    let digits = input.take_at_most(max_digits, |c| c.is_digit(radix));
    u32::from_str_radix(&digits, radix).ok().map(|code| code as u8)
}

/// flex knows the case of ASCII alone.
pub fn other_case(c: char) -> char {
    if c.is_ascii_lowercase() { c.to_ascii_uppercase() } else { c.to_ascii_lowercase() }
}
