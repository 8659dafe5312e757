//! Names, look-alikes and accents of characters. `scripts/unicode-tables` writes the data.

use super::char_table::{CharTable, Offsets};
use super::math_letters::bold_and_style;
use crate::prelude::*;

static OFFSETS: [Offsets; 2] = [Offsets::new(), Offsets::new()];
/// Its fields are a name and the replacements.
static CHARACTERS: CharTable = CharTable::new(include_str!("../../data/characters.txt"), &OFFSETS[0]);
/// Its field is a base letter with its marks.
static ACCENTS: CharTable = CharTable::new(include_str!("../../data/accents.txt"), &OFFSETS[1]);

/// The Unicode name, for characters that are easily mistaken or hard to see.
pub fn name(c: char) -> Option<String> {
    let (listed, style) = bold_and_style(c).unwrap_or((c, "BOLD"));
    let name = CHARACTERS.fields_of(listed)?.split('\t').next().filter(|name| !name.is_empty())?;
    Some(name.replace("BOLD", style))
}

/// What the writer of `c` may have meant, likeliest first. The empty text means "nothing".
pub fn replacements(c: char) -> impl Iterator<Item = &'static str> {
    let listed = bold_and_style(c).map_or(c, |(bold, _)| bold);
    let fields = CHARACTERS.fields_of(listed).into_iter().flat_map(|fields| fields.split('\t').skip(1));
    fields.map(|text| if text == "\\n" { "\n" } else { text })
}

/// The straight quote that a typographic one stands for.
pub fn plain_quote(c: char) -> Option<&'static str> {
    (c > '\u{7f}').then(|| replacements(c).next()).flatten().filter(|text| matches!(*text, "\"" | "'"))
}

/// The straight quote that `c` is or stands for.
pub fn straight_quote(c: char) -> Option<char> {
    if matches!(c, '"' | '\'') { Some(c) } else { plain_quote(c)?.chars().next() }
}

/// The letters that look like `c`.
pub fn twins(c: char) -> impl Iterator<Item = char> {
    replacements(c).filter_map(|text| only(text.chars())).filter(|twin| twin.is_alphabetic())
}

/// The character, if there is exactly one.
pub fn only(mut chars: impl Iterator<Item = char>) -> Option<char> {
    chars.next().filter(|_| chars.next().is_none())
}

/// The combining accents of Latin, Greek and Cyrillic.
pub const MARKS: core::ops::RangeInclusive<char> = '\u{300}'..='\u{36f}';

pub fn is_mark(c: char) -> bool {
    MARKS.contains(&c)
}

/// Whether `c` draws nothing, or nothing that tells it from a space.
pub fn is_invisible(c: char) -> bool {
    c.is_control()
        || c.is_whitespace()
        || matches!(c, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}' | '\u{3164}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{e0000}'..='\u{e007f}')
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Script {
    Latin,
    Greek,
    Cyrillic,
}

pub fn script(c: char) -> Option<Script> {
    match c {
        'A'..='Z' | 'a'..='z' => Some(Script::Latin),
        '×' | '÷' | '\u{37e}' | '\u{384}' | '\u{385}' | '\u{387}' => None,
        'À'..='ɏ' | '\u{1e00}'..='\u{1eff}' => Some(Script::Latin),
        '\u{370}'..='\u{3ff}' | '\u{1f00}'..='\u{1fff}' => Some(Script::Greek),
        '\u{400}'..='\u{52f}' => Some(Script::Cyrillic),
        _ => None,
    }
}

/// A letter taken apart: `ΐ` is `ι` with a diaeresis and an acute.
#[derive(Clone, Copy, PartialEq)]
pub struct Decomposed {
    pub base: char,
    pub marks: &'static str,
}

impl Decomposed {
    fn parse(parts: &'static str) -> Option<Self> {
        let mut parts = parts.chars();
        Some(Self { base: parts.next()?, marks: parts.as_str() })
    }
}

pub fn decompose(c: char) -> Decomposed {
    let parts = if c.is_ascii() { None } else { ACCENTS.fields_of(c) };
    parts.and_then(Decomposed::parse).unwrap_or(Decomposed { base: c, marks: "" })
}

/// Every precomposed letter, with its parts.
pub fn accented_letters() -> impl Iterator<Item = (char, Decomposed)> {
    ACCENTS.entries().filter_map(|(c, parts)| Some((c, Decomposed::parse(parts)?)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_of_the_tables_is_found() {
        for table in [&CHARACTERS, &ACCENTS] {
            // The second time, a letter's line is remembered.
            for (c, fields) in table.entries().chain(table.entries()) {
                assert_eq!(table.fields_of(c), Some(fields));
            }
        }
        assert_eq!(CHARACTERS.entries().count(), include_str!("../../data/characters.txt").lines().count());
        assert_eq!(['\u{1}', '😀', '\u{100041}'].map(name), [None, None, None]);
        assert_eq!(name('C').unwrap(), "LATIN CAPITAL LETTER C");
    }

    #[test]
    fn a_mathematical_letter_of_any_style_has_its_name_and_its_plain_letter() {
        for (c, expected, plain) in [
            ('𝑥', "MATHEMATICAL ITALIC SMALL X", "x"),
            ('𝚣', "MATHEMATICAL MONOSPACE SMALL Z", "z"),
            ('𝚤', "MATHEMATICAL ITALIC SMALL DOTLESS I", "i"),
            ('𝛢', "MATHEMATICAL ITALIC CAPITAL ALPHA", "Α"),
            ('𝟿', "MATHEMATICAL MONOSPACE DIGIT NINE", "9"),
        ] {
            assert_eq!((name(c).as_deref(), replacements(c).next()), (Some(expected), Some(plain)));
        }
    }
}
