//! Which start conditions the next rule has: those of `<A,B>` before it, and of each `<A,B>{` around it.

use super::definitions::{is_name_character, starts_name};
use crate::cursor::{Cursor, is_blank};
use crate::rule_file::RuleFile;
use lexer_core::DialectError;
use lexer_core::dialect_file::error::Result;
use lexer_core::machine::ModeId;
use lexer_core::msg;
use std::collections::BTreeSet;

struct Scope {
    /// With those of the scopes around it.
    modes: BTreeSet<ModeId>,
    brace: usize,
    /// flex allows a scope without start conditions, but its brace was surely meant to open an action.
    is_bare: bool,
}

#[derive(Default)]
pub struct Scopes {
    open: Vec<Scope>,
    /// A list that waits for its rule or its brace.
    waiting: Option<Vec<ModeId>>,
}

/// Whether a brace comes next that starts no `{name}`.
pub fn sees_opening_brace(mut cursor: Cursor) -> bool {
    cursor.eat("{") && !(cursor.take_while(is_name_character).starts_with(starts_name) && cursor.sees("}"))
}

fn meant_for_action(brace: Cursor) -> Box<DialectError> {
    brace.unexpected().with_help(msg!("import.action-help"))
}

impl Scopes {
    /// Reads `<A,B>` or `<*>`.
    pub fn read_list(&mut self, cursor: &mut Cursor, file: &mut RuleFile) -> Result<()> {
        if self.waiting.is_some() {
            return Err(cursor.unexpected());
        }
        cursor.expect("<")?;
        skip_line_breaks(cursor);
        self.waiting = Some(if cursor.eat("*") { file.modes.ids().collect() } else { named(cursor, file)? });
        cursor.expect(">")
    }

    /// Those of the rule that comes next. It uses up the list before it.
    pub fn take_modes(&mut self) -> Vec<ModeId> {
        let mut modes = self.open.last().map(|scope| scope.modes.clone()).unwrap_or_default();
        modes.extend(self.waiting.take().into_iter().flatten());
        Vec::from_iter(modes)
    }

    /// Reads `{`.
    pub fn open(&mut self, cursor: &mut Cursor, file: &mut RuleFile) -> Result<()> {
        let is_bare = self.waiting.is_none();
        file.remarks.extend(is_bare.then(|| *meant_for_action(*cursor)));
        let modes = self.take_modes().into_iter().collect();
        self.open.push(Scope { modes, brace: cursor.at, is_bare });
        cursor.expect("{")
    }

    /// Reads `}`.
    pub fn close(&mut self, cursor: &mut Cursor) -> Result<()> {
        if self.waiting.is_some() || self.open.pop().is_none() {
            return Err(cursor.unexpected());
        }
        cursor.expect("}")
    }

    /// At the end of the rules.
    pub fn finish(&self, cursor: &Cursor) -> Result<()> {
        match self.open.last() {
            Some(scope) => Err(cursor.unclosed(scope.brace..scope.brace + 1)),
            None if self.waiting.is_some() => Err(cursor.unexpected()),
            None => Ok(()),
        }
    }

    /// What follows a brace that was meant for an action is C, so a mistake in it is the brace's.
    pub fn blame(&self, error: Box<DialectError>, file: &str) -> Box<DialectError> {
        let bare = self.open.iter().find(|scope| scope.is_bare);
        bare.map_or(error, |scope| meant_for_action(Cursor { file, at: scope.brace }))
    }
}

fn named(cursor: &mut Cursor, file: &mut RuleFile) -> Result<Vec<ModeId>> {
    let mut modes = vec![];
    loop {
        if !cursor.peek().is_some_and(starts_name) {
            return Err(cursor.unexpected().with_help(msg!("import.angle-help")));
        }
        let start = cursor.at;
        match file.declared_mode(cursor.take_while(is_name_character), start..cursor.at) {
            Ok(mode) => modes.push(mode),
            // flex complains, and goes on as if the name were not there.
            Err(undeclared) => file.remarks.push(*undeclared),
        }
        skip_line_breaks(cursor);
        if !cursor.eat(",") {
            return Ok(modes);
        }
        skip_line_breaks(cursor);
    }
}

/// A list may have blanks only beside a line break.
fn skip_line_breaks(cursor: &mut Cursor) {
    if cursor.rest().trim_start_matches(is_blank).starts_with('\n') {
        cursor.take_while(|c| is_blank(c) || c == '\n');
    }
}
