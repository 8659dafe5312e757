//! flex's patterns, by recursive descent.
//!
//! ```text
//! rule     = ["^"] choice ["/" choice | "$"]
//! choice   = sequence {"|" sequence}
//! sequence = repeat {repeat}
//! repeat   = atom {"*" | "+" | "?" | "{n,m}"}
//! atom     = character | "." | string | class | "(" choice ")" | "(?flags:" choice ")"
//! ```

use super::characters::{Noticed, Unit, other_case, units};
use super::classes::ClassReader;
use super::input::Input;
use crate::algebra::{Algebra, checked_count, joined, one_of};
use crate::cursor::is_blank;
use crate::rule_file::{Odd, Oddity};
use lexer_core::DialectError;
use lexer_core::dialect_file::error::Result;
use lexer_core::msg;
use lexer_core::rules::{CharSet, Pattern};

pub struct Parsed {
    pub at_line_start: bool,
    pub pattern: Pattern,
    pub context: Option<Pattern>,
    /// Whether the context is that of `$`.
    pub has_dollar: bool,
    /// The offset after it.
    pub end: usize,
    pub noticed: Noticed,
}

/// `(?isx:`
#[derive(Clone, Copy, Default)]
struct Flags {
    ignores_case: bool,
    dot_is_all: bool,
    skips_blanks: bool,
}

struct Parser<'a> {
    input: Input<'a>,
    algebra: &'a mut Algebra,
    unit: Unit,
    flags: Flags,
    depth: usize,
    is_in_context: bool,
    noticed: Noticed,
}

pub fn parse(input: Input, ignores_case: bool, unit: Unit, algebra: &mut Algebra) -> Result<Parsed> {
    let flags = Flags { ignores_case, ..Flags::default() };
    Parser { input, algebra, unit, flags, depth: 0, is_in_context: false, noticed: Noticed::default() }.rule()
}

