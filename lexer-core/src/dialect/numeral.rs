//! The values of numbers, as text, so that none can overflow. No value is better than a wrong one.

use crate::prelude::*;
use serde::{Deserialize, Serialize};

/// Changing the base takes quadratic time, so a longer number keeps its own.
const MAX_CONVERTED_DIGITS: usize = 1024;
/// A larger exponent stays an exponent, since nobody can count so many zeros.
const MAX_SHIFT: usize = 40;

/// How a kind's numbers are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Notation {
    /// Without it, the numeral's prefix tells the base.
    pub radix: Option<u32>,
    pub comma: Comma,
    /// Whether `1.000` is a thousand.
    pub point_groups: bool,
    /// Whether its pattern has letters among the digits, so that the `F` of `1F` is no suffix.
    pub has_letter_digits: bool,
    /// Whether `017` is fifteen, as in C.
    pub zero_is_octal: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Comma {
    /// `3,14`
    #[default]
    Decimal,
    /// `1,000,000`
    Groups,
    /// The pattern takes both.
    Unclear,
}

/// The value of a numeral, in decimal digits.
pub fn value_of_numeral(text: &str, notation: Notation) -> Option<String> {
    // Most numerals are their own value.
    if notation.radix.is_none()
        && matches!(text.as_bytes(), [b'1'..=b'9', ..] | [b'0'])
        && split_digits(text).1.is_empty()
    {
        return Some(text.to_owned());
    }
    let sign = if text.starts_with('-') { "-" } else { "" };
    let text = text.strip_prefix(['+', '-']).unwrap_or(text);
    // `'5'` is a character, and its value may be its code.
    if text.starts_with('\'') || (notation.comma == Comma::Unclear && text.contains(',')) {
        return None;
    }
    let groups = |c: char| match c {
        ',' => notation.comma == Comma::Groups,
        '.' => notation.point_groups,
        _ => matches!(c, '_' | '\''),
    };
    let (text, radix): (String, _) = (text.chars().filter(|&c| !groups(c)).collect(), notation.radix);
    let prefixed = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => Some(16),
        [b'0', b'o' | b'O', ..] => Some(8),
        [b'0', b'b' | b'B', ..] => Some(2),
        _ => None,
    };
    let prefixed = prefixed.filter(|&prefixed| radix.is_none_or(|radix| radix == prefixed));
    let is_octal = notation.zero_is_octal && text.starts_with('0') && !text.contains(['.', 'e', 'E']);
    let magnitude = match prefixed.or(radix).or(is_octal.then_some(8)) {
        Some(10) if text.starts_with(|c: char| !c.is_ascii_digit() && c != '.') => whole(&text, 0, 10),
        Some(10) | None => decimal(&text, notation),
        Some(radix) => whole(&text, if prefixed.is_some() { 2 } else { 0 }, radix),
    };
    Some(format!("{sign}{}", magnitude?))
}

fn without_zeros(digits: &str) -> &str {
    Some(digits.trim_start_matches('0')).filter(|digits| !digits.is_empty()).unwrap_or("0")
}

