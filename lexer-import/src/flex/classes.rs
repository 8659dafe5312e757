//! Escapes and classes in flex's patterns.

use super::input::Input;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::rules::CharSet;
use lexer_core::text::show::{character, excerpt};

/// What a pattern is made of. flex reads bytes, and its author mostly thinks in characters.
#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    /// Each byte is the character with its number.
    Bytes,
    Characters,
}

impl Unit {
    pub fn units_of(self, c: char) -> Vec<char> {
        if self == Self::Bytes { c.to_string().bytes().map(char::from).collect() } else { vec![c] }
    }
}

/// The byte that an escape stands for, after its backslash. `None` if that is just the next character.
pub fn escaped_byte(input: &mut Input) -> Option<char> {
    let number =
        |digits: String, radix| u32::from_str_radix(&digits, radix).ok().map(|code| char::from(code as u8));
    let next = input.peek()?;
    if next.is_digit(8) {
        return number(input.take_while(3, |c| c.is_digit(8)), 8);
    }
    if next == 'x' && input.ahead().nth(1).is_some_and(|c| c.is_ascii_hexdigit()) {
        input.take();
        return number(input.take_while(2, |c| c.is_ascii_hexdigit()), 16);
    }
    let control = "abfnrtv".find(next).map(|at| char::from(b"\x07\x08\x0c\n\r\t\x0b"[at]))?;
    input.take();
    Some(control)
}

/// flex knows the case of ASCII alone.
pub fn other_case(c: char) -> char {
    if c.is_ascii_lowercase() { c.to_ascii_uppercase() } else { c.to_ascii_lowercase() }
}

/// Reads from after `[` to after `]`. `units` reads one character or escape.
pub fn class(
    input: &mut Input,
    ignores_case: bool,
    mut units: impl FnMut(&mut Input) -> Option<Vec<char>>,
) -> Result<Option<CharSet>> {
    let is_negated = input.eat("^");
    let (mut ranges, mut is_first) = (vec![], true);
    while is_first || !input.eat("]") {
        let is_dash = |input: &Input| input.sees("-") && !input.sees("-]");
        if let Some(set) = named_class(input, ignores_case)? {
            ranges.extend(set.ranges());
        } else if is_dash(input) && !is_first {
            return Err(input.unexpected().with_help(msg!("import.dash-help")));
        } else {
            let Some(mut members) = units(input) else { return Ok(None) };
            let dash = input.at();
            if is_dash(input) {
                input.take();
                if is_dash(input) {
                    return Err(input.unexpected().with_help(msg!("import.dash-help")));
                }
                let Some(after) = units(input) else { return Ok(None) };
                // A dash between characters of several bytes joins only the two bytes beside it.
                let (first, last) = (members.pop().unwrap_or_default(), after[0]);
                if first > last {
                    let message =
                        msg!("import.backward-range", first = character(first), last = character(last));
                    return Err(mistake(dash..dash + 1, message).with_help(msg!("import.dash-help")));
                }
                ranges.push((first, last));
                let has_case = ignores_case && first.is_ascii_alphabetic() && last.is_ascii_alphabetic();
                ranges
                    .extend(Some((other_case(first), other_case(last))).filter(|(a, b)| has_case && a <= b));
                members.extend(&after[1..]);
            }
            let cases = members.iter().flat_map(|&c| [c, if ignores_case { other_case(c) } else { c }]);
            ranges.extend(cases.map(|c| (c, c)));
        }
        is_first = false;
    }
    let set = CharSet::from_ranges(ranges);
    Ok(Some(if is_negated { set.negated() } else { set }))
}

/// `[:alpha:]` or `[:^alpha:]`, inside a class.
fn named_class(input: &mut Input, ignores_case: bool) -> Result<Option<CharSet>> {
    let is_in_name = |c: &char| c.is_ascii_alphabetic() || *c == '^';
    let written: String = input.ahead().skip(2).take_while(is_in_name).collect();
    let start = input.at();
    if written.is_empty() || !input.eat(&format!("[:{written}:]")) {
        return Ok(None);
    }
    let (name, is_negated) = (written.trim_start_matches('^').to_ascii_lowercase(), written.starts_with('^'));
    let is_member: fn(&char) -> bool = match name.as_str() {
        "lower" | "upper" if ignores_case && is_negated => return Ok(Some(CharSet::of([]))),
        "lower" | "upper" if ignores_case => char::is_ascii_alphabetic,
        "alnum" => char::is_ascii_alphanumeric,
        "alpha" => char::is_ascii_alphabetic,
        "blank" => |c| matches!(c, ' ' | '\t'),
        "cntrl" => char::is_ascii_control,
        "digit" => char::is_ascii_digit,
        "graph" => char::is_ascii_graphic,
        "lower" => char::is_ascii_lowercase,
        "print" => |c| matches!(c, ' '..='~'),
        "punct" => char::is_ascii_punctuation,
        "space" => |c| matches!(c, ' ' | '\t'..='\r'),
        "upper" => char::is_ascii_uppercase,
        "xdigit" => char::is_ascii_hexdigit,
        _ => return Err(mistake(start..start + 1, msg!("import.unknown-class", name = excerpt(&written)))),
    };
    let set = CharSet::of(('\0'..='\u{7f}').filter(is_member));
    Ok(Some(if is_negated { set.negated() } else { set }))
}
