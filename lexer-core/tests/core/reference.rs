//! A slow scanner for the whole rule model.
//!
//! It is right because it is the definition, written down as code. `ends` is the meaning of a pattern, with one
//! line for each operator. `scan` is the paragraph that opens `src/rules/mod.rs`: try every rule, take the longest
//! match and then the earliest, act, go on. It builds no automaton, remembers nothing between tokens and calls
//! none of the engine's algorithms, so the two cannot share a mistake. Its time is polynomial, not linear.

use lexer_core::machine::{Ending, ModeChange, ModeId, Nesting, Output, RuleId};
use lexer_core::rules::{Pattern, RuleSet, TableRow};
use lexer_core::text::delimiters::{Delimiters, GAP_BLANKS};
use std::cmp::Reverse;
use std::collections::BTreeSet;

type Offsets = BTreeSet<usize>;

fn after_character(text: &str, at: usize, is_wanted: impl Fn(char) -> bool) -> Option<usize> {
    text[at..].chars().next().filter(|&c| is_wanted(c)).map(|c| at + c.len_utf8())
}

fn after(literal: &str, text: &str, at: usize) -> Option<usize> {
    text[at..].starts_with(literal).then_some(at + literal.len())
}

/// Every offset at which a match of `pattern` ends that starts at one of `starts`.
pub fn ends(pattern: &Pattern, text: &str, starts: Offsets) -> Offsets {
    let each = starts.iter().copied();
    match pattern {
        Pattern::Set(set) => each.filter_map(|at| after_character(text, at, |c| set.contains(c))).collect(),
        Pattern::Sequence(parts) => parts.iter().fold(starts, |at, part| ends(part, text, at)),
        Pattern::Choice(parts) => parts.iter().flat_map(|part| ends(part, text, starts.clone())).collect(),
        Pattern::Delimited(delimiters) => each.flat_map(|at| fenced(delimiters, text, at).closed).collect(),
        Pattern::Unclosed(delimiters) => each.flat_map(|at| fenced(delimiters, text, at).inside).collect(),
        Pattern::Table(rows) => each.flat_map(|at| accepted(rows, text, at)).collect(),
        Pattern::Repeat { inner, min, max } => {
            let mut newest = (0..*min).fold(starts, |at, _| ends(inner, text, at));
            let (mut all, mut times) = (newest.clone(), *min);
            while !newest.is_empty() && max.is_none_or(|max| times < max) {
                newest = &ends(inner, text, newest) - &all;
                all.extend(&newest);
                times += 1;
            }
            all
        }
    }
}

/// Every offset at which a walk through the rows from `start` accepts.
fn accepted(rows: &[TableRow], text: &str, start: usize) -> Offsets {
    let (mut row, mut found) = (&rows[0], Offsets::new());
    for (at, c) in text[start..].char_indices() {
        let Some(&(_, next)) = row.edges.iter().find(|(set, _)| set.contains(c)) else { break };
        row = &rows[next];
        found.extend(row.accepts.then_some(start + at + c.len_utf8()));
    }
    found
}

#[derive(Default)]
struct Fenced {
    /// Offsets after the opener and before the end of a closer.
    inside: Offsets,
    /// Offsets just after a closer.
    closed: Offsets,
}

fn fenced(
    Delimiters { open, close, escape, reach, doubled, multiline }: &Delimiters,
    text: &str,
    start: usize,
) -> Fenced {
    let is_allowed = |c: char| *multiline || !matches!(c, '\n' | '\r');
    let (mut found, mut next) = (Fenced::default(), after(open, text, start));
    while let Some(at) = next {
        found.inside.insert(at);
        next = if let Some(end) = after(close, text, at) {
            found.inside.extend((at..end).filter(|&at| text.is_char_boundary(at)));
            found.closed.insert(end);
            after(close, text, end).filter(|_| *doubled)
        } else if let Some(escaped) = after_character(text, at, |c| Some(c) == *escape) {
            found.inside.insert(escaped);
            let gap = text[escaped..].len() - text[escaped..].trim_start_matches(GAP_BLANKS).len();
            let lead_end =
                (reach.gap && gap > 0)
                    .then_some(escaped + gap)
                    .or(after_character(text, escaped, |c| Some(c) == reach.control));
            let line_break = ["\r\n", "\r", "\n"]
                .into_iter()
                .filter(|_| reach.line_break)
                .find_map(|line_break| after(line_break, text, escaped));
            if let Some(end) = lead_end.or(line_break) {
                found.inside.extend((escaped..=end).filter(|&at| text.is_char_boundary(at)));
            }
            match lead_end {
                Some(end) => after_character(text, end, |c| Some(c) == *escape).or(Some(end)),
                None => line_break.or(after_character(text, escaped, is_allowed)),
            }
        } else {
            after_character(text, at, is_allowed)
        };
    }
    found
}

