//! JFlex's patterns, by recursive descent. Blanks and comments mean nothing in them.
//!
//! ```text
//! choice   = sequence {"|" sequence}
//! sequence = prefixed {prefixed}
//! prefixed = ("!" | "~") prefixed | atom {"*" | "+" | "?" | "{n,m}"}
//! atom     = character | "." | string | class | "{name}" | "(" choice ")"
//! ```

use super::classes::{character, named_class};
use crate::algebra::{Algebra, MAX_COUNT, joined, one_of};
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::{Odd, Oddity, RuleFile, separator_in};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::rules::{CharSet, Pattern};
use lexer_core::text::case::cases;
use lexer_core::text::show::{self, excerpt};

#[derive(Clone, Copy, PartialEq)]
pub enum Within {
    Rule,
    /// A macro where it is used.
    Macro,
    /// A macro where it is declared. The macros that it uses are not looked up.
    Declaration,
}

pub struct Parser<'a> {
    /// After the last thing that was read.
    pub cursor: Cursor<'a>,
    pub oddities: Vec<Oddity>,
    within: Within,
    file: &'a RuleFile,
    algebra: &'a mut Algebra,
    /// The macros that are being read.
    open: Vec<&'a str>,
    depth: usize,
}

/// The name in `{ name }`, and the offset after the brace.
pub fn macro_name(mut cursor: Cursor<'_>) -> Option<(&str, usize)> {
    cursor.eat("{").then(|| cursor.take_while(is_blank))?;
    let name = Some(cursor.name()).filter(|name| name.starts_with(|c: char| !c.is_ascii_digit()))?;
    cursor.take_while(is_blank);
    cursor.eat("}").then_some((name, cursor.at))
}

