//! `\p{Greek}` and `[:alpha:]`. `regex-syntax` knows them too, but its tables and translator would add
//! 40 kB to the first visit of a page with an own dialect.

use crate::prelude::*;
use crate::rules::CharSet;
use regex_syntax::ast::{ClassAsciiKind, ClassUnicodeKind};

/// Lines of `property <tab> names <tab> numbers`, from `scripts/unicode-tables`. The running sum of the
/// numbers gives the first and last character of each range. A name stands for all the lines that have it.
const CLASSES: &str = include_str!("../../../data/classes.txt");

/// Names match loosely, as Unicode asks.
fn normalised(name: &str) -> String {
    let kept = name.chars().filter(|c| !matches!(c, ' ' | '_' | '-'));
    kept.map(|c| c.to_ascii_lowercase()).collect()
}

/// A general category or a script.
pub(super) fn unicode(kind: &ClassUnicodeKind) -> Option<CharSet> {
    let (property, name) = match kind {
        ClassUnicodeKind::OneLetter(letter) => ("", letter.to_string()),
        ClassUnicodeKind::Named(name) => ("", name.clone()),
        ClassUnicodeKind::NamedValue { name, value, .. } => match normalised(name).as_str() {
            "gc" | "generalcategory" => ("gc", value.clone()),
            "sc" | "script" => ("sc", value.clone()),
            _ => return None,
        },
    };
    let name = normalised(&name);
    let name = name.strip_prefix("is").unwrap_or(&name);
    let mut ranges = vec![];
    for line in CLASSES.lines().filter(|line| line.starts_with(property)) {
        let (names, numbers) = line[3..].split_once('\t')?;
        if names.split(' ').any(|known| known == name) {
            ranges.extend(decode(numbers));
        }
    }
    (!ranges.is_empty()).then(|| CharSet::from_ranges(ranges))
}

fn decode(numbers: &str) -> impl Iterator<Item = (char, char)> {
    let (mut digits, mut sum) = (numbers.bytes(), 0);
    let mut bound = move || {
        let digits = digits.by_ref().take_while(u8::is_ascii_digit);
        sum += digits.map(|digit| u32::from(digit - b'0')).reduce(|number, digit| number * 10 + digit)?;
        char::from_u32(sum)
    };
    core::iter::from_fn(move || Some((bound()?, bound()?)))
}

pub(super) fn ascii(kind: &ClassAsciiKind) -> CharSet {
    let is_member: fn(&char) -> bool = match kind {
        ClassAsciiKind::Alnum => char::is_ascii_alphanumeric,
        ClassAsciiKind::Alpha => char::is_ascii_alphabetic,
        ClassAsciiKind::Ascii => char::is_ascii,
        ClassAsciiKind::Blank => |c| matches!(c, ' ' | '\t'),
        ClassAsciiKind::Cntrl => char::is_ascii_control,
        ClassAsciiKind::Digit => char::is_ascii_digit,
        ClassAsciiKind::Graph => char::is_ascii_graphic,
        ClassAsciiKind::Lower => char::is_ascii_lowercase,
        ClassAsciiKind::Print => |c| matches!(c, ' '..='~'),
        ClassAsciiKind::Punct => char::is_ascii_punctuation,
        ClassAsciiKind::Space => |c| matches!(c, ' ' | '\t'..='\r'),
        ClassAsciiKind::Upper => char::is_ascii_uppercase,
        ClassAsciiKind::Word => |&c| c.is_ascii_alphanumeric() || c == '_',
        ClassAsciiKind::Xdigit => char::is_ascii_hexdigit,
    };
    CharSet::of(('\0'..='\u{7f}').filter(is_member))
}

#[cfg(test)]
mod tests {
    use super::*;
    use regex_syntax::hir::{Class, HirKind};

    fn assert_means(ours: CharSet, pattern: &str) {
        let theirs = match regex_syntax::parse(pattern).unwrap().into_kind() {
            HirKind::Class(Class::Unicode(class)) => {
                CharSet::from_ranges(class.iter().map(|range| (range.start(), range.end())))
            }
            HirKind::Literal(literal) => CharSet::of(str::from_utf8(&literal.0).unwrap().chars()),
            other => panic!("{other:?}"),
        };
        // By members, since a range may or may not be split at the surrogates.
        let members = |set: &CharSet| set.ranges().flat_map(|(first, last)| first..=last).collect::<String>();
        assert!(members(&ours) == members(&theirs), "{pattern}");
    }

    #[test]
    fn every_name_means_what_it_does_to_regex_syntax() {
        let names = CLASSES.lines().flat_map(|line| line.split('\t').nth(1).unwrap().split(' '));
        for name in names.chain(["Uppercase_Letter", "IsGreek"]) {
            assert_means(unicode(&ClassUnicodeKind::Named(name.into())).unwrap(), &format!(r"\p{{{name}}}"));
        }
        for name in
            "alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit".split(' ')
        {
            assert_means(ascii(&ClassAsciiKind::from_name(name).unwrap()), &format!("[[:{name}:]]"));
        }
    }
}
