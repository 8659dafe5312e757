//! A trace in words: who won, who lost and why, and how far the scanner read.

use super::Trace;
use lexer_core::Lexed;
use lexer_core::automaton::RuleId;
use lexer_core::dialect::{Dialect, Form};
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::text::show::{self, excerpt};

const MAX_NAMED_RULES: usize = 4;

pub(super) fn sentences(lexed: &Lexed, token: usize, trace: &Trace) -> Vec<Message> {
    let (dialect, text) = (lexed.dialect(), lexed.scanned());
    let (id, rule, end) = (text.scan.rules[token], text.rule(token), text.scan.span(token).end);
    let found = excerpt(text.text(token));
    let mut sentences = vec![];
    if trace.mode != 0 {
        sentences.push(msg!("explain.mode", mode = dialect.modes[trace.mode].name));
    }
    match rule.form {
        Form::End => return vec![msg!("explain.end", kind = rule.kind)],
        Form::Unexpected => {
            sentences.extend(no_match(lexed, trace));
            sentences.extend(text.text(token).chars().nth(1).map(|_| msg!("explain.run", text = found)));
            return sentences;
        }
        Form::Unclosed(of) => {
            sentences.push(msg!("explain.unclosed", kind = dialect.rule(of).kind, text = found))
        }
        Form::Blank => sentences.push(msg!("explain.blank")),
        _ if rule.report.is_some() => {
            sentences.push(msg!("explain.error-wins", code = rule.name(), text = found))
        }
        _ => sentences.push(msg!("explain.wins", kind = rule.kind, text = found)),
    }
    if let Form::Delimited { nested: true, .. } = rule.form {
        sentences.push(msg!("explain.nested"));
    }
    let is_rival = |&&(other, _): &&(RuleId, usize)| {
        other != id
            && !dialect.rule(other).is_implied()
            && !matches!(rule.form, Form::Unclosed(of) if of == other && trace.matches.len() < 2)
    };
    for &(other, other_end) in trace.matches.iter().filter(is_rival).take(MAX_NAMED_RULES) {
        let key = match (
            other_end == end,
            rule.spellings().is_empty() == dialect.rule(other).spellings().is_empty(),
        ) {
            (false, _) => "explain.shorter",
            (true, true) => "explain.later",
            (true, false) => "explain.pattern-loses",
        };
        sentences.push(msg!(
            key,
            kind = dialect.rule(other).name(),
            text = excerpt(&lexed.source()[trace.start..other_end])
        ));
    }
    sentences.extend(stop(lexed, trace, end));
    let broken_limit =
        rule.max_length.filter(|&limit| lexer_core::diagnose::length(text.text(token)) > limit);
    sentences.extend(broken_limit.map(|limit| msg!("explain.too-long", limit = limit)));
    sentences.extend(rule.pop.then(|| msg!("explain.pops")));
    sentences.extend(rule.push.as_ref().map(|mode| msg!("explain.pushes", mode = mode)));
    sentences
}

/// A token usually ends at a blank, which needs no code point.
fn character(c: char) -> String {
    if matches!(c, ' ' | '\t' | '\n' | '\r') {
        format!("`{}`", super::label::shown(c))
    } else {
        show::character(c)
    }
}

/// The rules that were still alive before the last step.
fn hopes(dialect: &Dialect, trace: &Trace) -> String {
    let alive = trace.steps.iter().rev().nth(1).map_or(&[][..], |step| trace.alive(step));
    let mut names: Vec<&str> =
        alive.iter().map(|&rule| dialect.rule(rule).name()).take(MAX_NAMED_RULES).collect();
    names.dedup();
    names.extend((alive.len() > MAX_NAMED_RULES).then_some("…"));
    names.join(", ")
}

fn no_match(lexed: &Lexed, trace: &Trace) -> Option<Message> {
    let last = trace.steps.last()?;
    let (read, kinds) = (excerpt(&lexed.source()[trace.start..last.at]), hopes(lexed.dialect(), trace));
    Some(match last.character {
        Some(c) if last.at == trace.start => msg!("explain.no-start", character = character(c)),
        Some(c) => msg!("explain.no-match", text = read, kinds = kinds, character = character(c)),
        None => msg!("explain.no-match-at-end", text = read, kinds = kinds),
    })
}

fn stop(lexed: &Lexed, trace: &Trace, end: usize) -> Option<Message> {
    let last = trace.steps.last().filter(|last| last.at >= end)?;
    let ahead = &lexed.source()[end..last.at];
    let (count, text, kinds) = (ahead.chars().count(), excerpt(ahead), hopes(lexed.dialect(), trace));
    Some(match last.character {
        Some(c) if ahead.is_empty() => msg!("explain.stops", character = character(c)),
        None if ahead.is_empty() => msg!("explain.stops-at-end"),
        Some(c) => {
            msg!("explain.backs-up", count = count, text = text, kinds = kinds, character = character(c))
        }
        None => msg!("explain.backs-up-at-end", count = count, text = text, kinds = kinds),
    })
}