fn starts_count(cursor: Cursor) -> bool {
    let after = cursor.rest().strip_prefix('{').map(|rest| rest.trim_start_matches(is_blank));
    after.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

impl<'a> Parser<'a> {
    pub fn new(cursor: Cursor<'a>, within: Within, file: &'a RuleFile, algebra: &'a mut Algebra) -> Self {
        Self { cursor, oddities: vec![], within, file, algebra, open: vec![], depth: 0 }
    }

    /// At the next thing that means something.
    fn ahead(&self) -> Cursor<'a> {
        let mut ahead = self.cursor;
        ahead.skip_blanks_and_comments();
        ahead
    }

    fn eat(&mut self, text: &str) -> bool {
        let mut ahead = self.ahead();
        ahead.eat(text).then(|| self.cursor = ahead).is_some()
    }

    pub fn choice(&mut self) -> Result<Pattern> {
        let mut choices = vec![self.sequence(false)?];
        loop {
            // In a rule, a bar that ends its line stands for the next rule's action.
            let after_bar =
                self.ahead().rest().strip_prefix('|').map(|rest| rest.trim_start_matches(is_blank));
            if after_bar.is_none_or(|rest| self.within == Within::Rule && rest.starts_with('\n')) {
                return Ok(joined(choices, Pattern::Choice));
            }
            self.eat("|");
            choices.push(self.sequence(true)?);
        }
    }

    /// `/ pattern` or `$`.
    pub fn context(&mut self) -> Result<Option<Pattern>> {
        let context = self.eat("/").then(|| self.choice()).transpose()?;
        let line_break = self.eat("$").then(|| self.line_break());
        let parts = Vec::from_iter(context.into_iter().chain(line_break));
        Ok((!parts.is_empty()).then(|| joined(parts, Pattern::Sequence)))
    }

    fn line_break(&self) -> Pattern {
        Pattern::Choice(vec![Pattern::literal("\r\n"), one_of(self.file.tool.line_ends().iter().copied())])
    }

    fn sequence(&mut self, follows_bar: bool) -> Result<Pattern> {
        let mut parts = vec![];
        loop {
            let ahead = self.ahead();
            let is_new_line = self.cursor.file[self.cursor.at..ahead.at].contains('\n');
            let goes_on = match ahead.peek() {
                None | Some('|' | ')' | '/' | '$' | '^') => false,
                Some('{') => macro_name(ahead).is_some(),
                Some('"' | '(' | '[' | '.' | '!' | '~' | '*' | '+' | '?') => true,
                // A plain character on a new line starts the next macro or option.
                Some(_) => !is_new_line || (follows_bar && parts.is_empty()),
            };
            if !goes_on {
                return if parts.is_empty() {
                    Err(ahead.unexpected())
                } else {
                    Ok(joined(parts, Pattern::Sequence))
                };
            }
            parts.push(self.deeper(Self::prefixed)?);
        }
    }

    fn deeper<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        self.algebra.check_depth(self.depth)?;
        let inner = read(self)?;
        self.depth -= 1;
        Ok(inner)
    }

    fn prefixed(&mut self) -> Result<Pattern> {
        let is_complement = self.eat("!");
        if is_complement || self.eat("~") {
            let inner = self.deeper(Self::prefixed)?;
            return match self.within {
                Within::Declaration => Ok(inner),
                _ if is_complement => self.algebra.complement(&inner),
                _ => self.algebra.up_to(inner),
            };
        }
        self.cursor = self.ahead();
        let mut pattern = self.atom()?;
        for depth in self.depth.. {
            self.algebra.check_depth(depth)?;
            let (min, max) = match () {
                _ if self.eat("*") => (0, None),
                _ if self.eat("+") => (1, None),
                _ if self.eat("?") => (0, Some(1)),
                _ if starts_count(self.ahead()) => self.count()?,
                _ => break,
            };
            pattern = pattern.repeat(min, max);
        }
        Ok(pattern)
    }

    /// `{2}` or `{2,5}`.
    fn count(&mut self) -> Result<(u32, Option<u32>)> {
        let start = self.ahead().at;
        let mut number = |before: &str| {
            self.eat(before).then(|| self.cursor.take_while(is_blank))?;
            Some(self.cursor.take_while(|c| c.is_ascii_digit()).parse().unwrap_or(u32::MAX))
        };
        let min = number("{").unwrap_or(0);
        let max = number(",").unwrap_or(min);
        if !self.eat("}") || max == 0 || max < min || max > MAX_COUNT {
            return Err(mistake(start..self.cursor.at, msg!("import.bad-count", limit = MAX_COUNT)));
        }
        Ok((min, Some(max)))
    }

    fn atom(&mut self) -> Result<Pattern> {
        let start = self.cursor.at;
        if let Some(set) = named_class(&mut self.cursor)? {
            self.algebra.grow(set.ranges().len())?;
            return Ok(Pattern::Set(set));
        }
        match self.cursor.peek() {
            Some('[') => self.class().map(Pattern::Set),
            Some('"') => {
                Ok(joined(self.string()?.into_iter().map(|c| self.letter(c)).collect(), Pattern::Sequence))
            }
            Some('{') => self.used_macro(),
            _ if self.cursor.eat("(") => {
                let inner = self.choice()?;
                if self.eat(")") { Ok(inner) } else { Err(self.cursor.unclosed(start..start + 1)) }
            }
            _ if self.cursor.eat(".") => {
                if !matches!(self.ahead().peek(), Some('*' | '+')) {
                    self.oddities.push(Oddity { place: start..start + 1, what: Odd::Dot });
                }
                Ok(Pattern::Set(CharSet::of(self.file.tool.line_ends().iter().copied()).negated()))
            }
            _ if self.cursor.eat("\\R") => Ok(self.line_break()),
            Some(c @ ('*' | '+' | '?' | '|' | ')' | '/' | '$' | '^')) => {
                Err(self.cursor.unexpected().with_help(msg!("import.quote-help", character = c)))
            }
            _ => character(&mut self.cursor).map(|c| self.letter(c)).ok_or_else(|| self.cursor.unexpected()),
        }
    }

    /// Ignoring case covers characters and strings, but no class.
    fn letter(&self, c: char) -> Pattern {
        one_of(if self.file.ignores_case { cases(c) } else { vec![c] })
    }

    fn string(&mut self) -> Result<Vec<char>> {
        let (start, mut characters) = (self.cursor.at, vec![]);
        self.cursor.take();
        while !self.cursor.eat("\"") {
            characters
                .push(character(&mut self.cursor).ok_or_else(|| self.cursor.unclosed(start..start + 1))?);
        }
        Ok(characters)
    }

    fn used_macro(&mut self) -> Result<Pattern> {
        let (name, end) = macro_name(self.cursor).ok_or_else(|| self.cursor.unexpected())?;
        let (used, definitions) = (self.cursor.at..end, &self.file.definitions);
        self.cursor.at = end;
        if self.within == Within::Declaration {
            return Ok(one_of([]));
        }
        let Some(definition) = definitions.iter().find(|known| known.name == name) else {
            let known = Vec::from_iter(definitions.iter().map(|known| known.name.as_str()));
            return Err(
                mistake(used, msg!("import.undefined", name = excerpt(name))).suggesting(name, &known)
            );
        };
        if self.open.contains(&name) {
            return Err(mistake(used, msg!("import.circular", name = excerpt(name))));
        }
        self.algebra.grow(definition.place.len())?;
        let outer = (self.cursor, self.within);
        self.cursor = Cursor { at: definition.place.start, ..self.cursor };
        self.within = Within::Macro;
        self.open.push(name);
        let pattern = self.choice()?;
        self.open.pop();
        (self.cursor, self.within) = outer;
        Ok(pattern)
    }

    /// `[a-z"+-"\d]`, `[^a]`, or `[\w--\d]` and the like with `&&`, `||` and `~~`.
    fn class(&mut self) -> Result<CharSet> {
        let start = self.cursor.at;
        self.cursor.take();
        let is_negated = self.cursor.eat("^");
        let first = self.cursor.at;
        let mut set = self.members(start)?;
        while !self.cursor.eat("]") {
            let operator = self.cursor.take();
            self.cursor.take();
            let other = self.members(start)?;
            set = match operator {
                Some('&') => set.within(&other),
                Some('-') => set.without(&other),
                Some('|') => set.with(&other),
                _ => set.clone().with(&other).without(&set.within(&other)),
            };
        }
        let separator = separator_in(&self.cursor.file[first..self.cursor.at - 1]);
        self.oddities
            .extend(separator.map(|c| Oddity { place: start..self.cursor.at, what: Odd::Separator(c) }));
        Ok(if is_negated { set.negated() } else { set })
    }

    /// Up to `]` or an operator, in the class that opens at `start`.
    fn members(&mut self, start: usize) -> Result<CharSet> {
        let mut ranges = vec![];
        while !["]", "&&", "--", "||", "~~"].iter().any(|end| self.cursor.sees(end)) {
            let at = self.cursor.at;
            let set = match self.cursor.peek() {
                Some('"') => Some(CharSet::of(self.string()?)),
                // As from JFlex 1.8 on.
                Some('{') if macro_name(self.cursor).is_some() => match self.deeper(Self::used_macro)? {
                    Pattern::Set(set) => Some(set),
                    _ => return Err(mistake(at..self.cursor.at, msg!("import.no-set"))),
                },
                next => match named_class(&mut self.cursor)? {
                    None if next == Some('[') => Some(self.deeper(Self::class)?),
                    named => named,
                },
            };
            match set {
                Some(set) => ranges.extend(set.ranges()),
                None => ranges.push(self.range(start)?),
            }
        }
        self.algebra.grow(ranges.len())?;
        Ok(CharSet::from_ranges(ranges))
    }

    fn range(&mut self, start: usize) -> Result<(char, char)> {
        let (at, cursor) = (self.cursor.at, &mut self.cursor);
        let member = |cursor: &mut Cursor| character(cursor).ok_or_else(|| cursor.unclosed(start..start + 1));
        let first = member(cursor)?;
        let last =
            if !cursor.sees("-]") && !cursor.sees("--") && cursor.eat("-") { member(cursor)? } else { first };
        if first > last {
            let message =
                msg!("import.backward-range", first = show::character(first), last = show::character(last));
            return Err(mistake(at..cursor.at, message).with_help(msg!("import.dash-help")));
        }
        Ok((first, last))
    }
}
