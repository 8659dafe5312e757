//! Why two streams of tokens part, and which rule is at fault.

use super::stream::{Entry, Stream, Streams};
use crate::judge::finding::Cause;
use lexer_core::dialect::{Doubt, Form};
use lexer_core::machine::{RuleId, StateId};
use lexer_core::message::Message;
use lexer_core::scan::matcher::automaton_at;
use lexer_core::scan::munch::{Match, Muncher};
use lexer_core::text::show::excerpt;
use lexer_core::{Catalogue, Category, msg};

/// The one cause that no listing can show.
const COMMENT_RUNS_ON: &str = "comment-runs-on";

pub struct Fault {
    pub cause: &'static str,
    pub sentences: Vec<Message>,
    /// What the reference says of its error.
    pub error: Option<String>,
    pub line: Option<u32>,
    /// The reference's rule, where each has a fault of its own: two operators that are missing are two causes.
    pub about: Option<RuleId>,
    /// False if it rests on an assumption, or may be meant so.
    pub is_sure: bool,
}

fn is_comment(stream: &Stream, token: usize) -> bool {
    stream.kind(token).category == Category::Comment
}

/// Looks for a comment that starts before `at` and takes more than blanks past the reference's closer. Whatever goes
/// wrong after that has one cause. Gives the first token of the reference that it swallows, and the comment.
fn overrun(Streams { text, expected, found }: &Streams, at: usize) -> Option<(usize, usize)> {
    let mut comments = (0..=found.token_at(at)).filter(|&token| is_comment(found, token));
    comments.find_map(|comment| {
        let span = found.span(comment);
        let own = Some(expected.token_at(span.start))
            .filter(|&own| span.start < at && is_comment(expected, own))?;
        let swallowed = text.get(expected.span(own).end..span.end)?.trim_start();
        (!swallowed.is_empty()).then(|| (expected.token_at(span.end - swallowed.len()), comment))
    })
}

/// `None` if the streams agree, names aside.
pub fn first_fault(streams: &Streams, catalogue: &Catalogue) -> Option<Fault> {
    let Streams { text, expected, found } = streams;
    let agreeing = streams.agreeing();
    let [right, wrong] = [expected, found].map(|stream| stream.entries.get(agreeing));
    let at = right.into_iter().chain(wrong).map(|entry| entry.span.start).min()?;
    // Where one has no entry that starts here, it has trivia.
    let [right, wrong] = [right, wrong].map(|entry| entry.filter(|entry| entry.span.start == at));
    let overrun = overrun(streams, at);
    let (ours, theirs) = overrun.unwrap_or((expected.token_at(at), found.token_at(at)));
    let quoted = |stream: &Stream, token| excerpt(&text[stream.span(token)]);
    let say = |key| {
        msg!(
            key,
            expected = quoted(expected, ours),
            kind = expected.kind(ours).name,
            found = quoted(found, theirs),
            name = found.kind(theirs).name
        )
    };
    let is_echoed = matches!(found.kind(theirs).form, Form::Unexpected);
    let is_blank = text[expected.span(ours)].trim().is_empty();

    let (cause, key, is_per_rule) = match (right, wrong) {
        _ if overrun.is_some() => (COMMENT_RUNS_ON, "compare.runs-on", false),
        (Some(Entry { error: Some(_), .. }), None) if is_echoed => {
            (Cause::ErrorNotReported.name(), "compare.error-echoed", true)
        }
        (Some(Entry { error: Some(_), .. }), None) => {
            (Cause::ErrorNotReported.name(), "compare.error-skipped", true)
        }
        (Some(Entry { error: Some(_), .. }), Some(_)) => {
            (Cause::ErrorNotReported.name(), "compare.error-taken", true)
        }
        (_, None) if is_echoed => (Cause::Missing.name(), "compare.echoed", true),
        (_, None) => (Cause::Missing.name(), "compare.skipped", !is_comment(found, theirs)),
        (None, Some(Entry { error: Some(_), .. })) if is_comment(expected, ours) => {
            (Cause::FalseError.name(), "compare.error-in-comment", true)
        }
        (None, Some(Entry { error: Some(_), .. })) => (
            Cause::FalseError.name(),
            if is_blank { "compare.error-in-blank" } else { "compare.error-in-skipped" },
            true,
        ),
        (Some(_), Some(Entry { error: Some(_), .. })) => {
            (Cause::FalseError.name(), "compare.error-in-token", true)
        }
        (None, Some(_)) if is_comment(expected, ours) => {
            (Cause::CommentNotSkipped.name(), "compare.token-in-comment", false)
        }
        (None, Some(_)) if is_blank => (Cause::Extra.name(), "compare.token-in-blank", false),
        (None, Some(_)) => (Cause::Extra.name(), "compare.token-in-skipped", false),
        (Some(right), Some(wrong)) if wrong.span.end < right.span.end => {
            (Cause::Split.name(), "compare.split", true)
        }
        (Some(_), Some(_)) => (Cause::Merged.name(), "compare.merged", false),
    };
    let mut sentences = vec![say(key)];
    let error = right.and_then(|entry| entry.error).filter(|_| cause != COMMENT_RUNS_ON);
    let error = error.map(|error| expected.lexed.diagnostic(error).message(catalogue));
    let last = found.span(theirs).end.max(expected.span(ours).end);
    sentences.extend(text[..last].contains('\r').then(|| msg!("compare.return")));

    // A guard that is taken to pass may be what makes the error that the other has.
    let may_fail = |stream: &Stream, token, other: Option<&Entry>| {
        stream.doubt(token) >= Some(Doubt::Guard) && other.is_some_and(|entry| entry.error.is_some())
    };
    let is_sure = expected.is_sure_up_to(at)
        && found.is_sure_up_to(at)
        && !may_fail(found, theirs, right)
        && !may_fail(expected, ours, wrong);
    let line =
        found.scanner.dialect.kind_of(blamed(streams, overrun.map_or(at, |_| found.span(theirs).start))).line;
    Some(Fault { cause, sentences, error, line, about: is_per_rule.then(|| expected.rule(ours)), is_sure })
}

/// The rule that took the text at `at`. But if another got further into what the reference takes there and then
/// failed, it is the one that was meant to match. A comment that several rules read is blamed on the first.
fn blamed(Streams { text, expected, found }: &Streams, at: usize) -> RuleId {
    let meant = expected.token_at(at);
    let token = found.token_at(if is_comment(expected, meant) { expected.span(meant).start } else { at });
    let (span, dialect) = (found.span(token), found.scanner.dialect);
    let is_stray = |rule: RuleId| matches!(dialect.kind_of(rule).form, Form::Unexpected | Form::Abandoned);
    let automaton =
        automaton_at(dialect.machine(), found.lexed.scanned().tokens.mode_of(token), text, span.start);
    let mut blamed = found.rule(token);
    if dialect.action(blamed).output.is_skipped() && dialect.kind_of(blamed).category == Category::Comment {
        let walk = Muncher::new(automaton, text)
            .walk(span.start, |outcome, end| outcome.rule().map(|rule| Match { rule, end }));
        blamed = walk.best.map_or(blamed, |first| first.rule);
    }
    let mut state = StateId::START;
    for (offset, c) in text[span.start..expected.span(meant).end].char_indices() {
        state = automaton.step_subsets(state, c);
        if span.start + offset >= span.end || is_stray(found.rule(token)) {
            blamed = automaton
                .candidates(state)
                .alive
                .iter()
                .copied()
                .find(|&rule| !is_stray(rule))
                .unwrap_or(blamed);
        }
    }
    blamed
}
