//! flex's patterns, by recursive descent.
//!
//! ```text
//! rule     = ["^"] choice ["/" choice | "$"]
//! choice   = sequence {"|" sequence}
//! sequence = repeat {repeat}
//! repeat   = atom {"*" | "+" | "?" | "{n,m}"}
//! atom     = character | "." | string | class | "(" choice ")" | "(?flags:" choice ")"
//! ```

pub use super::classes::Unit;
use super::classes::{class, escaped_byte, other_case};
use super::definitions::is_name_character;
use super::input::Input;
use crate::algebra::{Algebra, MAX_COUNT, joined, one_of};
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::{Odd, Oddity, RuleFile, WrittenDefinition, separator_in};
use lexer_core::DialectError;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::msg;
use lexer_core::rules::{CharSet, Pattern};
use lexer_core::text::show::excerpt;

pub struct Parsed {
    pub at_line_start: bool,
    pub pattern: Pattern,
    pub context: Option<Pattern>,
    /// The offset after it.
    pub end: usize,
    pub oddities: Vec<Oddity>,
    /// Whether it has an escape such as `\x80`, whose author knows of bytes.
    pub names_bytes: bool,
}

#[derive(Clone, Copy, Default)]
struct Flags {
    ignores_case: bool,
    dot_is_all: bool,
    skips_blanks: bool,
}

struct Parser<'a> {
    input: Input<'a>,
    definitions: &'a [WrittenDefinition],
    algebra: &'a mut Algebra,
    unit: Unit,
    flags: Flags,
    depth: usize,
    is_in_context: bool,
    oddities: Vec<Oddity>,
    names_bytes: bool,
}

pub fn parse(cursor: Cursor, file: &RuleFile, unit: Unit, algebra: &mut Algebra) -> Result<Parsed> {
    algebra.place = cursor.at..cursor.at + cursor.rest().find(char::is_whitespace).unwrap_or(0);
    let mut parser = Parser {
        input: Input::rest_of_line(cursor),
        definitions: &file.definitions,
        algebra,
        unit,
        flags: Flags { ignores_case: file.ignores_case, ..Flags::default() },
        depth: 0,
        is_in_context: false,
        oddities: vec![],
        names_bytes: false,
    };
    parser.expand()?;
    let at_line_start = parser.input.eat("^");
    let pattern = parser.choice()?;
    parser.is_in_context = parser.input.eat("/");
    let context = if parser.is_in_context {
        Some(parser.choice()?)
    } else {
        parser.input.eat("$").then(|| Pattern::literal("\n"))
    };
    if parser.input.peek().is_some_and(|c| !is_blank(c)) {
        return Err(parser.misplaced());
    }
    // A definition without parentheses can end the pattern too, and then the rest of it is the action.
    let end = Some(parser.input.at()).filter(|&end| end > cursor.at).ok_or_else(|| parser.misplaced())?;
    let Parser { oddities, names_bytes, .. } = parser;
    Ok(Parsed { at_line_start, pattern, context, end, oddities, names_bytes })
}

