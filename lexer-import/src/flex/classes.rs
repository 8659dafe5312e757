//! flex's classes: `[a-z]`, `[^[:space:]]` and `[a-z]{-}[aeiou]`.

use super::characters::{Noticed, Unit, other_case, units};
use super::input::Input;
use crate::rule_file::{Odd, Oddity, separator_in};
use lexer_core::DialectError;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::rules::CharSet;
use lexer_core::text::show::{character, excerpt};

pub struct ClassReader<'a, 'b> {
    pub input: &'b mut Input<'a>,
    pub noticed: &'b mut Noticed,
    pub unit: Unit,
    pub ignores_case: bool,
}

struct Class {
    listed: CharSet,
    is_negated: bool,
}

impl Class {
    fn members(self) -> CharSet {
        if self.is_negated { self.listed.negated() } else { self.listed }
    }
}

impl ClassReader<'_, '_> {
    /// One class, or several with `{-}` and `{+}` between them.
    pub fn read(&mut self) -> Result<CharSet> {
        let mut class = self.class()?;
        loop {
            let listed = if self.input.eat("{-}") {
                class.members().without(&self.class()?.members())
            } else if self.input.eat("{+}") {
                // flex overlooks a `^` on either side of a union.
                class.listed.with(&self.class()?.listed)
            } else {
                return Ok(class.members());
            };
            class = Class { listed, is_negated: false };
        }
    }

    fn class(&mut self) -> Result<Class> {
        let opener = self.input.at();
        if !self.input.eat("[") {
            return Err(self.input.unexpected());
        }
        let is_negated = self.input.eat("^");
        // The first member may be `]` or `-`.
        let mut ranges = self.member(opener)?;
        while !self.input.sees("]") {
            if self.sees_range_dash() {
                return Err(self.misplaced_dash());
            }
            ranges.extend(self.member(opener)?);
        }
        self.notice_oddity(opener);
        self.input.take();
        Ok(Class { listed: CharSet::from_ranges(ranges), is_negated })
    }

    fn sees_range_dash(&self) -> bool {
        self.input.sees("-") && !self.input.sees("-]")
    }

    fn misplaced_dash(&self) -> Box<DialectError> {
        self.input.unexpected().with_help(msg!("import.dash-help"))
    }

    fn units(&mut self, opener: usize) -> Result<Vec<char>> {
        units(self.input, self.unit, self.noticed).ok_or_else(|| self.input.unclosed(opener))
    }

    /// A character, a range or a named class.
    fn member(&mut self, opener: usize) -> Result<Vec<(char, char)>> {
        if let Some(set) = self.named_class()? {
            return Ok(set.ranges().collect());
        }
        let mut ranges = Vec::from_iter(self.units(opener)?.into_iter().map(|c| (c, c)));
        if self.sees_range_dash() {
            let (dash, misplaced) = (self.input.at(), self.misplaced_dash());
            self.input.take();
            if self.sees_range_dash() || self.named_class()?.is_some() {
                return Err(misplaced);
            }
            let after = self.units(opener)?;
            // A dash between characters of several bytes joins only the two bytes beside it.
            let (first, last) = (ranges.pop().unwrap_or_default().0, after[0]);
            if first > last {
                let message = msg!("import.backward-range", first = character(first), last = character(last));
                return Err(mistake(dash..dash + 1, message).with_help(msg!("import.dash-help")));
            }
            ranges.push((first, last));
            ranges.extend(after[1..].iter().map(|&c| (c, c)));
        }
        if self.ignores_case {
            ranges.extend(Vec::from_iter(ranges.iter().copied().filter_map(in_other_case)));
        }
        Ok(ranges)
    }

    /// `[:alpha:]` or `[:^alpha:]`, if one comes next.
    fn named_class(&mut self) -> Result<Option<CharSet>> {
        if !self.input.sees("[:") {
            return Ok(None);
        }
        let start = self.input.at();
        let written: String =
            self.input.ahead().skip(2).take_while(|&c| c.is_ascii_alphabetic() || c == '^').collect();
        if written.is_empty() || !self.input.eat(&format!("[:{written}:]")) {
            return Ok(None);
        }
        let unknown = || mistake(start..start + 1, msg!("import.unknown-class", name = excerpt(&written)));
        posix_class(&written.to_ascii_lowercase(), self.ignores_case).ok_or_else(unknown).map(Some)
    }

    /// In the class from `opener` up to the next character.
    fn notice_oddity(&mut self, opener: usize) {
        let cursor = self.input.cursor();
        // A class that a definition leaves open has no one place.
        let Some(members) = cursor.file.get(opener + 1..cursor.at).filter(|text| !text.contains('\n')) else {
            return;
        };
        let mut braced = members.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
        let name = braced.find(|name| self.input.declared.definitions.contains_key(name));
        let what = match name {
            Some(name) => Some(Odd::NameInClass(name.to_owned())),
            None => separator_in(members.trim_start_matches('^')).map(Odd::Separator),
        };
        self.noticed.oddities.extend(what.map(|what| Oddity { place: opener..cursor.at, what }));
    }
}

/// flex changes the case of a range's ends, so both must be letters.
fn in_other_case((first, last): (char, char)) -> Option<(char, char)> {
    let has_case = first.is_ascii_alphabetic() && last.is_ascii_alphabetic();
    Some((other_case(first), other_case(last))).filter(|(first, last)| has_case && first <= last)
}

/// `alpha` or `^alpha`
fn posix_class(name: &str, ignores_case: bool) -> Option<CharSet> {
    let is_negated = name.starts_with('^');
    let is_member: fn(&char) -> bool = match name.strip_prefix('^').unwrap_or(name) {
        // flex warns that this is ambiguous, and adds nothing.
        "lower" | "upper" if ignores_case && is_negated => return Some(CharSet::of([])),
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
        _ => return None,
    };
    Some(Class { listed: CharSet::of(('\0'..='\u{7f}').filter(is_member)), is_negated }.members())
}
