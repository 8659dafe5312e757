//! The third section. A rule is perhaps some states, a pattern, and an action in braces.

use super::declarations::Declared;
use super::lookahead;
use super::macros::{Expander, Macros};
use super::spacing::{self, braced_name};
use super::syntax::{Parser, Within, sees_last_bar};
use crate::algebra::Algebra;
use crate::cursor::Cursor;
use crate::rule_file::{Actions, Assumption, EndRule, RuleFile, WrittenRule};
use lexer_core::dialect::Doubt;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::machine::ModeId;
use lexer_core::msg;
use lexer_core::rules::Pattern;

const END_OF_FILE: &str = "<<EOF>>";

struct Section<'a, 'b> {
    cursor: Cursor<'a>,
    macros: &'b Macros<'a>,
    file: &'b mut RuleFile,
    algebra: &'b mut Algebra,
    actions: Actions,
}

pub fn read<'a>(
    cursor: Cursor<'a>,
    declared: Declared<'a>,
    file: &mut RuleFile,
    algebra: &mut Algebra,
) -> Result<()> {
    let macros = &declared.macros;
    let mut section = Section { cursor, macros, file, algebra, actions: Actions::default() };
    section.rules(&[], 0)?;
    let Section { cursor, actions, .. } = section;
    if cursor.peek().is_some() || actions.is_awaited(file) || file.rules.is_empty() {
        return Err(cursor.unexpected());
    }
    // The first that applies counts: one that names the state, else one that names none, else `%eofval`.
    file.end_rules.extend(declared.end_rule);
    file.end_rules.sort_by_key(|rule| rule.modes.is_empty());
    for rule in file.end_rules.iter_mut().filter(|rule| rule.modes.is_empty()) {
        rule.modes = file.modes.ids().collect();
    }
    Ok(())
}

impl Section<'_, '_> {
    /// One or more, up to a `}` or the end of the file. They stand in scopes that name the states `around`.
    fn rules(&mut self, around: &[ModeId], depth: usize) -> Result<()> {
        spacing::skip(&mut self.cursor)?;
        loop {
            self.rule_or_scope(around, depth)?;
            spacing::skip(&mut self.cursor)?;
            if matches!(self.cursor.peek(), None | Some('}')) {
                return Ok(());
            }
        }
    }

    fn rule_or_scope(&mut self, around: &[ModeId], depth: usize) -> Result<()> {
        self.algebra.place = self.cursor.next_word();
        self.algebra.check_depth(depth)?;
        match self.cursor.peek() {
            None | Some('}') => return Err(self.cursor.unexpected()),
            _ if self.cursor.sees("%include") => {
                return Err(self.cursor.refusal(msg!("import.unsupported", text = "%include")));
            }
            _ if self.cursor.sees(END_OF_FILE) => return self.end_rule(around),
            Some('<') => {}
            _ if self.cursor.is_first_on_line() => return self.pattern_rule(around),
            _ => return Err(self.cursor.unexpected().with_help(msg!("import.line-start-help"))),
        }
        let own = self.states()?;
        let named = self.file.modes_for(&[around, &own].concat());
        self.cursor.take_while(|c| c.is_ascii_whitespace());
        let (brace, mut ahead) = (self.cursor.at, self.cursor);
        if braced_name(&mut ahead).is_none() && self.cursor.eat("{") {
            self.rules(&named, depth + 1)?;
            return if self.cursor.eat("}") { Ok(()) } else { Err(self.cursor.unclosed(brace..brace + 1)) };
        }
        spacing::skip(&mut self.cursor)?;
        if self.cursor.sees(END_OF_FILE) { self.end_rule(&named) } else { self.pattern_rule(&named) }
    }

    /// `<A, B>`
    fn states(&mut self) -> Result<Vec<ModeId>> {
        let (cursor, mut modes) = (&mut self.cursor, vec![]);
        cursor.expect("<")?;
        while modes.is_empty() || cursor.eat(",") {
            cursor.take_while(|c| c.is_ascii_whitespace());
            let start = cursor.at;
            match spacing::name(cursor) {
                "" => return Err(cursor.unexpected().with_help(msg!("import.angle-help"))),
                name => modes.push(self.file.declared_mode(name, start..cursor.at)?),
            }
            cursor.take_while(|c| c.is_ascii_whitespace());
        }
        cursor.expect(">")?;
        Ok(modes)
    }