impl Parser<'_> {
    fn misplaced(&self) -> Box<DialectError> {
        let error = self.input.unexpected();
        match self.input.peek() {
            None => error,
            Some(c) if is_blank(c) => error.with_help(msg!("import.blank-help")),
            Some(c) => error.with_help(msg!("import.quote-help", character = c)),
        }
    }

    /// Replaces each `{name}` that comes next, and passes over what means nothing.
    fn expand(&mut self) -> Result<()> {
        loop {
            if self.flags.skips_blanks {
                self.input.take_while(usize::MAX, is_blank);
            }
            if self.input.eat("(?#") {
                self.input.take_while(usize::MAX, |c| c != ')');
                self.input.take();
                continue;
            }
            let starts_name = self.input.ahead().nth(1).is_some_and(|c| c.is_ascii_alphabetic() || c == '_');
            let start = self.input.at();
            if !starts_name || !self.input.eat("{") {
                return Ok(());
            }
            let name = self.input.take_while(usize::MAX, is_name_character);
            let used = start..self.input.at() + 1;
            if !self.input.eat("}") {
                return Err(self.input.cursor().unclosed(start..start + 1));
            }
            let Some(definition) = self.definitions.iter().find(|known| known.name == name) else {
                let known = Vec::from_iter(self.definitions.iter().map(|known| known.name.as_str()));
                return Err(
                    mistake(used, msg!("import.undefined", name = excerpt(&name))).suggesting(&name, &known)
                );
            };
            if self.unit == Unit::Bytes {
                self.algebra.grow(definition.place.len())?;
            }
            let ends_context = self.is_in_context && self.input.peek().is_none_or(is_blank);
            self.input.expand(definition, used, ends_context)?;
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
        loop {
            self.expand()?;
            let is_line_end = self.input.sees("$") && self.input.ahead().nth(1).is_none_or(is_blank);
            if is_line_end || self.input.peek().is_none_or(|c| is_blank(c) || "|)/".contains(c)) {
                return if parts.is_empty() {
                    Err(self.misplaced())
                } else {
                    Ok(joined(parts, Pattern::Sequence))
                };
            }
            // Of a character of several bytes, only the last is repeated.
            let mut atoms = self.atom()?;
            let last = atoms.pop().map(|last| self.repeats(last)).transpose()?;
            parts.extend(atoms.into_iter().chain(last));
        }
    }

    fn repeats(&mut self, mut pattern: Pattern) -> Result<Pattern> {
        for depth in self.depth.. {
            self.algebra.check_depth(depth)?;
            self.expand()?;
            let has_count = self.input.ahead().nth(1).is_some_and(|c| c.is_ascii_digit());
            let (min, max) = match self.input.peek() {
                Some('*') => (0, None),
                Some('+') => (1, None),
                Some('?') => (0, Some(1)),
                Some('{') if has_count => self.count()?,
                _ => break,
            };
            self.input.take();
            pattern = pattern.repeat(min, max);
        }
        Ok(pattern)
    }

    /// `{2}`, `{2,}` or `{2,5}`. Stops at the `}`.
    fn count(&mut self) -> Result<(u32, Option<u32>)> {
        let start = self.input.at();
        self.input.take();
        let number = |input: &mut Input| {
            let digits = input.take_while(usize::MAX, |c| c.is_ascii_digit());
            (!digits.is_empty()).then(|| digits.parse().unwrap_or(u32::MAX))
        };
        let min = number(&mut self.input).unwrap_or(0);
        let max = if self.input.eat(",") { number(&mut self.input) } else { Some(min) };
        match max.unwrap_or(min) {
            _ if !self.input.sees("}") => Err(self.input.unexpected()),
            most if most == 0 || most < min || most > MAX_COUNT => {
                Err(mistake(start..start + 1, msg!("import.bad-count", limit = MAX_COUNT)))
            }
            _ => Ok((min, max)),
        }
    }

    /// One pattern, or one for each byte of a character.
    fn atom(&mut self) -> Result<Vec<Pattern>> {
        let start = self.input.at();
        Ok(vec![match self.input.peek() {
            Some('(') => self.group()?,
            Some('[') => Pattern::Set(self.classes()?),
            Some('"') => self.string()?,
            Some('.') => {
                self.input.take();
                if !matches!(self.input.peek(), Some('*' | '+')) {
                    self.oddities.push(Oddity { place: start..start + 1, what: Odd::Dot });
                }
                Pattern::Set(CharSet::of((!self.flags.dot_is_all).then_some('\n')).negated())
            }
            Some('*' | '+' | '?' | '{' | '}') => return Err(self.misplaced()),
            _ => return self.character().ok_or_else(|| self.input.unexpected()),
        }])
    }

    fn character(&mut self) -> Option<Vec<Pattern>> {
        let units = units(&mut self.input, self.unit, &mut self.oddities, &mut self.names_bytes)?;
        let other = |c| if self.flags.ignores_case { other_case(c) } else { c };
        Some(units.into_iter().map(|c| one_of([c, other(c)])).collect())
    }

    fn string(&mut self) -> Result<Pattern> {
        let (start, mut parts) = (self.input.at(), vec![]);
        self.input.take();
        while !self.input.eat("\"") {
            parts.extend(self.character().ok_or_else(|| self.input.cursor().unclosed(start..start + 1))?);
        }
        Ok(joined(parts, Pattern::Sequence))
    }

    fn group(&mut self) -> Result<Pattern> {
        let (start, outer) = (self.input.at(), self.flags);
        self.input.take();
        if self.input.eat("?") {
            let mut is_on = true;
            while !self.input.eat(":") {
                match self.input.peek() {
                    Some('i') => self.flags.ignores_case = is_on,
                    Some('s') => self.flags.dot_is_all = is_on,
                    Some('x') => self.flags.skips_blanks = is_on,
                    Some('-') => is_on = false,
                    _ => return Err(self.input.unexpected()),
                }
                self.input.take();
            }
        }
        self.depth += 1;
        self.algebra.check_depth(self.depth)?;
        let inner = self.choice()?;
        (self.depth, self.flags) = (self.depth - 1, outer);
        match self.input.peek() {
            _ if self.input.eat(")") => Ok(inner),
            None => Err(self.input.cursor().unclosed(start..start + 1)),
            Some(_) => Err(self.misplaced()),
        }
    }

    /// `[a-z]`, or `[a-z]{-}[aeiou]{+}[_]`.
    fn classes(&mut self) -> Result<CharSet> {
        let mut set = self.class()?;
        loop {
            set = match () {
                _ if self.input.eat("{-}") => set.without(&self.class()?),
                _ if self.input.eat("{+}") => set.with(&self.class()?),
                _ => return Ok(set),
            };
        }
    }

    fn class(&mut self) -> Result<CharSet> {
        let mut cursor = self.input.cursor();
        let start = cursor.at;
        if !self.input.eat("[") {
            return Err(self.input.unexpected());
        }
        let Self { input, unit, oddities, names_bytes, .. } = self;
        let set = class(input, self.flags.ignores_case, |input| units(input, *unit, oddities, names_bytes))?;
        let set = set.ok_or_else(|| cursor.unclosed(start..start + 1))?;

        cursor.take();
        let members = cursor.take_while(|c| c != ']' && c != '\n');
        let is_named = |known: &&WrittenDefinition| members.contains(&format!("{{{}}}", known.name));
        let named = members.contains('{').then(|| self.definitions.iter().find(is_named)).flatten();
        let separator = separator_in(members.trim_start_matches('^')).map(Odd::Separator);
        let what = named.map(|known| Odd::NameInClass(known.name.clone())).or(separator);
        self.oddities.extend(what.map(|what| Oddity { place: start..cursor.at, what }));
        Ok(set)
    }
}

/// Reads one character or escape. `None` at the end of the line.
fn units(
    input: &mut Input,
    unit: Unit,
    oddities: &mut Vec<Oddity>,
    names_bytes: &mut bool,
) -> Option<Vec<char>> {
    let start = input.at();
    if input.eat("\\") {
        if let Some(byte) = escaped_byte(input) {
            *names_bytes |= !byte.is_ascii();
            return Some(vec![byte]);
        }
        let letter = input.peek().filter(|&c| "dswDSW".contains(c));
        oddities.extend(letter.map(|c| Oddity { place: start..start + 1, what: Odd::LetterEscape(c) }));
    }
    input.take().map(|c| unit.units_of(c))
}
