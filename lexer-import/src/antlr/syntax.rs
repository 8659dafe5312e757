//! The body of a token rule, by recursive descent.
//!
//! ```text
//! choice   = sequence {"|" sequence}
//! sequence = {repeat | "{action}" | "{predicate}?"}
//! repeat   = atom [("*" | "+" | "?") ["?"]]
//! atom     = literal [".." literal] | set | "." | "~" atom | name | "(" choice ")"
//! ```

use super::element::Element;
use super::literals::{self, in_both_cases};
use crate::algebra::Algebra;
use crate::cursor::Cursor;
use crate::rule_file::{Odd, Oddity, separator_in};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::rules::CharSet;
use lexer_core::text::show::excerpt;
use lexer_core::{DialectError, msg};

pub struct Parser<'a, 'b> {
    pub cursor: &'b mut Cursor<'a>,
    pub algebra: &'b mut Algebra,
    pub ignores_case: bool,
    pub remarks: &'b mut Vec<DialectError>,
    pub found: Found,
}

/// What a body holds beside its pattern.
#[derive(Default)]
pub struct Found {
    pub actions: Vec<String>,
    pub has_predicate: bool,
    pub oddities: Vec<Oddity>,
}

/// Moves over `text`, and over blanks and comments before it.
pub fn eat(cursor: &mut Cursor, text: &str) -> bool {
    let mut ahead = *cursor;
    ahead.skip_blanks_and_comments();
    ahead.eat(text).then(|| *cursor = ahead).is_some()
}

impl Parser<'_, '_> {
    pub fn choice(&mut self, depth: usize) -> Result<Element> {
        let mut choices = vec![self.sequence(depth)?];
        while eat(self.cursor, "|") {
            choices.push(self.sequence(depth)?);
        }
        Ok(Element::Choice(choices))
    }

    fn sequence(&mut self, depth: usize) -> Result<Element> {
        let mut parts = vec![];
        loop {
            let mut ahead = *self.cursor;
            ahead.skip_blanks_and_comments();
            if ahead.sees("->") || matches!(ahead.peek(), Some('|' | ')' | ';')) {
                return Ok(Element::Sequence(parts));
            }
            *self.cursor = ahead;
            if self.cursor.sees("{") {
                let code = self.cursor.braced_code()?;
                match eat(self.cursor, "?") {
                    true => self.found.has_predicate = true,
                    false => self.found.actions.push(code.to_owned()),
                }
            } else {
                parts.push(self.repeat(depth)?);
            }
        }
    }

    fn repeat(&mut self, depth: usize) -> Result<Element> {
        let (start, is_dot) = (self.cursor.at, self.cursor.sees("."));
        let atom = self.atom(depth)?;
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

    fn set(&self, set: CharSet) -> Element {
        Element::Set(if self.ignores_case { in_both_cases(set) } else { set })
    }

    fn atom(&mut self, depth: usize) -> Result<Element> {
        self.algebra.check_depth(depth)?;
        let start = self.cursor.at;
        match self.cursor.peek() {
            Some('\'') => self.literal(),
            Some('[') => {
                let set = literals::set(self.cursor)?;
                self.algebra.grow(set.ranges().len())?;
                let separator =
                    separator_in(&self.cursor.file[start + 1..self.cursor.at - 1]).map(Odd::Separator);
                self.found
                    .oddities
                    .extend(separator.map(|what| Oddity { place: start..self.cursor.at, what }));
                Ok(self.set(set))
            }
            _ if self.cursor.eat(".") => Ok(Element::Set(CharSet::of([]).negated())),
            _ if self.cursor.eat("~") => {
                self.cursor.skip_blanks_and_comments();
                let set = self.atom(depth + 1)?.as_set();
                let set = set.ok_or_else(|| mistake(start..self.cursor.at, msg!("import.no-set")))?;
                Ok(Element::Set(set.negated()))
            }
            _ if self.cursor.eat("(") => {
                let inner = self.choice(depth + 1)?;
                if eat(self.cursor, ")") { Ok(inner) } else { Err(self.cursor.unclosed(start..start + 1)) }
            }
            Some(c) if c.is_alphabetic() => self.reference(depth),
            Some(':') => Err(self.cursor.unexpected().with_help(msg!("import.semicolon-help"))),
            _ => Err(self.cursor.unexpected()),
        }
    }

    fn reference(&mut self, depth: usize) -> Result<Element> {
        let start = self.cursor.at;
        let name = self.cursor.name();
        let place = start..self.cursor.at;
        match name {
            // A label, as in `digits=[0-9]+`.
            _ if eat(self.cursor, "=") || eat(self.cursor, "+=") => {
                self.cursor.skip_blanks_and_comments();
                self.atom(depth + 1)
            }
            "EOF" => Ok(Element::End),
            _ if name.starts_with(char::is_uppercase) => Ok(Element::Rule { name: name.to_owned(), place }),
            _ => Err(mistake(place, msg!("import.parser-rule", name = excerpt(name)))),
        }
    }

    pub fn literal(&mut self) -> Result<Element> {
        let start = self.cursor.at;
        let first = literals::literal(self.cursor)?;
        if eat(self.cursor, "..") {
            self.cursor.skip_blanks_and_comments();
            if !self.cursor.sees("'") {
                return Err(self.cursor.unexpected());
            }
            let (&[first], &[last]) = (&first?[..], &literals::literal(self.cursor)??[..]) else {
                return Err(mistake(start..self.cursor.at, msg!("import.no-set")));
            };
            return Ok(self.set(CharSet::from_ranges([literals::range(first, last, start, self.cursor)?])));
        }
        let characters = first.unwrap_or_else(|bad_escape| {
            self.remarks.push(*bad_escape.with_help(msg!("import.bad-escape-help")));
            vec![]
        });
        Ok(Element::Sequence(characters.into_iter().map(|c| self.set(CharSet::of([c]))).collect()))
    }
}
