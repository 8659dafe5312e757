//! Pairs typographic quotes, and tells them from apostrophes and quotations inside the string.

use super::context::follows_operand;
use super::scanned::Scanned;
use crate::dialect::{Category, Dialect};
use crate::text::position::is_line_break;
use crate::text::unicode::plain_quote;

/// How far a quote's partner is looked for, in characters: a long string, and a constant cost for each quote.
const MAX_QUOTED: usize = 1000;
/// Shaped to open a quotation, in some language.
const OPENING: &str = "“„‟«‘‚‛‹";
/// A Greek keyboard gives these where a tonos has missed its letter, as in `΄Η`.
pub(super) const ACCENTS: [char; 2] = ['΄', '´'];
/// These are as likely a prime, a shift or a comparison.
const ALSO_OPERATORS: &str = "′″«»‹›";

pub(super) fn opens_string(dialect: &Dialect, quote: char) -> bool {
    let automata = dialect.machine().modes.iter().flat_map(|mode| mode.automata());
    let mut rules = automata.flat_map(|automaton| automaton.alive_after([quote]));
    rules.any(|&rule| dialect.kind_of(rule).category == Category::String)
}

/// After a word, a quote that is not shaped like an opener is a closer or an apostrophe.
pub(super) fn can_open(source: &str, at: usize) -> bool {
    !source[..at].ends_with(char::is_alphanumeric)
        || !source[at..].starts_with(|c| plain_quote(c).is_some() && !OPENING.contains(c))
}

/// The quote that closes the typographic one at `at`, with its offset.
pub(super) fn partner(text: Scanned, at: usize, opener: char) -> Option<(usize, char)> {
    let (source, plain) = (text.source, plain_quote(opener)?);
    let follows_word = |at: usize| source[..at].ends_with(char::is_alphanumeric);
    // No string comes straight after an operand, so there a sign of two uses has the other one.
    let has_two_uses = ACCENTS.contains(&opener) || ALSO_OPERATORS.contains(opener);
    if !can_open(source, at) || (has_two_uses && follows_operand(text, at)) {
        return None;
    }
    let mut quotes = source[at..]
        .char_indices()
        .skip(1)
        .take(MAX_QUOTED)
        .filter(|&(_, c)| plain.starts_with(c) || plain_quote(c) == Some(plain))
        .map(|(offset, c)| (at + offset, c))
        .peekable();
    let start = at + opener.len_utf8();
    let (mut previous, mut inner_opener, mut fallback) = (at, None, None);
    while let Some((at, c)) = quotes.next() {
        if source[core::mem::replace(&mut previous, at)..at].contains(is_line_break) {
            // Only the shapes can show that a string spans lines.
            let closes = OPENING.contains(opener) && !OPENING.contains(c) && text.is_unexpected_at(at);
            return fallback.or(closes.then_some((at, c)));
        }
        let after = &source[at + c.len_utf8()..];
        let starts_word = after.starts_with(char::is_alphanumeric);
        let is_letters_accent = ACCENTS.contains(&c) && starts_word;
        // An accent is a quote only if another closes it, and `‘’α’’` is no empty string before a name.
        let is_unlike = ACCENTS.contains(&opener) && (is_letters_accent || !ACCENTS.contains(&c));
        if is_unlike || (at == start && starts_word) {
            return None;
        }
        if is_letters_accent {
            continue;
        }
        // In `‘γι’ αυτό’` a word follows the apostrophe, and then comes a quote that can only close.
        let can_only_close = |&(next, _): &(usize, char)| {
            text.is_unexpected_at(next) && (follows_word(next) || source[..next].ends_with(['.', ':', '?']))
        };
        let is_elision = after.strip_prefix(' ').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
            && quotes.peek().is_some_and(can_only_close);
        if c == '’' && follows_word(at) && (starts_word || is_elision) {
            fallback = Some((at, c));
        } else if OPENING.contains(c) && starts_word && !follows_word(at) {
            // A second level is more likely a missing closer.
            if inner_opener.replace(at).is_some() {
                break;
            }
        } else if inner_opener.take().is_some() && !c.is_ascii() {
            fallback = Some((at, c));
        } else {
            return Some((at, c));
        }
    }
    fallback
}