/// The end of the closer for an opener that ends at `at`.
fn balanced(nesting: &Nesting, text: &str, mut at: usize) -> Option<usize> {
    loop {
        if let Some(escaped) = after_character(text, at, |c| Some(c) == nesting.escape) {
            at = after_character(text, escaped, |_| true)?;
        } else if let Some(end) = after(&nesting.close, text, at) {
            return Some(end);
        } else if let Some(inner) = after(&nesting.open, text, at) {
            at = balanced(nesting, text, inner)?;
        } else {
            at = after_character(text, at, |_| true)?;
        }
    }
}

struct Candidate {
    rule: RuleId,
    /// With trailing context.
    match_end: usize,
    token_end: usize,
}

/// Every way in which a rule of `mode` matches at `start`.
fn candidates(rules: &RuleSet, mode: ModeId, text: &str, start: usize) -> Vec<Candidate> {
    let (before, rest) = text.split_at(start);
    let is_inside_crlf = before.ends_with('\r') && rest.starts_with('\n');
    let is_line_start = before.is_empty() || (before.ends_with(&rules.line_ends[..]) && !is_inside_crlf);
    let (mut found, mut tried_openers, mut refused_ends) = (vec![], Offsets::new(), Offsets::new());
    for (id, rule) in rules.rules.with_ids() {
        if !rule.modes.contains(&mode) || (rule.at_line_start && !is_line_start) {
            continue;
        }
        for end in ends(&rule.pattern, text, [start].into()).into_iter().filter(|&end| end > start) {
            let whole = |rule, end| Candidate { rule, match_end: end, token_end: end };
            let is_before =
                |&(first, last): &(char, char)| text[end..].starts_with(|c| first <= c && c <= last);
            match &rule.ending {
                Ending::NotBefore(ranges) if ranges.iter().any(is_before) => {
                    refused_ends.insert(end);
                }
                Ending::WithPattern | Ending::NotBefore(_) => {
                    found.extend((!refused_ends.contains(&end)).then(|| whole(id, end)))
                }
                Ending::AtEnd => found.extend((end == text.len()).then(|| whole(id, end))),
                Ending::Before(context) => {
                    let match_ends = &ends(context, text, [end].into()) - &refused_ends;
                    found.extend(match_ends.into_iter().map(|match_end| Candidate {
                        rule: id,
                        match_end,
                        token_end: end,
                    }))
                }
                Ending::Balanced(nesting) if tried_openers.insert(end) => found.push(
                    balanced(nesting, text, end)
                        .map_or(whole(nesting.unclosed, text.len()), |end| whole(id, end)),
                ),
                Ending::Balanced(_) => {}
            }
        }
    }
    found
}

#[derive(Debug, PartialEq)]
pub struct Token {
    pub rule: RuleId,
    pub end: usize,
    /// The one that it starts in.
    pub mode: ModeId,
}

#[derive(Debug, PartialEq)]
pub struct Scan {
    pub tokens: Vec<Token>,
    /// The innermost mode that should have been left.
    pub unclosed: Option<ModeId>,
}

pub fn scan(rules: &RuleSet, text: &str) -> Scan {
    let (mut tokens, mut stack, mut at) = (Vec::<Token>::new(), vec![], 0);
    let current = |stack: &[ModeId]| stack.last().copied().unwrap_or(ModeId::FIRST);
    let mut mode_of_kept_text = None;
    while let Some(next_character) = after_character(text, at, |_| true) {
        let winner = (candidates(rules, current(&stack), text, at).into_iter())
            .max_by_key(|found| (found.match_end, Reverse(found.rule), found.token_end));
        let (rule, end) = winner.map_or((rules.unmatched, next_character), |won| (won.rule, won.token_end));

        let action = rules.rules[rule].action;
        let mode = mode_of_kept_text.take().unwrap_or(current(&stack));
        if let Some(ModeChange::Pop | ModeChange::Set(_)) = action.mode_change {
            stack.pop();
        }
        if let Some(ModeChange::Push(mode) | ModeChange::Set(mode)) = action.mode_change {
            stack.push(mode);
        }
        let next_mode = &rules.modes[current(&stack)];
        let is_kept = match action.output {
            Output::Keep { .. } => true,
            Output::Skip(_) => next_mode.gathers,
            Output::Emit(_) | Output::Report(_) => false,
        };
        match tokens.last_mut() {
            _ if is_kept && end < text.len() => mode_of_kept_text = Some(mode),
            _ if is_kept => tokens.push(Token { rule: next_mode.leftover.unwrap_or(rule), end, mode }),
            Some(last) if last.rule == rules.unmatched && rule == rules.unmatched => last.end = end,
            _ => tokens.push(Token { rule, end, mode }),
        }
        at = end;
    }
    tokens.push(Token { rule: rules.end, end: at, mode: current(&stack) });
    Scan { tokens, unclosed: stack.into_iter().rfind(|&mode| !rules.modes[mode].may_end) }
}
