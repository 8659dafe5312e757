//! A place in a rule file, from which its readers move on.

use lexer_core::DialectError;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::text::position::bom_len;
use lexer_core::text::show::character;
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub file: &'a str,
    pub at: usize,
}

pub fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t')
}

impl<'a> Cursor<'a> {
    pub fn new(file: &'a str) -> Self {
        Self { file, at: bom_len(file) }
    }

    pub fn rest(&self) -> &'a str {
        &self.file[self.at..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn sees(&self, text: &str) -> bool {
        self.rest().starts_with(text)
    }

    pub fn take(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.at += c.len_utf8();
        Some(c)
    }

    /// Moves over `text` if it comes next.
    pub fn eat(&mut self, text: &str) -> bool {
        let is_next = self.sees(text);
        self.at += if is_next { text.len() } else { 0 };
        is_next
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { Err(self.refusal(msg!("import.expected", text = text))) }
    }

    pub fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !test(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// Empty if no name comes next.
    pub fn name(&mut self) -> &'a str {
        self.take_while(|c| c.is_alphanumeric() || c == '_')
    }

    /// Without the line break, which it moves over.
    pub fn rest_of_line(&mut self) -> &'a str {
        let line = self.take_while(|c| c != '\n');
        self.take();
        line
    }

    /// The text up to `closer`, which it moves over. What is left open is refused at `opener`.
    pub fn up_to(&mut self, closer: &str, opener: Range<usize>) -> Result<&'a str> {
        let (inside, _) = self.rest().split_once(closer).ok_or_else(|| self.unclosed(opener))?;
        self.at += inside.len() + closer.len();
        Ok(inside)
    }

    /// Comments as in Java. One that is never closed stays.
    pub fn skip_blanks_and_comments(&mut self) {
        loop {
            self.take_while(|c| c.is_ascii_whitespace());
            match self.rest().strip_prefix("/*").and_then(|rest| rest.find("*/")) {
                Some(length) => self.at += length + "/**/".len(),
                None if self.sees("//") => drop(self.rest_of_line()),
                None => return,
            }
        }
    }

    /// Moves over a string or a character of C or Java, up to the end of its line at most.
    pub fn skip_quoted(&mut self) {
        let quote = self.take();
        while let Some(c) = self.peek().filter(|&c| c != '\n') {
            self.take();
            match c {
                '\\' => drop(self.take()),
                _ if Some(c) == quote => return,
                _ => {}
            }
        }
    }

    /// The Java between the brace that comes next and its partner.
    pub fn braced_code(&mut self) -> Result<&'a str> {
        let (start, mut depth) = (self.at, 0);
        loop {
            self.skip_blanks_and_comments();
            match self.peek() {
                Some('"' | '\'') => self.skip_quoted(),
                Some(c) if !self.sees("/*") => {
                    self.take();
                    depth += i32::from(c == '{') - i32::from(c == '}');
                }
                _ => return Err(self.unclosed(start..start + 1)),
            }
            if depth == 0 {
                return Ok(&self.file[start + 1..self.at - 1]);
            }
        }
    }

    /// A refusal at the next character.
    pub fn refusal(&self, message: Message) -> Box<DialectError> {
        mistake(self.at..self.at + self.peek().map_or(0, char::len_utf8), message)
    }

    pub fn unexpected(&self) -> Box<DialectError> {
        self.refusal(match self.peek() {
            Some('\n') => msg!("import.early-line-end"),
            Some(c) => msg!("import.unexpected", character = character(c)),
            None => msg!("import.early-end"),
        })
    }

    pub fn unclosed(&self, opener: Range<usize>) -> Box<DialectError> {
        mistake(opener.clone(), msg!("import.unclosed", text = self.file[opener]))
    }
}
