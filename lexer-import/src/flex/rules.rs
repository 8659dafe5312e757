//! The second section. A rule is perhaps some start conditions, a pattern up to the first blank, and an action.

use super::action;
use super::bytes::Intended;
use super::characters::Unit;
use super::definitions::{Declared, code_block};
use super::input::Input;
use super::pattern::{self, Parsed};
use super::scopes::{Scopes, sees_opening_brace};
use crate::algebra::{Algebra, one_of};
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::{Actions, Assumption, EndRule, RuleFile, WrittenRule};
use lexer_core::dialect::Doubt;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::machine::ModeId;
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::rules::Pattern;

const END_OF_FILE: &str = "<<EOF>>";

struct Section<'a, 'b> {
    cursor: &'b mut Cursor<'a>,
    declared: &'b Declared<'a>,
    file: &'b mut RuleFile,
    algebra: &'b mut Algebra,
    scopes: Scopes,
    actions: Actions,
    /// flex does not end an action whose last line has an open quote, and fails unless more code follows.
    open_quote: Option<usize>,
    intended: Vec<Intended>,
}

/// Gives each rule's pattern as bytes, and returns what its author means by it in characters.
pub fn read<'a>(
    cursor: &mut Cursor<'a>,
    declared: &Declared<'a>,
    file: &mut RuleFile,
    algebra: &mut Algebra,
) -> Result<Vec<Intended>> {
    // Before the first rule, an indented line is code. After it, it is a rule.
    while cursor.sees("%{") || cursor.peek().is_some_and(|c| is_blank(c) || c == '\n') {
        file.add_code(if cursor.sees("%{") { code_block(cursor)? } else { cursor.rest_of_line() });
    }
    let mut section = Section {
        cursor,
        declared,
        file,
        algebra,
        scopes: Scopes::default(),
        actions: Actions::default(),
        open_quote: None,
        intended: vec![],
    };
    section.lines().map_err(|error| section.scopes.blame(error, section.cursor.file))?;
    Ok(section.intended)
}

impl Section<'_, '_> {
    /// Stops after the line with `%%`, if there is one.
    fn lines(&mut self) -> Result<()> {
        while self.cursor.peek().is_some() && !self.cursor.sees("%%") {
            self.line()?;
        }
        self.check_last_action()?;
        self.scopes.finish(self.cursor)?;
        self.cursor.rest_of_line();
        Ok(())
    }

    fn line(&mut self) -> Result<()> {
        if self.cursor.sees("/*") {
            return Err(self.cursor.unexpected().with_help(msg!("import.comment-help")));
        }
        if self.cursor.skip_blanks().is_at_line_end() {
            self.cursor.take();
            return Ok(());
        }
        if self.cursor.sees("/*") || self.cursor.sees("%{") {
            return self.skip_code();
        }
        if self.cursor.sees("<") && !self.sees_end_of_file() {
            self.scopes.read_list(self.cursor, self.file)?;
        }
        loop {
            match self.cursor.peek() {
                None | Some(' ' | '\t' | '\n') => return self.skip_code(),
                Some('}') => self.scopes.close(self.cursor)?,
                _ if sees_opening_brace(*self.cursor) => self.scopes.open(self.cursor, self.file)?,
                _ => return self.rule(),
            }
        }
    }

    /// flex copies what is no part of a rule to its output, where it never runs.
    fn skip_code(&mut self) -> Result<()> {
        self.open_quote = None;
        action::read(self.cursor).map(drop)
    }

    fn check_last_action(&self) -> Result<()> {
        self.open_quote.map_or(Ok(()), |quote| Err(self.cursor.unclosed(quote..quote + 1)))
    }

    fn sees_end_of_file(&self) -> bool {
        self.cursor.rest().get(..END_OF_FILE.len()).is_some_and(|next| next.eq_ignore_ascii_case(END_OF_FILE))
    }

