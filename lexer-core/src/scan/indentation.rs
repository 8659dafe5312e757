//! Makes tokens of the layout of lines, as Python does. Counting is not regular, so no automaton can.
//!
//! A pass over the scanned tokens keeps a stack of the widths of the open blocks, which starts with 0.
//!
//! - A line counts if it has a token other than trivia. Its line break becomes `newline`, unless a bracket is open.
//!   The last line gets an empty one if it has none.
//! - If it is indented more than the top of the stack, its leading blanks become `indent`, and their width is pushed.
//! - If less, each level that it closes is popped, with an empty `dedent`. So are all that are left at the end.
//! - If it falls between two levels, its leading blanks become an error. It takes the place of the inner one, so that
//!   the lines below it are no errors, and every `indent` still gets its `dedent`.

use super::tokens::{Splice, Tokens};
use crate::machine::{Indentation, Machine, RuleId};
use crate::prelude::*;

pub(super) fn lay_out(machine: &Machine, rules: &Indentation, source: &str, tokens: &mut Tokens) {
    let mut is_landmark = machine.rules.map(|_| false);
    is_landmark[rules.line_break] = true;
    for bracket in &rules.brackets {
        is_landmark[bracket.rule] = true;
    }
    let (landmarks, end_token) = (tokens.of_rules(&is_landmark), tokens.len() - 1);
    let mut layout = Layout { machine, rules, source, tokens, splices: vec![], levels: vec![] };
    let (mut first, mut open_brackets) = (0, 0usize);
    for token in landmarks {
        let token = token as usize;
        if layout.tokens.rule(token) != rules.line_break {
            open_brackets = open_brackets.saturating_add_signed(layout.brackets_opened_by(token));
        } else if open_brackets == 0 {
            if layout.start_line(first..token) {
                layout.tokens.set_rule(token, rules.newline);
            }
            first = token + 1;
        }
    }
    if layout.start_line(first..end_token) {
        layout.replace(end_token..end_token, rules.newline);
    }
    layout.close_levels_over(0, 0, end_token);
    layout.tokens.splice(&layout.splices);
}

struct Layout<'a> {
    machine: &'a Machine,
    rules: &'a Indentation,
    source: &'a str,
    tokens: &'a mut Tokens,
    /// What changes the number of tokens waits here until the end.
    splices: Vec<Splice>,
    /// Without the 0 at the bottom.
    levels: Vec<usize>,
}

impl Layout<'_> {
    /// -1 for a closing one. A rule that takes a bracket may take other texts too.
    fn brackets_opened_by(&self, token: usize) -> isize {
        let (rule, text) = (self.tokens.rule(token), &self.source[self.tokens.span(token)]);
        let bracket = self.rules.brackets.iter().find(|bracket| bracket.rule == rule && bracket.text == text);
        bracket.map_or(0, |bracket| if bracket.opens { 1 } else { -1 })
    }

    /// Makes the tokens for the indentation of a line, or of several that brackets join. Tells whether it counts.
    fn start_line(&mut self, line: Range<usize>) -> bool {
        let Self { machine, rules, source, ref tokens, .. } = *self;
        let is_skipped = |token: usize| machine.rules[tokens.rule(token)].action.output.is_skipped();
        let Some(word) = line.clone().find(|&token| !is_skipped(token)) else { return false };
        let body = (line.start..word).find(|&token| !is_blank(&source[tokens.span(token)])).unwrap_or(word);
        let width = width(&source[tokens.start(line.start)..tokens.start(body)], rules.tab_width);

        if width > self.levels.last().copied().unwrap_or(0) {
            self.levels.push(width);
            self.replace(line.start..body, rules.indent);
        } else if width == 0 || self.levels.binary_search(&width).is_ok() {
            self.close_levels_over(width, 0, body);
        } else {
            self.replace(line.start..body, rules.stray_dedent);
            self.close_levels_over(width, 1, body);
            self.levels.pop();
            self.levels.push(width);
        }
        true
    }

    /// Closes all but `spared` of the levels that are wider than `width`, before the token `next`.
    fn close_levels_over(&mut self, width: usize, spared: usize, next: usize) {
        let kept = self.levels.partition_point(|&level| level <= width) + spared;
        for _ in kept..self.levels.len() {
            self.replace(next..next, self.rules.dedent);
        }
        self.levels.truncate(kept);
    }

    fn replace(&mut self, Range { start, end }: Range<usize>, rule: RuleId) {
        if end == start + 1 {
            self.tokens.set_rule(start, rule);
        } else {
            self.splices.push(Splice {
                tokens: start as u32..end as u32,
                rule,
                end: self.tokens.start(end) as u32,
            });
        }
    }
}

fn is_blank(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b' ' | b'\t'))
}

/// The width of some spaces and tabs at the start of a line.
pub fn width(blanks: &str, tab_width: usize) -> usize {
    blanks
        .bytes()
        .fold(0, |width, byte| if byte == b'\t' { width - width % tab_width + tab_width } else { width + 1 })
}
