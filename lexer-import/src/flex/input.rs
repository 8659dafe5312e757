//! The characters of a pattern. flex replaces `{name}` by text, so a definition is pushed in front of the rest.

use crate::cursor::Cursor;
use crate::rule_file::WrittenDefinition;
use lexer_core::DialectError;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::text::show::excerpt;
use std::ops::Range;

/// A definition that is being read.
struct Open<'a> {
    name: &'a str,
    /// How many characters are left when it ends.
    rest: usize,
}

pub struct Input<'a> {
    file: &'a str,
    /// Each with its offset in the file. The next one is last.
    pending: Vec<(usize, char)>,
    open: Vec<Open<'a>>,
    line_end: usize,
}

impl<'a> Input<'a> {
    pub fn rest_of_line(mut cursor: Cursor<'a>) -> Self {
        let start = cursor.at;
        cursor.take_while(|c| c != '\n');
        let mut input = Self { file: cursor.file, pending: vec![], open: vec![], line_end: cursor.at };
        input.push(start..cursor.at);
        input
    }

    fn push(&mut self, place: Range<usize>) {
        self.pending
            .extend(self.file[place.clone()].char_indices().rev().map(|(at, c)| (place.start + at, c)));
    }

    pub fn ahead(&self) -> impl Iterator<Item = char> {
        self.pending.iter().rev().map(|&(_, c)| c)
    }

    pub fn peek(&self) -> Option<char> {
        self.ahead().next()
    }

    /// The offset of the next character.
    pub fn at(&self) -> usize {
        self.pending.last().map_or(self.line_end, |&(at, _)| at)
    }

    pub fn cursor(&self) -> Cursor<'a> {
        Cursor { file: self.file, at: self.at() }
    }

    pub fn take(&mut self) -> Option<char> {
        self.pending.pop().map(|(_, c)| c)
    }

    pub fn sees(&self, text: &str) -> bool {
        self.ahead().take(text.len()).eq(text.chars())
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let is_next = self.sees(text);
        self.pending.truncate(self.pending.len() - if is_next { text.len() } else { 0 });
        is_next
    }

    /// At most `limit` characters.
    pub fn take_while(&mut self, limit: usize, test: impl Fn(char) -> bool) -> String {
        let taken: String = self.ahead().take(limit).take_while(|&c| test(c)).collect();
        self.pending.truncate(self.pending.len() - taken.chars().count());
        taken
    }

    pub fn unexpected(&self) -> Box<DialectError> {
        self.cursor().unexpected()
    }

    /// Puts a definition in place of its name, which stands at `used`.
    pub fn expand(
        &mut self,
        definition: &'a WrittenDefinition,
        used: Range<usize>,
        is_bare: bool,
    ) -> Result<()> {
        let (WrittenDefinition { name, place }, rest) = (definition, self.pending.len());
        self.open.retain(|open| open.rest <= rest);
        if self.open.iter().any(|open| open.name == name && open.rest < rest) {
            return Err(mistake(used, msg!("import.circular", name = excerpt(name))));
        }
        self.open.push(Open { name, rest });
        let text = &self.file[place.clone()];
        // An anchor would lose its meaning in parentheses.
        let is_bare = is_bare || text.starts_with('^') || text.ends_with('$');
        self.pending.extend((!is_bare).then_some((used.end - 1, ')')));
        self.push(place.clone());
        self.pending.extend((!is_bare).then_some((used.start, '(')));
        Ok(())
    }
}