    fn end_rule(&mut self, named: &[ModeId]) -> Result<()> {
        let (start, has_states_before) = (self.cursor.at, !self.cursor.is_first_on_line());
        self.cursor.expect(END_OF_FILE)?;
        self.file.end_rules.push(EndRule {
            place: start..self.cursor.at,
            modes: named.to_vec(),
            action: String::new(),
        });
        if has_states_before {
            self.check_blank_before_action()?;
        }
        self.action(true)
    }

    fn pattern_rule(&mut self, named: &[ModeId]) -> Result<()> {
        let start = self.cursor.at;
        self.algebra.place = self.cursor.next_word();
        let at_line_start = self.cursor.eat("^");
        let (cursor, algebra, ignores_case) = (&mut self.cursor, &mut *self.algebra, self.file.ignores_case);
        let mut parser = Parser { cursor, algebra, within: Within::Rule, ignores_case, oddities: vec![] };
        let (expression, lookahead) = (parser.choice(0)?, parser.lookahead()?);
        let (mut oddities, place) = (parser.oddities, start..self.cursor.at);

        let mut expander = Expander::new(self.macros, self.algebra);
        let pattern = expander.pattern(&expression, 0)?;
        let context = lookahead.map(|lookahead| expander.pattern(&lookahead, 0)).transpose()?;
        oddities.append(&mut expander.oddities);
        let assumption = || Assumption { doubt: Doubt::Action, message: msg!("assumed.unsure-negation") };
        let assumptions = Vec::from_iter(expander.has_unsure_negation.then(assumption));
        let has_lookahead = context.is_some();
        if has_lookahead && pattern.matches_empty() {
            return Err(mistake(place, msg!("import.empty-before-lookahead")));
        }
        let rule = WrittenRule::new(self.cursor.file, place, self.file.modes_for(named), pattern);
        let rule = WrittenRule { at_line_start, oddities, assumptions, ..rule };
        match context {
            Some(context) => self.add_with_lookahead(rule, context)?,
            None => self.file.add_rule(rule)?,
        }
        self.check_blank_before_action()?;
        self.action(!has_lookahead)
    }

    fn add_with_lookahead(&mut self, rule: WrittenRule, lookahead: Pattern) -> Result<()> {
        // The cut is a part of the action, so JFlex makes it for the rules with `|` too, where it fits no text.
        for waiting in self.actions.waiting(self.file) {
            waiting
                .assumptions
                .push(Assumption { doubt: Doubt::Action, message: msg!("assumed.shared-context") });
        }
        for context in lookahead::contexts(&rule.pattern, lookahead, self.algebra)? {
            self.file.add_rule(WrittenRule { context: Some(context), ..rule.clone() })?;
        }
        Ok(())
    }

    /// JFlex would take a brace without one for the start of a scope.
    fn check_blank_before_action(&self) -> Result<()> {
        let mut ahead = self.cursor;
        if spacing::skip(&mut ahead)?.is_empty() && ahead.sees("{") {
            return Err(ahead.unexpected().with_help(msg!("import.brace-help")));
        }
        Ok(())
    }

    /// Code in braces, or if the rule `may_share` the next one's, a bar.
    fn action(&mut self, may_share: bool) -> Result<()> {
        let after_pattern = self.cursor;
        let is_on_new_line = spacing::skip(&mut self.cursor)?.contains('\n');
        if may_share && sees_last_bar(self.cursor) {
            return self.cursor.expect("|");
        }
        if !self.cursor.sees("{") {
            let missing = after_pattern.refusal(msg!("import.expected", text = "{"));
            return Err(if is_on_new_line { missing } else { self.cursor.unexpected() });
        }
        self.actions.give(self.cursor.braced_code()?, self.file, self.algebra)
    }
}