/// A whole number in another base, between any prefix and suffix such as `$` and `h`.
fn whole(text: &str, prefix: usize, radix: u32) -> Option<String> {
    let is_affix = |c: char| !c.is_digit(radix) && !c.is_ascii_digit() && !".,+-~".contains(c);
    let digits = text[prefix..].trim_matches(is_affix);
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
        return None;
    }
    let digits = without_zeros(digits);
    if digits.len() > MAX_CONVERTED_DIGITS {
        return Some(text.to_owned());
    }
    // The number is kept in groups of nine decimal digits, so that a step of multiplying fits 64 bits.
    const LIMB: u64 = 1_000_000_000;
    let mut limbs = vec![0u64];
    for digit in digits.chars().filter_map(|c| c.to_digit(radix)) {
        let mut carry = u64::from(digit);
        for limb in &mut limbs {
            let sum = *limb * u64::from(radix) + carry;
            (*limb, carry) = (sum % LIMB, sum / LIMB);
        }
        limbs.extend((carry > 0).then_some(carry));
    }
    let padded: String = limbs.iter().rev().map(|limb| format!("{limb:09}")).collect();
    Some(without_zeros(&padded).to_owned())
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// Digits with an optional fraction and exponent, then any suffix without digits, such as a unit.
fn decimal(text: &str, notation: Notation) -> Option<String> {
    let (integer, rest) = split_digits(text);
    let (fraction, rest) =
        rest.strip_prefix(['.', ',']).map(split_digits).map_or((None, rest), |(f, rest)| (Some(f), rest));
    let signed = rest.strip_prefix(['e', 'E']).unwrap_or_default();
    let (exponent, after) = split_digits(signed.strip_prefix(['+', '-']).unwrap_or(signed));
    let suffix = if exponent.is_empty() { rest } else { after };
    let digits = [integer, fraction.unwrap_or_default()].concat();
    // `0FFh`, `101b` and `16#FF#` are in a base that the rule has not stated.
    let names_base = matches!(suffix, "b" | "B" | "o" | "O" | "q" | "Q")
        || matches!(suffix.trim_start_matches(|c: char| c.is_ascii_hexdigit()), "h" | "H")
        || (notation.has_letter_digits && suffix.contains(|c: char| c.is_ascii_hexdigit()));
    if digits.is_empty() || names_base || suffix.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    if fraction.is_none() && exponent.is_empty() {
        return Some(without_zeros(integer).to_owned());
    }
    let negative = signed.starts_with('-');
    let (shift, kept) = match without_zeros(exponent).parse::<usize>() {
        Ok(shift) if shift <= MAX_SHIFT => (shift, String::new()),
        _ => (0, format!("e{}{}", if negative { "-" } else { "+" }, without_zeros(exponent))),
    };
    let zeros = "0".repeat(shift);
    let padded = [&zeros, &digits, &zeros].map(String::as_str).concat();
    let (before, after) = padded.split_at(integer.len() + if negative { 0 } else { 2 * shift });
    let after = Some(after.trim_end_matches('0')).filter(|after| !after.is_empty()).unwrap_or("0");
    Some(format!("{}.{after}{kept}", without_zeros(before)))
}

/// Whether a value from [`value_of_numeral`], without its sign, is over `limit`, which is a whole number.
pub fn exceeds(value: &str, limit: &str) -> bool {
    let (whole, rest) = split_digits(value.trim_start_matches('-'));
    // What was too long to convert has kept its exponent or its base.
    if rest.contains(|c: char| c.is_ascii_alphabetic()) {
        return !rest.contains("e-") && !value.trim_start_matches('-').starts_with("0.0e");
    }
    (whole.len(), whole, !matches!(rest, "" | ".0")) > (limit.len(), limit, false)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_normalised_exactly() {
        for (text, radix, expected) in [
            ("012", None, "12"),
            ("000", None, "0"),
            ("0X12aE", None, "4782"),
            ("0xFFFFFFFFFFFFFFFFFF", None, "4722366482869645213695"),
            ("0b1_01", None, "5"),
            ("100p", None, "100"),
            ("12.", None, "12.0"),
            ("2.50", None, "2.5"),
            (".5", None, "0.5"),
            ("12.2E+2", None, "1220.0"),
            ("00.5e-007", None, "0.00000005"),
            ("1.5e99999999999999999999", None, "1.5e+99999999999999999999"),
            ("-3", None, "-3"),
            ("$1f", Some(16), "31"),
            ("0b1h", Some(16), "177"),
            ("017", Some(8), "15"),
            ("#300", Some(10), "300"),
        ] {
            assert_eq!(
                value_of_numeral(text, Notation { radix, ..Notation::default() }).as_deref(),
                Some(expected),
                "{text}"
            );
        }
        for unknown in ["16#FF1", "XIV", "0FFh", "10h", "101b", "0b102", "0x1.8", "--5", "'5'"] {
            assert_eq!(value_of_numeral(unknown, Notation::default()), None, "{unknown}");
        }
    }
}