impl Parser<'_> {
    fn rule(mut self) -> Result<Parsed> {
        self.prepare()?;
        let at_line_start = self.input.eat("^");
        let pattern = self.choice()?;
        self.is_in_context = self.input.eat("/");
        let context = if self.is_in_context {
            Some(self.choice()?)
        } else {
            self.input.eat("$").then(|| Pattern::literal("\n"))
        };
        // A blank in a definition would make the rest of it the action.
        if self.input.peek().is_some_and(|c| !is_blank(c)) || self.input.is_in_definition() {
            return Err(self.misplaced());
        }
        let has_dollar = context.is_some() && !self.is_in_context;
        Ok(Parsed {
            at_line_start,
            pattern,
            context,
            has_dollar,
            end: self.input.at(),
            noticed: self.noticed,
        })
    }

    fn misplaced(&self) -> Box<DialectError> {
        let error = self.input.unexpected();
        match self.input.peek() {
            None => error,
            Some(c) if is_blank(c) => error.with_help(msg!("import.blank-help")),
            Some(c) => error.with_help(msg!("import.quote-help", character = c)),
        }
    }

    fn has_older_notation(&self) -> bool {
        self.input.declared.compatibility.is_any()
    }

    /// Replaces each `{name}` that comes next, and passes over what means nothing.
    fn prepare(&mut self) -> Result<()> {
        loop {
            if self.flags.skips_blanks {
                self.input.take_while(|c| is_blank(c) || c == '\n');
            }
            let has_moved = (self.flags.skips_blanks && self.input.skip_comment("/*", "*/")?)
                || (!self.has_older_notation() && self.input.skip_comment("(?#", ")")?)
                || self.input.expand(self.is_in_context && !self.flags.skips_blanks, self.algebra)?;
            if !has_moved {
                return Ok(());
            }
        }
    }

    fn choice(&mut self) -> Result<Pattern> {
        let mut choices = vec![self.sequence()?];
        while self.input.eat("|") {
            choices.push(self.sequence()?);
        }
        Ok(joined(choices, Pattern::Choice))
    }

    fn sequence(&mut self) -> Result<Pattern> {
        let mut parts = vec![];
        self.prepare()?;
        while !self.sees_end_of_sequence() {
            if self.has_older_notation() && self.sees_count() && !parts.is_empty() {
                let (min, max) = self.count()?;
                parts = vec![self.algebra.repeat(Pattern::Sequence(parts), min, max)?];
                self.prepare()?;
                continue;
            }
            // Of a character of several bytes, only the last is repeated.
            parts.extend(self.atom()?);
            let last = parts.pop().map(|last| self.repeats(last)).transpose()?;
            parts.extend(last);
        }
        if parts.is_empty() { Err(self.misplaced()) } else { Ok(joined(parts, Pattern::Sequence)) }
    }

    fn sees_end_of_sequence(&self) -> bool {
        match self.input.peek() {
            // Anywhere but at the end of the pattern, it is a character like any other.
            Some('$') => self.input.peek_second().is_none_or(is_blank),
            next => next.is_none_or(|c| is_blank(c) || "|)/".contains(c)),
        }
    }

    fn repeats(&mut self, mut pattern: Pattern) -> Result<Pattern> {
        loop {
            self.prepare()?;
            let (min, max) = match () {
                _ if self.input.eat("*") => (0, None),
                _ if self.input.eat("+") => (1, None),
                _ if self.input.eat("?") => (0, Some(1)),
                _ if self.sees_count() && !self.has_older_notation() => self.count()?,
                _ => return Ok(pattern),
            };
            pattern = self.algebra.repeat(pattern, min, max)?;
        }
    }

    fn sees_count(&self) -> bool {
        self.input.sees("{") && self.input.peek_second().is_some_and(|c| c.is_ascii_digit())
    }

    /// `{2}`, `{2,}` or `{2,5}`.
    fn count(&mut self) -> Result<(u32, Option<u32>)> {
        let start = self.input.at();
        self.input.take();
        let min = self.number().unwrap_or(0);
        let max = if self.input.eat(",") { self.number() } else { Some(min) };
        if !self.input.eat("}") {
            return Err(self.input.unexpected());
        }
        checked_count(min, max, start..start + 1)
    }

    fn number(&mut self) -> Option<u32> {
        let digits = self.input.take_while(|c| c.is_ascii_digit());
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(u32::MAX))
    }

    /// One pattern, or one for each byte of a character.
    fn atom(&mut self) -> Result<Vec<Pattern>> {
        let atom = match self.input.peek() {
            Some('(') => self.group()?,
            Some('[') => self.class()?,
            Some('"') => self.string()?,
            Some('.') => self.dot(),
            Some('*' | '+' | '?' | '{' | '}') => return Err(self.misplaced()),
            // There it is always the anchor, which must come first.
            Some('^') if self.input.is_at_start_of_definition() => return Err(self.misplaced()),
            _ if self.input.sees("<<EOF>>") => return Err(self.misplaced()),
            _ => return self.character().ok_or_else(|| self.input.unexpected()),
        };
        Ok(vec![atom])
    }

    fn character(&mut self) -> Option<Vec<Pattern>> {
        let units = units(&mut self.input, self.unit, &mut self.noticed)?;
        let pattern = |c| if self.flags.ignores_case { one_of([c, other_case(c)]) } else { one_of([c]) };
        Some(units.into_iter().map(pattern).collect())
    }

    fn dot(&mut self) -> Pattern {
        let start = self.input.at();
        self.input.take();
        if !matches!(self.input.peek(), Some('*' | '+')) {
            self.noticed.oddities.push(Oddity { place: start..start + 1, what: Odd::Dot });
        }
        if self.flags.dot_is_all {
            Pattern::any_character()
        } else {
            Pattern::Set(CharSet::of(['\n']).negated())
        }
    }

    fn class(&mut self) -> Result<Pattern> {
        let Self { input, noticed, unit, flags, .. } = self;
        ClassReader { input, noticed, unit: *unit, ignores_case: flags.ignores_case }.read().map(Pattern::Set)
    }

    fn string(&mut self) -> Result<Pattern> {
        let (opener, mut parts) = (self.input.at(), vec![]);
        self.input.take();
        while !self.input.eat("\"") {
            parts.extend(self.character().ok_or_else(|| self.input.unclosed(opener))?);
        }
        Ok(joined(parts, Pattern::Sequence))
    }

    fn group(&mut self) -> Result<Pattern> {
        let (opener, outer_flags) = (self.input.at(), self.flags);
        self.input.take();
        if !self.has_older_notation() && self.input.eat("?") {
            self.read_flags()?;
        }
        self.depth += 1;
        self.algebra.check_depth(self.depth)?;
        let inner = self.choice()?;
        self.depth -= 1;
        self.flags = outer_flags;
        match self.input.peek() {
            _ if self.input.eat(")") => Ok(inner),
            None => Err(self.input.unclosed(opener)),
            Some(_) => Err(self.misplaced()),
        }
    }

    /// `is-x:`
    fn read_flags(&mut self) -> Result<()> {
        let mut is_on = true;
        while !self.input.eat(":") {
            match self.input.peek() {
                Some('i' | 'I') => self.flags.ignores_case = is_on,
                Some('s' | 'S') => self.flags.dot_is_all = is_on,
                Some('x' | 'X') => self.flags.skips_blanks = is_on,
                Some('-') if is_on => is_on = false,
                _ => return Err(self.input.unexpected()),
            }
            self.input.take();
        }
        Ok(())
    }
}
