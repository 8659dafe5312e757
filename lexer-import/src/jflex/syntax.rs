//! JFlex's patterns, by recursive descent. Blanks and comments mean nothing in them.
//!
//! ```text
//! choice   = sequence {"|" sequence}
//! sequence = prefixed {prefixed}
//! prefixed = ("!" | "~") prefixed | atom {"*" | "+" | "?" | "{n,m}"}
//! atom     = character | "." | string | class | "{name}" | "(" choice ")"
//! ```

use super::characters::{braced_codes, character, named_class, sees_named_class, string};
use super::classes::ClassReader;
use super::expression::{Expression, MacroUse};
use super::spacing::{self, braced_name};
use crate::algebra::{Algebra, checked_count, joined};
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::{Odd, Oddity, separator_in};
use crate::tool::Tool;
use crate::unicode::{in_both_cases, set_of_codes};
use lexer_core::dialect_file::error::Result;
use lexer_core::msg;
use lexer_core::rules::CharSet;
use lexer_core::text::case::cases;

#[derive(Clone, Copy, PartialEq)]
pub enum Within {
    Rule,
    Macro,
}

pub struct Parser<'a, 'b> {
    /// After the last thing that was read.
    pub cursor: &'b mut Cursor<'a>,
    pub algebra: &'b mut Algebra,
    pub within: Within,
    /// It covers characters, strings and `\p{…}`, but nothing in brackets.
    pub ignores_case: bool,
    pub oddities: Vec<Oddity>,
}

fn line_ends() -> CharSet {
    CharSet::of(Tool::Jflex.line_ends().iter().copied())
}

/// `\R`
fn line_break<'a>() -> Expression<'a> {
    let windows = ['\r', '\n'].map(|c| Expression::set(CharSet::of([c])));
    Expression::Choice(vec![Expression::set(line_ends()), Expression::Sequence(windows.into())])
}

