//! Judges one edit by the token that it has landed in, in the text with all edits made.

use crate::diagnose::context::{Neighbour, before, is_inside_statement};
use crate::diagnose::scanned::Scanned;
use crate::dialect::value::inside;
use crate::dialect::{Category, Form};
use crate::prelude::*;
use crate::text::position::is_line_break;

/// How many tokens of a line are looked at, and how many characters of each, so that one huge line stays linear.
const MAX_LINE: usize = 200;
/// Edits in one token are joined into one fix up to this length, which every name is within.
const MAX_JOINED_WORD: usize = 120;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    /// Edits with the same `joint_token` make one fix, as the two quotes of a string do.
    Good { joint_token: Option<usize> },
    /// It lands inside a string or a comment, where any character is welcome.
    Needless,
    /// It leaves an error, or could change what the program means.
    Bad,
}

/// A lone quote that pairs with the opener of a real string turns the strings after it inside out.
pub(super) fn leaves_line_open(mended: Scanned, token: usize) -> bool {
    let is_last = |&token: &usize| {
        matches!(mended.kind(token).form, Form::Unclosed { .. })
            || mended.text(token).chars().take(MAX_LINE).any(is_line_break)
    };
    let last = (token..mended.tokens.len()).take(MAX_LINE).find(is_last);
    last.is_some_and(|last| matches!(mended.kind(last).category, Category::String | Category::Error))
}

pub(super) fn verdict(mended: Scanned, token: usize, edit: &Range<usize>) -> Verdict {
    let (kind, span) = (mended.kind(token), mended.tokens.span(token));
    let opens = edit.start <= span.start;
    if edit.is_empty() && opens {
        return Verdict::Good { joint_token: None };
    }
    match kind.category {
        Category::Error if !opens && matches!(kind.form, Form::Unclosed { .. }) => Verdict::Needless,
        Category::Error if edit.is_empty() => Verdict::Good { joint_token: None },
        Category::Error => Verdict::Bad,
        _ if edit.end > span.end => Verdict::Bad,
        Category::String | Category::Comment => {
            let body = inside(kind, mended.text(token));
            let is_inside =
                !opens && edit.start - span.start >= body.start && edit.end - span.start <= body.end;
            if is_inside {
                Verdict::Needless
            } else if matches!(kind.form, Form::Line { .. })
                && may_be_code(mended, span.start, mended.text(token))
            {
                Verdict::Bad
            } else {
                Verdict::Good { joint_token: Some(token) }
            }
        }
        Category::Operator if !opens && may_be_sign(mended, token) => Verdict::Bad,
        Category::Whitespace => Verdict::Good { joint_token: None },
        _ => Verdict::Good { joint_token: (span.len() <= MAX_JOINED_WORD).then_some(token) },
    }
}

/// Whether a line comment from `at` could hide code: the division in `a // 2`, or the rest of `http://a`.
fn may_be_code(mended: Scanned, at: usize, comment: &str) -> bool {
    // Two words in a row, the first of them foreign, are prose and no divisor.
    let mut words = comment.split_whitespace().skip_while(|word| !word.contains(char::is_alphanumeric));
    let is_prose = words.next().is_some_and(|word| word.chars().all(|c| c.is_alphabetic() && !c.is_ascii()))
        && words.next().is_some_and(|word| word.starts_with(char::is_alphabetic));
    !is_prose
        && (before(mended, at).is_some_and(Neighbour::ends_operand) || mended.source[..at].ends_with(':'))
}

/// Whether the `-` that ends an operator may be the next operand's sign, as in `ΑΝ α<−1`.
fn may_be_sign(mended: Scanned, token: usize) -> bool {
    let is_glued = !mended.source[mended.tokens.end(token)..].starts_with(char::is_whitespace);
    mended.text(token).ends_with('-') && is_glued && is_inside_statement(mended, token)
}
