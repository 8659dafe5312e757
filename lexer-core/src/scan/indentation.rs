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

use super::tokens::Tokens;
use crate::id::IdVec;
use crate::machine::{Indentation, Machine, RuleId};
use crate::prelude::*;

pub(super) fn lay_out(machine: &Machine, rules: &Indentation, source: &str, scanned: &Tokens) -> Tokens {
    let tokens = Tokens::for_text(scanned.start(0)..source.len());
    let mut is_landmark = machine.rules.map(|_| false);
    for rule in rules.brackets.iter().map(|bracket| bracket.rule).chain([rules.line_break, machine.end]) {
        is_landmark[rule] = true;
    }
    let mut layout = Layout { machine, rules, source, scanned, is_landmark, tokens, levels: vec![] };
    let end_token = scanned.len() - 1;
    let mut first = 0;
    while first < end_token {
        let line = layout.line_from(first);
        let body = if line.counts { layout.start_line(first) } else { first };
        layout.tokens.copy(scanned, body..line.ending);
        if line.counts || line.ending < end_token {
            let rule = if line.counts { rules.newline } else { rules.line_break };
            layout.tokens.push(rule, scanned.end(line.ending));
        }
        first = line.ending + 1;
    }
    layout.close_levels_over(0, 0);
    layout.tokens.push(machine.end, source.len());
    layout.tokens
}

/// A logical line: one of the text, or several that brackets join.
struct Line {
    /// Its line break, or the end token.
    ending: usize,
    counts: bool,
}

struct Layout<'a> {
    machine: &'a Machine,
    rules: &'a Indentation,
    source: &'a str,
    scanned: &'a Tokens,
    /// The rules of the tokens that may end a line or join two.
    is_landmark: IdVec<RuleId, bool>,
    tokens: Tokens,
    /// Without the 0 at the bottom.
    levels: Vec<usize>,
}

impl Layout<'_> {
    fn line_from(&self, first: usize) -> Line {
        let Self { machine, rules, source, scanned, .. } = *self;
        let (mut token, mut open_brackets) = (first, 0usize);
        loop {
            while !self.is_landmark[scanned.rule(token)] {
                token += 1;
            }
            let rule = scanned.rule(token);
            if rule == machine.end || (rule == rules.line_break && open_brackets == 0) {
                return Line { ending: token, counts: (first..token).any(|token| !self.is_skipped(token)) };
            }
            let text = || &source[scanned.span(token)];
            if let Some(bracket) =
                rules.brackets.iter().find(|bracket| bracket.rule == rule && bracket.text == text())
            {
                open_brackets =
                    if bracket.opens { open_brackets + 1 } else { open_brackets.saturating_sub(1) };
            }
            token += 1;
        }
    }

    fn is_skipped(&self, token: usize) -> bool {
        self.machine.rules[self.scanned.rule(token)].action.output.is_skipped()
    }

    /// Adds the tokens for the indentation of the line that starts with `first`, and gives the token after it.
    fn start_line(&mut self, first: usize) -> usize {
        let Self { rules, source, scanned, .. } = *self;
        let is_leading = |token: usize| self.is_skipped(token) && is_blank(&source[scanned.span(token)]);
        let body = (first..).find(|&token| !is_leading(token)).unwrap_or(first);
        let blanks = scanned.start(first)..scanned.start(body);
        let width = width(&source[blanks.clone()], rules.tab_width);

        let innermost = self.levels.last().copied().unwrap_or(0);
        if width > innermost {
            self.levels.push(width);
            self.tokens.push(rules.indent, blanks.end);
        } else if width == 0 || self.levels.binary_search(&width).is_ok() {
            self.tokens.copy(scanned, first..body);
            self.close_levels_over(width, 0);
        } else {
            self.tokens.push(rules.stray_dedent, blanks.end);
            self.close_levels_over(width, 1);
            self.levels.pop();
            self.levels.push(width);
        }
        body
    }

    /// Closes all but `spared` of the levels that are wider than `width`.
    fn close_levels_over(&mut self, width: usize, spared: usize) {
        let kept = self.levels.partition_point(|&level| level <= width) + spared;
        for _ in self.levels.drain(kept..) {
            self.tokens.push(self.rules.dedent, self.tokens.next_start());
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
