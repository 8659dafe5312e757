//! The imported scanner, as the checks of the lint try it.

use crate::lower::Origins;
use crate::rule_file::{RuleFile, WrittenRule};
use lexer_core::automaton::examples::shortest_way;
use lexer_core::dialect::Doubt;
use lexer_core::dialect_file::error::mistake;
use lexer_core::machine::{Automaton, ModeId, Output, RuleId, StateId};
use lexer_core::message::Message;
use lexer_core::text::show::excerpt;
use lexer_core::{Category, Dialect, DialectError};
use std::ops::Range;

/// Of one sort. More would bury the first.
pub const MAX_FINDINGS: usize = 100;
/// More signs than these in one place are the inside of a comment, and no choice of openers.
const MAX_STARTS: usize = 4;

pub struct Scanner<'a> {
    pub dialect: &'a Dialect,
    pub file: &'a RuleFile,
    pub origins: &'a Origins,
}

/// A token, a piece of trivia or an error.
pub struct Piece {
    pub rule: RuleId,
    pub span: Range<usize>,
    pub output: Output,
    pub category: Category,
}

impl Piece {
    pub fn is_token(&self) -> bool {
        matches!(self.output, Output::Emit(_))
    }
}

fn shortest_win(automaton: &Automaton, from: StateId, rule: RuleId) -> Option<String> {
    let wins = |state| automaton.outcome(state).accepts == Some(rule);
    shortest_way(&automaton.minimal, &automaton.alphabet, from, wins)
}

impl Scanner<'_> {
    /// `None` if the result rests on an action that is not settled.
    pub fn pieces(&self, text: &str) -> Option<Vec<Piece>> {
        let tokens = self.dialect.scanner().scan(text);
        let piece = |token: usize| {
            let (rule, kind) = (tokens.rule(token), self.dialect.kind_of(tokens.rule(token)));
            let output = self.dialect.action(rule).output;
            (kind.doubt != Some(Doubt::Action)).then(|| Piece {
                rule,
                span: tokens.span(token),
                output,
                category: kind.category,
            })
        };
        (0..tokens.len() - 1).map(piece).collect()
    }

    /// The one piece that `text` is, if it is one and no error.
    pub fn whole(&self, text: &str) -> Option<Piece> {
        let [only] = <[Piece; 1]>::try_from(self.pieces(text)?).ok()?;
        (!only.output.is_error()).then_some(only)
    }

    pub fn written(&self, rule: RuleId) -> Option<&WrittenRule> {
        self.origins[rule].as_ref().map(|origin| &self.file.rules[origin.written])
    }

    /// That of all the mode's rules, for the start of a line too.
    pub fn automaton(&self, mode: ModeId) -> &Automaton {
        let mode = &self.dialect.machine().modes[mode];
        mode.at_line_start.as_ref().unwrap_or(&mode.automaton)
    }

    /// A shortest text that the rule wins in the mode, with its trailing context.
    pub fn sample(&self, rule: RuleId, mode: ModeId) -> Option<String> {
        shortest_win(self.automaton(mode), StateId::START, rule)
    }

    /// The shortest text that the rule wins in the first mode, for each way in which its first two signs can go:
    /// one rule may take both `//` and `/**/`.
    pub fn forms(&self, rule: RuleId) -> Vec<String> {
        let automaton = self.automaton(ModeId::FIRST);
        let signs = || ('!'..='~').filter(char::is_ascii_punctuation);
        let is_alive = |start: &String| automaton.alive_after(start.chars()).contains(&rule);
        let mut forms = Vec::from_iter(self.sample(rule, ModeId::FIRST));
        for first in signs().map(String::from).filter(is_alive).take(MAX_STARTS) {
            let longer = Vec::from_iter(signs().map(|second| format!("{first}{second}")).filter(is_alive));
            for start in if longer.len() > MAX_STARTS { vec![first] } else { longer } {
                let rest = shortest_win(automaton, automaton.state_after(&start), rule);
                forms.extend(rest.map(|rest| start + &rest).filter(|form| !forms.contains(form)));
            }
        }
        forms
    }

    /// A finding at a rule, or else at the last one, with the text that shows it and advice.
    pub fn finding(&self, rule: RuleId, example: &str, mut message: Message, help: Message) -> DialectError {
        let last = || {
            self.file
                .rules
                .iter()
                .rfind(|rule| rule.modes.contains(&ModeId::FIRST))
                .map(|rule| rule.place.clone())
        };
        message.arguments.push(("example", excerpt(example)));
        *mistake(self.dialect.kind_of(rule).place.clone().or_else(last), message).with_help(help)
    }
}