fn sees_count(cursor: Cursor) -> bool {
    let after_brace = cursor.rest().strip_prefix('{').map(|rest| rest.trim_start_matches(is_blank));
    after_brace.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

/// Whether a bar comes next that ends its line.
pub fn sees_last_bar(mut cursor: Cursor) -> bool {
    cursor.eat("|") && cursor.skip_blanks().is_at_line_end()
}

impl<'a> Parser<'a, '_> {
    /// At the next thing that means something.
    fn ahead(&self) -> Result<Cursor<'a>> {
        let mut ahead = *self.cursor;
        spacing::skip(&mut ahead)?;
        Ok(ahead)
    }

    fn eat(&mut self, text: &str) -> Result<bool> {
        let mut ahead = self.ahead()?;
        let is_next = ahead.eat(text);
        if is_next {
            *self.cursor = ahead;
        }
        Ok(is_next)
    }

    pub fn choice(&mut self, depth: usize) -> Result<Expression<'a>> {
        let mut choices = vec![self.sequence(depth)?];
        loop {
            // A bar at the end of a line goes on with a macro. In a rule, it stands for the next rule's action.
            let is_last = sees_last_bar(self.ahead()?);
            if (is_last && self.within == Within::Rule) || !self.eat("|")? {
                return Ok(joined(choices, Expression::Choice));
            }
            self.cursor.take_while(|c| is_last && c.is_ascii_whitespace());
            choices.push(self.sequence(depth)?);
        }
    }

    /// `/ pattern`, `$`, or both.
    pub fn lookahead(&mut self) -> Result<Option<Expression<'a>>> {
        let mut parts = vec![];
        if self.eat("/")? {
            parts.push(self.choice(0)?);
        }
        if self.eat("$")? {
            parts.push(line_break());
        }
        Ok((!parts.is_empty()).then(|| joined(parts, Expression::Sequence)))
    }

    fn sequence(&mut self, depth: usize) -> Result<Expression<'a>> {
        let mut parts = vec![self.prefixed(depth)?];
        while self.sees_part()? {
            parts.push(self.prefixed(depth)?);
        }
        Ok(joined(parts, Expression::Sequence))
    }

    fn sees_part(&self) -> Result<bool> {
        let mut ahead = *self.cursor;
        let is_on_new_line = spacing::skip(&mut ahead)?.contains('\n');
        Ok(match ahead.peek() {
            None | Some('|' | ')' | '/' | '$' | '^') => false,
            Some('{') => braced_name(&mut ahead).is_some(),
            Some('"' | '(' | '[' | '.' | '!' | '~' | '*' | '+' | '?') => true,
            _ if sees_named_class(ahead) || ahead.sees(r"\R") || ahead.sees(r"\u{") => true,
            // A plain character on a new line starts the next macro or option.
            _ => !is_on_new_line && !ahead.sees("<<EOF>>"),
        })
    }

    fn prefixed(&mut self, depth: usize) -> Result<Expression<'a>> {
        self.algebra.check_depth(depth)?;
        if !self.sees_part()? {
            self.cursor.skip_blanks();
            return Err(self.cursor.unexpected());
        }
        *self.cursor = self.ahead()?;
        if self.cursor.eat("!") {
            return Ok(Expression::Complement(Box::new(self.prefixed(depth + 1)?)));
        }
        if self.cursor.eat("~") {
            return Ok(Expression::UpTo(Box::new(self.prefixed(depth + 1)?)));
        }
        let (atom, mut counts) = (self.atom(depth)?, vec![]);
        while let Some(count) = self.repeat()? {
            counts.push(count);
        }
        Ok(if counts.is_empty() { atom } else { Expression::Repeat(Box::new(atom), counts) })
    }

    /// `*`, `+`, `?`, `{2}` or `{2,5}`, if one comes next.
    fn repeat(&mut self) -> Result<Option<(u32, Option<u32>)>> {
        let mut ahead = self.ahead()?;
        let count = match () {
            _ if ahead.eat("*") => (0, None),
            _ if ahead.eat("+") => (1, None),
            _ if ahead.eat("?") => (0, Some(1)),
            _ if sees_count(ahead) => count(&mut ahead)?,
            _ => return Ok(None),
        };
        *self.cursor = ahead;
        Ok(Some(count))
    }

    fn atom(&mut self, depth: usize) -> Result<Expression<'a>> {
        let start = self.cursor.at;
        if let Some(name) = braced_name(self.cursor) {
            return Ok(Expression::Macro(MacroUse { name, place: start..self.cursor.at }));
        }
        let codes = match self.cursor.peek() {
            _ if sees_named_class(*self.cursor) => {
                let set = self.named_class()?;
                self.algebra.grow(set.ranges().len())?;
                return Ok(Expression::set(set));
            }
            Some('[') => return self.class(depth),
            Some('(') => return self.group(depth),
            Some('.') => return self.dot(),
            _ if self.cursor.eat(r"\R") => return Ok(line_break()),
            Some(c @ ('*' | '+' | '?')) => {
                return Err(self.cursor.unexpected().with_help(msg!("import.quote-help", character = c)));
            }
            Some('"') => string(self.cursor)?,
            _ if self.cursor.sees(r"\u{") => braced_codes(self.cursor)?,
            _ => vec![character(self.cursor)?],
        };
        Ok(joined(codes.into_iter().map(|code| self.letter(code)).collect(), Expression::Sequence))
    }

    fn named_class(&mut self) -> Result<CharSet> {
        let is_negated = self.cursor.sees(r"\P");
        let has_cases = self.ignores_case && (is_negated || self.cursor.sees(r"\p"));
        let set = named_class(self.cursor)?;
        match (has_cases, is_negated) {
            (false, _) => Ok(set),
            (true, false) => in_both_cases(set, self.algebra),
            (true, true) => in_both_cases(set.negated(), self.algebra).map(CharSet::negated),
        }
    }

    fn letter(&self, code: u32) -> Expression<'a> {
        Expression::set(match char::from_u32(code) {
            Some(c) if self.ignores_case => CharSet::of(cases(c)),
            _ => set_of_codes([code]),
        })
    }

    fn group(&mut self, depth: usize) -> Result<Expression<'a>> {
        let opener = self.cursor.at;
        self.cursor.take();
        let inner = self.choice(depth + 1)?;
        if self.eat(")")? { Ok(inner) } else { Err(self.cursor.unclosed(opener..opener + 1)) }
    }

    fn dot(&mut self) -> Result<Expression<'a>> {
        let start = self.cursor.at;
        self.cursor.take();
        if !matches!(self.ahead()?.peek(), Some('*' | '+')) {
            self.oddities.push(Oddity { place: start..start + 1, what: Odd::Dot });
        }
        Ok(Expression::set(line_ends().negated()))
    }

    fn class(&mut self, depth: usize) -> Result<Expression<'a>> {
        let start = self.cursor.at;
        let class = ClassReader { cursor: self.cursor, algebra: self.algebra }.class(depth)?;
        let members = self.cursor.file[start + 1..self.cursor.at - 1].trim_start_matches('^');
        if let Some(separator) = separator_in(members) {
            self.oddities.push(Oddity { place: start..self.cursor.at, what: Odd::Separator(separator) });
        }
        Ok(Expression::Class(class))
    }
}

/// `{2}` or `{2,5}`. JFlex has no `{2,}`.
fn count(cursor: &mut Cursor) -> Result<(u32, Option<u32>)> {
    let start = cursor.at;
    let min = number_after("{", cursor)?;
    let max = if cursor.sees(",") { number_after(",", cursor)? } else { min };
    cursor.expect("}")?;
    checked_count(min, Some(max), start..cursor.at)
}

fn number_after(sign: &str, cursor: &mut Cursor) -> Result<u32> {
    cursor.expect(sign)?;
    cursor.skip_blanks();
    let digits = cursor.take_while(|c| c.is_ascii_digit());
    if digits.is_empty() {
        return Err(cursor.unexpected());
    }
    cursor.skip_blanks();
    Ok(digits.parse().unwrap_or(u32::MAX))
}
