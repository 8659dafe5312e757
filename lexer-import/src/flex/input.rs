//! The characters of a pattern. flex replaces `{name}` by text, so a definition is pushed in front of the rest.

use super::definitions::{Declared, is_name_character, starts_name};
use crate::algebra::Algebra;
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::undefined;
use lexer_core::DialectError;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;

/// A definition that is being read.
struct Open {
    /// The offset of its pattern.
    start: usize,
    /// How many characters are pending when it has ended.
    pending_after: usize,
}

pub struct Input<'a> {
    /// What the definitions have put in, with the offset of each character in the file. The next one is last.
    pending: Vec<(usize, char)>,
    /// What comes after that.
    rest: Cursor<'a>,
    open: Vec<Open>,
    pub declared: &'a Declared<'a>,
}

impl<'a> Input<'a> {
    pub fn new(rest: Cursor<'a>, declared: &'a Declared<'a>) -> Self {
        Self { pending: vec![], rest, open: vec![], declared }
    }

    /// It goes on past the end of the line.
    pub fn ahead(&self) -> impl Iterator<Item = char> {
        self.pending.iter().rev().map(|&(_, c)| c).chain(self.rest.rest().chars())
    }

    fn advance(&mut self, count: usize) {
        for _ in 0..count {
            if self.pending.pop().is_none() {
                self.rest.take();
            }
        }
    }

    /// `None` at the end of the line.
    pub fn peek(&self) -> Option<char> {
        self.ahead().next().filter(|&c| c != '\n')
    }

    /// The character after the next.
    pub fn peek_second(&self) -> Option<char> {
        self.ahead().nth(1).filter(|&c| c != '\n')
    }

    /// The offset of the next character.
    pub fn at(&self) -> usize {
        self.pending.last().map_or(self.rest.at, |&(at, _)| at)
    }

    pub fn cursor(&self) -> Cursor<'a> {
        Cursor { at: self.at(), ..self.rest }
    }

    pub fn take(&mut self) -> Option<char> {
        self.peek().inspect(|_| self.advance(1))
    }

    /// `text` is ASCII.
    pub fn sees(&self, text: &str) -> bool {
        self.ahead().take(text.len()).eq(text.chars())
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let is_next = self.sees(text);
        self.advance(if is_next { text.len() } else { 0 });
        is_next
    }

    pub fn take_at_most(&mut self, limit: usize, test: impl Fn(char) -> bool) -> String {
        let taken: String = self.ahead().take(limit).take_while(|&c| test(c)).collect();
        self.advance(taken.chars().count());
        taken
    }

    pub fn take_while(&mut self, test: impl Fn(char) -> bool) -> String {
        self.take_at_most(usize::MAX, test)
    }

    /// Moves over a comment, if one comes next. It may have several lines.
    pub fn skip_comment(&mut self, opener: &str, closer: &str) -> Result<bool> {
        let start = self.at();
        if !self.eat(opener) {
            return Ok(false);
        }
        while !self.eat(closer) {
            self.ahead().next().ok_or_else(|| self.unclosed(start))?;
            self.advance(1);
        }
        Ok(true)
    }

    pub fn unexpected(&self) -> Box<DialectError> {
        self.cursor().unexpected()
    }

    /// A refusal of the bracket or quote at `opener`.
    pub fn unclosed(&self, opener: usize) -> Box<DialectError> {
        self.rest.unclosed(opener..opener + 1)
    }

    pub fn is_in_definition(&self) -> bool {
        !self.pending.is_empty()
    }

    pub fn is_at_start_of_definition(&self) -> bool {
        self.open.last().is_some_and(|open| open.start == self.at())
    }

    /// If `{name}` comes next, puts its definition in its place. `is_in_context` says that a `/` has been read.
    pub fn expand(&mut self, is_in_context: bool, algebra: &mut Algebra) -> Result<bool> {
        if !self.sees("{") || !self.peek_second().is_some_and(starts_name) {
            return Ok(false);
        }
        self.open.retain(|open| open.pending_after < self.pending.len());
        let opener = self.at();
        self.take();
        let name = self.take_while(is_name_character);
        let closer = self.at();
        if !self.eat("}") {
            return Err(self.unclosed(opener));
        }
        // The braces can be in different places only if a definition ends in the middle of a name.
        let used = opener..closer.max(opener) + 1;
        let Some(place) = self.declared.definitions.get(name.as_str()) else {
            return Err(undefined(&name, used, self.declared.definitions.keys().copied()));
        };
        if self.open.iter().any(|open| open.start == place.start) {
            return Err(mistake(used, msg!("import.circular", name = excerpt(&name))));
        }
        self.open.push(Open { start: place.start, pending_after: self.pending.len() });
        algebra.check_depth(self.open.len())?;
        algebra.grow(place.len())?;

        let text = &self.rest.file[place.clone()];
        // An anchor would lose its meaning in parentheses.
        let has_anchor = text.starts_with('^') || text.ends_with('$');
        let ends_context = is_in_context && self.peek().is_none_or(is_blank);
        let has_parentheses = !has_anchor && !ends_context && !self.declared.compatibility.lex;
        self.pending.extend(has_parentheses.then_some((closer, ')')));
        self.pending.extend(text.char_indices().rev().map(|(at, c)| (place.start + at, c)));
        self.pending.extend(has_parentheses.then_some((opener, '(')));
        Ok(true)
    }
}
