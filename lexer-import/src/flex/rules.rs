//! The second section. A rule is perhaps some start conditions, a pattern up to the first blank, and an action.

use super::bytes::Intended;
use super::definitions::is_name_character;
use super::pattern::{self, Unit};
use crate::algebra::Algebra;
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::{EndRule, RuleFile, WrittenRule};
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::machine::ModeId;
use lexer_core::msg;
use std::ops::Range;

/// Start conditions that apply to what follows: `<A,B>`, or `<A,B>{` up to its `}`.
struct Scope {
    modes: Vec<ModeId>,
    place: Range<usize>,
    is_braced: bool,
}

struct Section<'a, 'b> {
    cursor: &'b mut Cursor<'a>,
    file: &'b mut RuleFile,
    algebra: &'b mut Algebra,
    scopes: Vec<Scope>,
    /// How many rules and end rules have an action. Those after them have `|`, and wait for the next one.
    acting: (usize, usize),
    intended: Vec<Intended>,
}

/// Gives each rule's pattern as bytes, and returns what its author means by it in characters.
pub fn read(cursor: &mut Cursor, file: &mut RuleFile, algebra: &mut Algebra) -> Result<Vec<Intended>> {
    // Before the first rule, an indented line is code. After it, it is a rule.
    while cursor.sees("%{") || cursor.peek().is_some_and(|c| is_blank(c) || c == '\n') {
        let code = if cursor.sees("%{") { action(cursor)? } else { cursor.rest_of_line() };
        file.add_code(code);
    }
    let mut section = Section { cursor, file, algebra, scopes: vec![], acting: (0, 0), intended: vec![] };
    while section.cursor.peek().is_some() && !section.cursor.sees("%%") {
        section.line()?;
    }
    section.cursor.rest_of_line();
    match section.scopes.pop() {
        Some(scope) => Err(section.cursor.unclosed(scope.place)),
        None => Ok(section.intended),
    }
}

impl Section<'_, '_> {
    fn line(&mut self) -> Result<()> {
        let is_indented = !self.cursor.take_while(is_blank).is_empty();
        if self.cursor.sees("/*") && !is_indented {
            return Err(self.cursor.unexpected().with_help(msg!("import.comment-help")));
        }
        if self.cursor.sees("}") {
            self.scopes.pop().filter(|scope| scope.is_braced).ok_or_else(|| self.cursor.unexpected())?;
            self.cursor.take();
        } else if self.cursor.sees("<") && !self.cursor.sees("<<EOF>>") {
            let scope = self.start_conditions()?;
            let has_rule = !scope.is_braced && self.cursor.peek().is_some_and(|c| !is_blank(c) && c != '\n');
            self.scopes.push(scope);
            if has_rule {
                return self.rule();
            }
        } else if self.cursor.rest().starts_with("{\n") || self.cursor.rest().starts_with("{ ") {
            let scope = self.scopes.last_mut().filter(|scope| !scope.is_braced);
            scope.ok_or_else(|| self.cursor.unexpected().with_help(msg!("import.action-help")))?.is_braced =
                true;
            self.cursor.take();
        } else if !["/*", "%{", "\n"].iter().any(|start| self.cursor.sees(start))
            && self.cursor.peek().is_some()
        {
            return self.rule();
        }
        // flex copies the rest of such a line to its output, where it is code that never runs.
        action(self.cursor).map(drop)
    }

    fn start_conditions(&mut self) -> Result<Scope> {
        let (start, mut modes) = (self.cursor.at, vec![]);
        self.cursor.take();
        loop {
            let at = self.cursor.at;
            match self.cursor.take_while(is_name_character) {
                "" if self.cursor.eat("*") => modes.extend(self.file.modes.ids()),
                "" => return Err(self.cursor.unexpected().with_help(msg!("import.angle-help"))),
                name => modes.push(self.file.declared_mode(name, at..self.cursor.at)?),
            }
            if !self.cursor.eat(",") {
                break;
            }
            if self.cursor.rest().trim_start_matches(is_blank).starts_with('\n') {
                self.cursor.take_while(char::is_whitespace);
            }
        }
        self.cursor.expect(">")?;
        let starts_name = |rest: &str| rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
        let is_braced = self.cursor.rest().strip_prefix('{').is_some_and(|rest| !starts_name(rest));
        self.cursor.at += usize::from(is_braced);
        Ok(Scope { modes, place: start..self.cursor.at, is_braced })
    }

    fn rule(&mut self) -> Result<()> {
        let named = Vec::from_iter(self.scopes.iter().flat_map(|scope| scope.modes.iter().copied()));
        self.scopes.pop_if(|scope| !scope.is_braced);
        let start = self.cursor.at;
        if self.cursor.eat("<<EOF>>") {
            self.end_rule(start..self.cursor.at, named)?;
        } else {
            let mut parse = |unit| pattern::parse(*self.cursor, self.file, unit, self.algebra);
            let (bytes, characters) = (parse(Unit::Bytes)?, parse(Unit::Characters));
            self.intended
                .push(characters.ok().filter(|parsed| !parsed.names_bytes).map(|parsed| parsed.pattern));
            self.cursor.at = bytes.end;
            let modes = self.file.modes_for(&named);
            self.file.add_rule(WrittenRule {
                at_line_start: bytes.at_line_start,
                context: bytes.context,
                oddities: bytes.oddities,
                ..WrittenRule::new(self.cursor.file, start..bytes.end, modes, bytes.pattern)
            })?;
        }
        self.cursor.take_while(is_blank);
        if self.cursor.sees("|") {
            self.cursor.rest_of_line();
            return Ok(());
        }
        let code = action(self.cursor)?;
        self.file.rules[self.acting.0..].iter_mut().for_each(|rule| rule.action = code.to_owned());
        self.file.end_rules[self.acting.1..].iter_mut().for_each(|rule| rule.action = code.to_owned());
        self.acting = (self.file.rules.len(), self.file.end_rules.len());
        Ok(())
    }

    /// Without start conditions, it is for all that have none yet.
    fn end_rule(&mut self, place: Range<usize>, mut modes: Vec<ModeId>) -> Result<()> {
        if let Some(&mode) = modes.iter().find(|&&mode| self.file.end_rule(mode).is_some()) {
            return Err(mistake(place, msg!("import.two-end-rules", name = self.file.modes[mode].name)));
        }
        if modes.is_empty() {
            modes.extend(self.file.modes.ids().filter(|&mode| self.file.end_rule(mode).is_none()));
        }
        self.file.end_rules.push(EndRule { place, modes, action: String::new() });
        Ok(())
    }
}

/// Up to the first line break outside braces and block comments. flex knows no `//`.
fn action<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    let start = cursor.at;
    if cursor.eat("%{") {
        let code = cursor.up_to("%}", start..start + 2)?;
        cursor.rest_of_line();
        return Ok(code);
    }
    let (mut depth, mut opener) = (0, start);
    loop {
        let at = cursor.at;
        match cursor.peek() {
            None if depth > 0 => return Err(cursor.unclosed(opener..opener + 1)),
            None | Some('\n') if depth <= 0 => {
                cursor.take();
                return Ok(&cursor.file[start..at]);
            }
            Some('"' | '\'') => cursor.skip_quoted(),
            _ if cursor.eat("/*") => drop(cursor.up_to("*/", at..at + 2)?),
            next => {
                cursor.take();
                opener = if depth == 0 { at } else { opener };
                depth += i32::from(next == Some('{')) - i32::from(next == Some('}'));
            }
        }
    }
}
