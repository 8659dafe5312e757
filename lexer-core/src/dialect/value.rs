//! The values of literals, as text, so that none can overflow.

use super::kind::{Form, Kind, Value};
use crate::prelude::*;
use crate::text::case::fold;

/// Changing the base takes quadratic time, so a longer number keeps its own.
const MAX_CONVERTED_DIGITS: usize = 1024;
/// A larger exponent stays an exponent, since nobody can count so many zeros.
const MAX_SHIFT: usize = 40;

pub fn value(kind: &Kind, text: &str) -> Option<String> {
    match kind.value? {
        Value::Number { radix } => value_of_numeral(text, radix),
        Value::String => Some(string(kind, text)),
        Value::Folded => Some(fold(text)),
        Value::Boolean { truth: Some(truth) } => Some(truth.to_string()),
        Value::Boolean { truth: None } => {
            ["true", "false"].into_iter().find(|word| text.eq_ignore_ascii_case(word)).map(str::to_owned)
        }
    }
}

/// The value of a numeral, in decimal digits.
pub fn value_of_numeral(text: &str, radix: Option<u32>) -> Option<String> {
    let sign = if text.starts_with('-') { "-" } else { "" };
    let text = text.trim_start_matches(['+', '-']).replace(['_', '\''], "");
    let prefixed = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => Some(16),
        [b'0', b'o' | b'O', ..] => Some(8),
        [b'0', b'b' | b'B', ..] => Some(2),
        _ => None,
    };
    let prefixed = prefixed.filter(|&prefixed| radix.is_none_or(|radix| radix == prefixed));
    let magnitude = match prefixed.or(radix).filter(|&radix| radix != 10) {
        Some(radix) => whole(&text, if prefixed.is_some() { 2 } else { 0 }, radix),
        None => decimal(&text),
    };
    Some(format!("{sign}{}", magnitude?))
}

fn without_zeros(digits: &str) -> &str {
    Some(digits.trim_start_matches('0')).filter(|digits| !digits.is_empty()).unwrap_or("0")
}

/// A whole number in another base, between any prefix and suffix such as `$` and `h`.
fn whole(text: &str, prefix: usize, radix: u32) -> Option<String> {
    let digits = text[prefix..].trim_matches(|c: char| !c.is_digit(radix));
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
fn decimal(text: &str) -> Option<String> {
    let (integer, rest) = split_digits(text);
    let (fraction, rest) =
        rest.strip_prefix(['.', ',']).map(split_digits).map_or((None, rest), |(f, rest)| (Some(f), rest));
    let signed = rest.strip_prefix(['e', 'E']).unwrap_or_default();
    let (exponent, after) = split_digits(signed.strip_prefix(['+', '-']).unwrap_or(signed));
    let suffix = if exponent.is_empty() { rest } else { after };
    let digits = [integer, fraction.unwrap_or_default()].concat();
    // `0FFh` and `101b` are in a base that the rule has not stated: no value is better than a wrong one.
    let names_base = matches!(suffix, "b" | "B" | "o" | "O" | "q" | "Q")
        || matches!(suffix.trim_start_matches(|c: char| c.is_ascii_hexdigit()), "h" | "H");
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

/// The part of a string or comment between its delimiters.
pub fn inside(kind: &Kind, text: &str) -> Range<usize> {
    match (&kind.form, text.as_bytes()) {
        (Form::Delimited { delimiters, .. }, _) => delimiters.open.len()..text.len() - delimiters.close.len(),
        (Form::Line { open }, _) => open.len()..text.len(),
        (_, [first @ (b'"' | b'\'' | b'`'), .., last]) if first == last => 1..text.len() - 1,
        _ => 0..text.len(),
    }
}

fn string(kind: &Kind, text: &str) -> String {
    let mut body = text[inside(kind, text)].to_owned();
    if body.contains('\r') {
        body = body.replace("\r\n", "\n").replace('\r', "\n");
    }
    if let Form::Delimited { delimiters, .. } = &kind.form
        && delimiters.doubled
    {
        body = body.replace(&delimiters.close.repeat(2), &delimiters.close);
    }
    let Some(escapes) = kind.escapes.as_ref().filter(|escapes| body.contains(escapes.escape)) else {
        return body;
    };
    let mut value = String::with_capacity(body.len());
    let mut chars = body.chars();
    while let Some(c) = chars.next() {
        match ((c == escapes.escape).then(|| chars.next()).flatten(), &escapes.known) {
            (None, _) => value.push(c),
            (Some(letter), Some(known)) => match known.iter().find(|known| known.letter == letter) {
                Some(known) => value.push_str(&known.meaning),
                None => value.extend([c, letter]),
            },
            (Some('n'), None) => value.push('\n'),
            (Some('t'), None) => value.push('\t'),
            (Some('r'), None) => value.push('\r'),
            // Languages disagree about `\x41` and `\0`, so they stay as written.
            (Some(letter), None) if letter.is_alphanumeric() => value.extend([c, letter]),
            (Some(letter), None) => value.push(letter),
        }
    }
    value
}

#[cfg(test)]
mod tests {
    use super::value_of_numeral;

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
        ] {
            assert_eq!(value_of_numeral(text, radix).as_deref(), Some(expected), "{text}");
        }
        for unknown in ["16#FF1", "XIV", "0FFh", "10h", "101b"] {
            assert_eq!(value_of_numeral(unknown, None), None, "{unknown}");
        }
    }
}
