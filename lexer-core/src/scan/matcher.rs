//! Finds one token, character by character.

use super::memo::Memo;
use crate::automaton::{DEAD, RuleId, START};
use crate::dialect::{Dialect, Form};

pub struct Matcher<'a> {
    dialect: &'a Dialect,
    source: &'a str,
    memo: Memo,
    /// Bytes read past the ends of tokens so far.
    pub wasted: u64,
}

impl<'a> Matcher<'a> {
    pub fn new(dialect: &'a Dialect, source: &'a str) -> Self {
        Self { dialect, source, memo: Memo::new(source.len()), wasted: 0 }
    }

    /// The rule and the end of the longest match at `start`, or else of one unexpected character.
    pub fn token_at(&mut self, mode: usize, start: usize) -> (RuleId, usize) {
        let automaton = &self.dialect.modes[mode].automaton;
        let (mut state, mut at) = (START, start);
        let mut best = (self.dialect.unexpected_rule(), self.source.ceil_char_boundary(start + 1));
        for c in self.source[start..].chars() {
            state = automaton.step(state, c);
            if state == DEAD {
                break;
            }
            let character = at..at + c.len_utf8();
            at = character.end;
            let outcome = automaton.outcomes[state as usize];
            if let Some(rule) = outcome.opens {
                self.memo.matched();
                best = better(best, nested_token(self.dialect, rule, self.source, at));
            }
            if let Some(rule) = outcome.accepts {
                self.memo.matched();
                best = better(best, (rule, at));
            } else if outcome.opens.is_none()
                && self.memo.is_hopeless((mode as u32) << 16 | u32::from(state), character)
            {
                break;
            }
        }
        self.memo.stopped();
        self.wasted += at.saturating_sub(best.1) as u64;
        best
    }
}

/// The longer match, or of two as long the one of the earlier rule.
pub fn better(old: (RuleId, usize), new: (RuleId, usize)) -> (RuleId, usize) {
    if new.1 > old.1 || (new.1 == old.1 && new.0 < old.0) { new } else { old }
}

/// The token of a nesting rule whose opener ends at `at`.
pub fn nested_token(dialect: &Dialect, rule: RuleId, source: &str, at: usize) -> (RuleId, usize) {
    let Form::Delimited { delimiters, .. } = &dialect.rule(rule).form else { return (rule, at) };
    delimiters
        .nested_end(source, at)
        .map_or_else(|| (dialect.unclosed_rule(rule), source.len()), |end| (rule, end))
}
