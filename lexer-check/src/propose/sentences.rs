//! What the words of a line that is no token say about it.

use super::sample::shape;
use crate::expected::Item;
use crate::expected::kinds::Kinds;
use crate::names::vocabulary::{self as words, is_in, mentions, words_of};
use crate::read::cut::is_word_character;
use lexer_core::Category;

/// A table's rule or a code fence.
pub fn is_rule(line: &str) -> bool {
    let is_drawn = |c: char| "-=+|_*~#: \t".contains(c) || ('─'..='╿').contains(&c);
    let has_stroke = || line.split([' ', '\t']).any(|run| run.chars().count() > 2);
    line.starts_with("```") || (line.chars().all(is_drawn) && has_stroke())
}

/// `Symbol table:`, `Summary`, or a rule.
pub fn is_heading(line: &str) -> bool {
    line.ends_with(':') || is_rule(line) || mentions(line, words::CHATTER)
}

pub fn names_file(line: &str) -> bool {
    let is_file = |(stem, extension): (&str, &str)| {
        stem.ends_with(char::is_alphanumeric) && extension.starts_with(char::is_lowercase)
    };
    line.split_whitespace().filter_map(|word| word.rsplit_once('.')).any(is_file)
}

/// Whether a word of the line is written as a kind, and is the dialect's or a usual one.
pub fn names_kind(line: &str, kinds: &Kinds) -> bool {
    let is_usual =
        |word| [words::NAME, words::NUMBER, words::KEYWORD].into_iter().any(|list| words::is(word, list));
    let is_own = |word| {
        kinds.named(word).is_some_and(|kind| !matches!(kinds[kind].category, Category::Error | Category::Eof))
    };
    line.split(|c| !is_word_character(c))
        .any(|word| words::is_written_as_kind(word) && (is_own(word) || is_usual(word)))
}

/// It is about a comment or about the run, or points at a column of the line above.
pub fn is_notice(line: &str) -> bool {
    [words::COMMENT, words::WARNING, words::CHATTER].into_iter().any(|list| mentions(line, list))
        || ((line.contains('^') || line == "|") && line.chars().all(|c| "^~-| ".contains(c)))
}

/// Whether a line has a word for an error that is not from the source.
pub fn speaks_of_error(line: &str, source: &str) -> bool {
    mentions(line, words::ERROR)
        && line
            .split(|c| !is_word_character(c))
            .any(|word| mentions(word, words::ERROR) && !source.contains(word))
}

/// `Error on line 3.` says no more than that there is one.
pub fn is_bare_error(line: &str) -> bool {
    let lists = [words::ERROR_NOUN, words::LINE, words::COLUMN, words::FILLER, words::LEXICAL];
    line.chars().all(|c| c.is_alphanumeric() || " .,:*!-[]()".contains(c))
        && words_of(line).iter().all(|word| lists.iter().any(|list| is_in(word, list)))
}

/// `No errors found.`, `2 errors` and `Errors:` speak of errors and report none.
pub fn sums_up_errors(line: &str) -> bool {
    let all = words_of(line);
    let has = |words: &[String], list| words.iter().any(|word| is_in(word, list));
    let Some(noun) = all.iter().position(|word| is_in(word, words::ERROR_NOUN)) else { return false };
    let is_counted = line.ends_with(':') || numbers(line).next().is_some() || has(&all, words::NONE_AT_ALL);
    let is_denied =
        has(&all[..noun], words::NONE_AT_ALL) || (numbers(line).eq([0]) && has(&all, words::CHATTER));
    let starts_with_count = line
        .split_once(' ')
        .is_some_and(|(count, rest)| count.parse::<u32>().is_ok() && rest.starts_with(char::is_lowercase));
    let is_plural = has(&all, words::ERRORS)
        || line.contains("(s)")
        || (starts_with_count && noun == 0 && all.len() <= 2 && !line.contains(':'));
    let is_about_one = has(&all, words::LINE) || line.contains(['\'', '"']);
    !is_about_one && (is_denied || (is_plural && is_counted))
}

/// Whether the line has `line 3` or `3:7`, where 3 is a line of `error`.
pub fn names_line_of(line: &str, error: &Item) -> bool {
    let has_place = || mentions(line, words::LINE) || shape(line).contains("0:0");
    numbers(line).any(|number| number == error.start.line || number == error.end.line) && has_place()
}

fn numbers(line: &str) -> impl Iterator<Item = u32> {
    line.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok())
}