    fn rule(&mut self) -> Result<()> {
        self.check_last_action()?;
        let named = self.scopes.take_modes();
        if self.sees_end_of_file() { self.end_rule(named) } else { self.pattern_rule(&named) }?;
        self.cursor.skip_blanks();
        if self.cursor.sees("|") {
            self.cursor.rest_of_line();
            return Ok(());
        }
        let action = action::read(self.cursor)?;
        self.open_quote = action.open_quote;
        self.actions.give(action.code, self.file, self.algebra)
    }

    fn pattern_rule(&mut self, named: &[ModeId]) -> Result<()> {
        let start = *self.cursor;
        self.algebra.place = start.next_word();
        let mut parse = |unit| {
            pattern::parse(Input::new(start, self.declared), self.file.ignores_case, unit, self.algebra)
        };
        let bytes = parse(Unit::Bytes)?;
        let has_intent = !bytes.noticed.names_bytes && !bytes.pattern.matches_only_ascii();
        // What is a range of bytes need not be one of characters.
        let characters = has_intent.then(|| parse(Unit::Characters).ok()).flatten();
        self.intended.push(characters.map(|parsed| parsed.pattern));
        self.cursor.at = bytes.end;

        let assumptions =
            Vec::from_iter(self.doubt(&bytes)?.map(|message| Assumption { doubt: Doubt::Action, message }));
        let modes = self.file.modes_for(named);
        self.file.add_rule(WrittenRule {
            at_line_start: bytes.at_line_start,
            context: bytes.context,
            oddities: bytes.noticed.oddities,
            assumptions,
            ..WrittenRule::new(start.file, start.at..bytes.end, modes, bytes.pattern)
        })
    }

    /// Where flex's scanner may not do what the trailing context of the pattern just read says.
    fn doubt(&mut self, parsed: &Parsed) -> Result<Option<Message>> {
        let Some(context) = &parsed.context else { return Ok(None) };
        if parsed.pattern.matches_empty() {
            return Ok(Some(msg!("assumed.never-empty")));
        }
        // flex settles a rule at its `$`, before it has seen whether a `|` follows, and so mixes up their code.
        let follows_bar = self.actions.is_awaited(self.file);
        if parsed.has_dollar && (follows_bar || self.cursor.clone().skip_blanks().sees("|")) {
            return Ok(Some(msg!("assumed.shared-context")));
        }
        let both_vary = may_vary(&parsed.pattern) && may_vary(context);
        if !both_vary && !follows_bar && !self.declared.compatibility.lex {
            return Ok(None);
        }
        // Here it counts neither length, but cuts at the last place where the pattern matched.
        let starts = one_of(('\0'..='\u{ff}').filter(|&byte| context.can_start_with(byte)));
        let going_on = Pattern::Sequence(vec![parsed.pattern.clone(), starts]).then_anything();
        Ok(self.algebra.overlap(&parsed.pattern, &going_on)?.then(|| msg!("assumed.cut")))
    }

    /// Without start conditions, it is for all that have none yet.
    fn end_rule(&mut self, named: Vec<ModeId>) -> Result<()> {
        let place = self.cursor.at..self.cursor.at + END_OF_FILE.len();
        self.cursor.at = place.end;
        if self.cursor.peek().is_some_and(|c| !is_blank(c) && c != '\n') {
            return Err(self.cursor.unexpected());
        }
        let is_free = |mode: &ModeId| self.file.end_rule(*mode).is_none();
        let wanted = if named.is_empty() { self.file.modes.ids().collect() } else { named.clone() };
        let modes = Vec::from_iter(wanted.into_iter().filter(is_free));
        // flex complains, and keeps the first.
        if let Some(&taken) = named.iter().find(|mode| !is_free(mode)) {
            let message = msg!("import.two-end-rules", name = self.file.modes[taken].name);
            self.file.remarks.push(*mistake(place.clone(), message));
        }
        if !modes.is_empty() {
            self.file.end_rules.push(EndRule { place, modes, action: String::new() });
        }
        Ok(())
    }
}

/// flex takes any `|` or repeat to vary in length, even that of `a|b`.
fn may_vary(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Set(_) => false,
        Pattern::Sequence(parts) => parts.iter().any(may_vary),
        _ => true,
    }
}
