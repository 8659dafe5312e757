//! Pairs typographic quotes, and tells them from apostrophes and quotations inside the string.

use super::Scanned;
use crate::text::is_line_break;
use crate::text::unicode::replacements;

/// How far a quote's partner is looked for, in characters.
const MAX_QUOTED: usize = 1000;
const OPENING: &str = "“„‟«‘‚‛‹";

/// The straight quote that a typographic one stands for.
pub(super) fn plain_quote(c: char) -> Option<&'static str> {
    (c > '\u{7f}').then(|| replacements(c).next()).flatten().filter(|text| matches!(*text, "\"" | "'"))
}

/// The quote that closes the typographic one at `at`, with its offset.
pub(super) fn partner(text: Scanned, at: usize, opener: char) -> Option<(usize, char)> {
    let (source, plain) = (text.source, plain_quote(opener)?);
    let follows_word = |at: usize| source[..at].ends_with(char::is_alphanumeric);
    if follows_word(at) && !OPENING.contains(opener) {
        return None;
    }
    let line = source[at..].char_indices().skip(1).take(MAX_QUOTED).take_while(|&(_, c)| !is_line_break(c));
    let mut quotes = line
        .filter(|&(_, c)| plain.starts_with(c) || plain_quote(c) == Some(plain))
        .map(|(offset, c)| (at + offset, c))
        .peekable();
    let (mut inner_opener, mut fallback) = (None, None);
    while let Some((at, c)) = quotes.next() {
        let after = &source[at + c.len_utf8()..];
        let starts_word = after.starts_with(char::is_alphanumeric);
        // In `‘γι’ αυτό’` a word follows the apostrophe, and then comes a quote that can only close.
        let can_only_close = |&(next, _): &(usize, char)| {
            text.is_unexpected_at(next) && (follows_word(next) || source[..next].ends_with(['.', ':', '?']))
        };
        let is_elision = after.strip_prefix(' ').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
            && quotes.peek().is_some_and(can_only_close);
        if c == '’' && follows_word(at) && (starts_word || is_elision) {
            fallback = Some((at, c));
        } else if c == opener && OPENING.contains(c) && starts_word && !follows_word(at) {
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
