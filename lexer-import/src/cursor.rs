//! A place in a rule file, from which its readers move on.

use lexer_core::DialectError;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::text::position::bom_len;
use lexer_core::text::show::character;
use std::ops::Range;

/// Enough characters to show where a pattern is.
const MAX_WORD: usize = 80;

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

    pub fn skip_blanks(&mut self) -> &mut Self {
        self.take_while(is_blank);
        self
    }

    pub fn is_at_line_end(&self) -> bool {
        self.peek().is_none_or(|c| c == '\n')
    }

    /// Moves over blanks, and stops before the line break.
    pub fn expect_line_end(&mut self) -> Result<()> {
        if self.skip_blanks().is_at_line_end() { Ok(()) } else { Err(self.unexpected()) }
    }

    pub fn is_at_line_start(&self) -> bool {
        self.file[..self.at].ends_with('\n')
    }

    /// Whether only blanks come before it on its line.
    pub fn is_first_on_line(&self) -> bool {
        self.file[..self.at].trim_end_matches(is_blank).ends_with('\n')
    }

    /// The place of what comes next, up to a blank. It stands for a pattern whose end is not known yet.
    pub fn next_word(&self) -> Range<usize> {
        let word = self.rest().chars().take(MAX_WORD).take_while(|c| !c.is_ascii_whitespace());
        self.at..self.at + word.map(char::len_utf8).sum::<usize>()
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

    /// Moves over a string or a character of C or Java, up to the end of its line at most. Tells whether it is closed.
    pub fn skip_quoted(&mut self) -> bool {
        let quote = self.take();
        while let Some(c) = self.peek().filter(|&c| c != '\n') {
            self.take();
            match c {
                '\\' => drop(self.take()),
                _ if Some(c) == quote => return true,
                _ => {}
            }
        }
        false
    }

    /// The Java between the brace that comes next and its partner.
    pub fn braced_code(&mut self) -> Result<&'a str> {
        let (start, mut depth) = (self.at, 0);
        loop {
            self.skip_blanks_and_comments();
            match self.peek() {
                Some('"' | '\'') => drop(self.skip_quoted()),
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
