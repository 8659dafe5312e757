//! JFlex's classes: `[a-z"+-"\d]`, `[^a]` and `[\w--\d]`.
//!
//! ```text
//! class   = "[" ["^"] [members [("&&" | "--" | "~~") ["^"] members]] "]"
//! members = ["-"] member {member}
//! member  = character ["-" character] | string | named class | class | "{name}"
//! ```

use super::characters::{character, named_class, sees_named_class, string};
use super::expression::{Class, MacroUse, Operator};
use super::spacing::braced_name;
use crate::algebra::Algebra;
use crate::cursor::Cursor;
use crate::unicode::{code_range, set_of_codes};
use lexer_core::dialect_file::error::Result;
use lexer_core::msg;
use lexer_core::rules::CharSet;

const OPERATORS: [(&str, Operator); 3] =
    [("&&", Operator::Intersection), ("--", Operator::Difference), ("~~", Operator::SymmetricDifference)];

pub struct ClassReader<'a, 'b> {
    pub cursor: &'b mut Cursor<'a>,
    pub algebra: &'b mut Algebra,
}

fn negated_if(is_negated: bool, class: Class) -> Class {
    if is_negated { Class::Negated(Box::new(class)) } else { class }
}

impl<'a> ClassReader<'a, '_> {
    pub fn class(&mut self, depth: usize) -> Result<Class<'a>> {
        self.algebra.check_depth(depth)?;
        let opener = self.cursor.at;
        self.cursor.expect("[")?;
        let is_negated = self.cursor.eat("^");
        if self.cursor.eat("]") {
            return Ok(negated_if(is_negated, Class::Union(vec![])));
        }
        let mut class = self.members(opener, depth)?;
        if let Some(&(_, operator)) = OPERATORS.iter().find(|(sign, _)| self.cursor.eat(sign)) {
            let other = negated_if(self.cursor.eat("^"), self.members(opener, depth)?);
            class = Class::Operation(Box::new(class), operator, Box::new(other));
        }
        self.cursor.expect("]")?;
        Ok(negated_if(is_negated, class))
    }

    /// Up to `]` or an operator.
    fn members(&mut self, opener: usize, depth: usize) -> Result<Class<'a>> {
        let mut members = vec![];
        if self.sees_dash() {
            self.cursor.take();
            members.push(Class::Set(CharSet::of(['-'])));
        }
        while !self.sees_end_of_members() {
            // Members side by side are a union already.
            if !self.cursor.eat("||") {
                members.push(self.member(opener, depth)?);
            }
        }
        if members.is_empty() { Err(self.cursor.unexpected()) } else { Ok(Class::Union(members)) }
    }

    fn sees_end_of_members(&self) -> bool {
        self.cursor.sees("]") || OPERATORS.iter().any(|(sign, _)| self.cursor.sees(sign))
    }

    /// Before `]` it is a character like any other.
    fn sees_dash(&self) -> bool {
        self.cursor.sees("-") && !self.cursor.sees("-]") && !self.cursor.sees("--")
    }

    fn member(&mut self, opener: usize, depth: usize) -> Result<Class<'a>> {
        let start = self.cursor.at;
        // JFlex takes the blanks before a named class as a part of it, so `[ \d]` has no space.
        let mut ahead = *self.cursor;
        self.algebra.grow(ahead.take_while(|c| c.is_ascii_whitespace()).len())?;
        if sees_named_class(ahead) {
            *self.cursor = ahead;
            let set = named_class(self.cursor)?;
            self.algebra.grow(set.ranges().len())?;
            return Ok(Class::Set(set));
        }
        if let Some(name) = braced_name(self.cursor) {
            return Ok(Class::Macro(MacroUse { name, place: start..self.cursor.at }));
        }
        match self.cursor.peek() {
            Some('[') => self.class(depth + 1),
            Some('"') => Ok(Class::Set(set_of_codes(string(self.cursor)?))),
            _ => self.range(opener).map(Class::Set),
        }
    }

    fn range(&mut self, opener: usize) -> Result<CharSet> {
        let start = self.cursor.at;
        let first = self.end_of_range(opener)?;
        if !self.sees_dash() {
            return Ok(set_of_codes([first]));
        }
        self.cursor.take();
        let last = self.end_of_range(opener)?;
        code_range(first, last, start..self.cursor.at)
            .map_err(|error| error.with_help(msg!("import.dash-help")))
    }

    fn end_of_range(&mut self, opener: usize) -> Result<u32> {
        match self.cursor.peek() {
            None | Some('\n') => Err(self.cursor.unclosed(opener..opener + 1)),
            Some('^') => Err(self.cursor.unexpected().with_help(msg!("import.quote-help", character = '^'))),
            Some(c)
                if "[\"".contains(c)
                    || self.sees_dash()
                    || self.sees_end_of_members()
                    || sees_named_class(*self.cursor) =>
            {
                Err(self.cursor.unexpected().with_help(msg!("import.dash-help")))
            }
            _ => character(self.cursor),
        }
    }
}
