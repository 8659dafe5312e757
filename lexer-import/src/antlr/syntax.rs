//! The body of a token rule, by recursive descent.
//!
//! ```text
//! choice   = sequence {"|" sequence}
//! sequence = {repeat | "{action}" | "{predicate}?"}
//! repeat   = atom [("*" | "+" | "?") ["?"]]
//! atom     = literal | set | "." | "~" set | "~(" set {"|" set} ")" | Name | name "=" atom | "(" choice ")"
//! set      = "[a-z]" | character [".." character]
//! ```

use super::element::Element;
use super::literals;
use super::spacing::{self, ahead, eat, skip_element_options};
use crate::algebra::{Algebra, joined};
use crate::cursor::Cursor;
use crate::rule_file::{Odd, Oddity, separator_in};
use crate::unicode::{code_range, in_both_cases, set_of_codes};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::rules::CharSet;
use lexer_core::text::show::excerpt;
use lexer_core::{DialectError, msg};

pub struct Parser<'a, 'b> {
    pub cursor: &'b mut Cursor<'a>,
    pub algebra: &'b mut Algebra,
    ignores_case: bool,
    remarks: &'b mut Vec<DialectError>,
    pub found: Found<'a>,
}

/// What a body holds beside its pattern.
#[derive(Default)]
pub struct Found<'a> {
    pub actions: Vec<&'a str>,
    pub has_predicate: bool,
    pub oddities: Vec<Oddity>,
}

impl<'a, 'b> Parser<'a, 'b> {
    pub fn new(
        cursor: &'b mut Cursor<'a>,
        algebra: &'b mut Algebra,
        ignores_case: bool,
        remarks: &'b mut Vec<DialectError>,
    ) -> Self {
        Self { cursor, algebra, ignores_case, remarks, found: Found::default() }
    }

    pub fn alternatives(&mut self, depth: usize) -> Result<Vec<Element>> {
        let mut alternatives = vec![self.sequence(depth)?];
        while eat(self.cursor, "|") {
            alternatives.push(self.sequence(depth)?);
        }
        Ok(alternatives)
    }

    fn sequence(&mut self, depth: usize) -> Result<Element> {
        let mut parts = vec![];
        loop {
            let ahead = ahead(self.cursor);
            if ahead.sees("->") || matches!(ahead.peek(), Some('|' | ')' | ';')) {
                return Ok(joined(parts, Element::Sequence));
            }
            *self.cursor = ahead;
            if self.cursor.sees("{") {
                let code = self.cursor.braced_code()?;
                match eat(self.cursor, "?") {
                    true => self.found.has_predicate = true,
                    false => self.found.actions.push(code),
                }
                skip_element_options(self.cursor)?;
            } else {
                parts.push(self.repeat(depth)?);
            }
        }
    }

    fn repeat(&mut self, depth: usize) -> Result<Element> {
        let (start, is_dot) = (self.cursor.at, self.cursor.sees("."));
        let atom = self.atom(depth)?;
        skip_element_options(self.cursor)?;
        let (min, max) = match () {
            _ if eat(self.cursor, "*") => (0, None),
            _ if eat(self.cursor, "+") => (1, None),
            _ if eat(self.cursor, "?") => (0, Some(1)),
            _ => {
                self.found
                    .oddities
                    .extend(is_dot.then_some(Oddity { place: start..start + 1, what: Odd::Dot }));
                return Ok(atom);
            }
        };
        Ok(Element::Repeat { inner: Box::new(atom), min, max, is_greedy: !eat(self.cursor, "?") })
    }

    fn atom(&mut self, depth: usize) -> Result<Element> {
        self.algebra.check_depth(depth)?;
        spacing::skip(self.cursor);
        let start = self.cursor.at;
        match self.cursor.peek() {
            Some('\'') if !self.sees_range() => self.literal(),
            Some('\'' | '[') => self.set().map(Element::Set),
            _ if self.cursor.sees("..") => Err(self.cursor.unexpected()),
            _ if self.cursor.eat(".") => Ok(Element::Set(CharSet::of([]).negated())),
            _ if self.cursor.eat("~") => Ok(Element::Set(self.sets()?.negated())),
            _ if self.cursor.eat("(") => {
                spacing::skip_group_options(self.cursor)?;
                let inner = joined(self.alternatives(depth + 1)?, Element::Choice);
                if eat(self.cursor, ")") { Ok(inner) } else { Err(self.cursor.unclosed(start..start + 1)) }
            }
            Some(':') => Err(self.cursor.unexpected().with_help(msg!("import.semicolon-help"))),
            _ => self.reference(depth),
        }
    }

    fn reference(&mut self, depth: usize) -> Result<Element> {
        let name = spacing::name(self.cursor)?;
        match name.text {
            // A label, as in `digits=[0-9]+`.
            _ if eat(self.cursor, "=") || eat(self.cursor, "+=") => self.atom(depth + 1),
            "EOF" => Ok(Element::End),
            text if name.is_of_token() => Ok(Element::Rule { name: text.to_owned(), place: name.place }),
            text => Err(mistake(name.place, msg!("import.parser-rule", name = excerpt(text)))),
        }
    }

    pub fn literal(&mut self) -> Result<Element> {
        let codes = literals::literal(self.cursor)?.unwrap_or_else(|bad_escape| {
            self.remarks.push(*bad_escape.with_help(msg!("import.bad-escape-help")));
            vec![]
        });
        let letters = codes.into_iter().map(|code| self.with_case(set_of_codes([code])).map(Element::Set));
        Ok(joined(letters.collect::<Result<_>>()?, Element::Sequence))
    }

    fn with_case(&mut self, set: CharSet) -> Result<CharSet> {
        if self.ignores_case { in_both_cases(set, self.algebra) } else { Ok(set) }
    }

    fn sees_range(&self) -> bool {
        let mut after = *self.cursor;
        after.skip_quoted() && eat(&mut after, "..")
    }

    /// What follows `~`.
    fn sets(&mut self) -> Result<CharSet> {
        if !eat(self.cursor, "(") {
            return self.set();
        }
        let mut ranges = Vec::from_iter(self.set()?.ranges());
        while eat(self.cursor, "|") {
            ranges.extend(self.set()?.ranges());
        }
        if !eat(self.cursor, ")") {
            return Err(ahead(self.cursor).refusal(msg!("import.no-set")));
        }
        Ok(CharSet::from_ranges(ranges))
    }

    fn set(&mut self) -> Result<CharSet> {
        spacing::skip(self.cursor);
        let start = self.cursor.at;
        let set = if self.cursor.sees("[") {
            let set = literals::set(self.cursor, self.algebra)?;
            let separator =
                separator_in(&self.cursor.file[start + 1..self.cursor.at - 1]).map(Odd::Separator);
            self.found.oddities.extend(separator.map(|what| Oddity { place: start..self.cursor.at, what }));
            set
        } else {
            let first = self.character()?;
            let last = if eat(self.cursor, "..") { self.character()? } else { first };
            code_range(first, last, start..self.cursor.at)?
        };
        self.with_case(set)
    }

    /// A literal of one character.
    fn character(&mut self) -> Result<u32> {
        spacing::skip(self.cursor);
        let start = self.cursor.at;
        if !self.cursor.sees("'") {
            return Err(self.cursor.refusal(msg!("import.no-set")));
        }
        match literals::literal(self.cursor)??[..] {
            [code] => Ok(code),
            _ => Err(mistake(start..self.cursor.at, msg!("import.no-set"))),
        }
    }
}
