//! Probes made from whole tokens: each one, its near-misses and its neighbours.

use super::other_languages::{FOREIGN_KEYWORDS, IDIOMS};
use super::suite::Suite;
use super::walks::Walks;
use lexer_core::dialect::{Category, Kind};
use lexer_core::text::unicode::{accented_letters, decompose};

/// No language has more kinds of comment, or more accents that its students type.
const MAX_COMMENTS: usize = 4;
const MAX_MARKS: usize = 4;
/// Every pair of tokens is tried, so their number is bounded. No course's language has more symbols.
const MAX_PAIRED: usize = 80;

fn spellings_of<'a>(walks: &Walks<'a>, is_wanted: fn(&Kind) -> bool) -> Vec<&'a str> {
    walks.kinds().filter(|kind| is_wanted(kind)).flat_map(Kind::spellings).map(String::as_str).collect()
}

fn reserved_words<'a>(walks: &Walks<'a>) -> Vec<&'a str> {
    spellings_of(walks, |kind| kind.category.is_reserved_word())
}

pub(super) fn rules(walks: &Walks, suite: &mut Suite) {
    let mut category = None;
    for kind in walks.kinds() {
        if category.replace(kind.category) != Some(kind.category) {
            suite.end_line();
        }
        kind.spellings().iter().for_each(|spelling| suite.add(spelling));
    }
    suite.end_line();
    let is_pattern =
        |kind: &Kind| kind.spellings().is_empty() && (!kind.is_implied() || kind.report.is_some());
    walks.tokens_where(is_pattern).for_each(|text| suite.add(text));
}

pub(super) fn blanks(walks: &Walks, suite: &mut Suite) {
    let x = walks.filler();
    for blanks in ["  ", "\t", " \t ", "\n\n", " \n  "] {
        suite.add(&format!("{x}{blanks}{x}"));
    }
    if walks.is_main_mode() {
        suite.add_file("empty", "");
        let comments = walks.tokens_where(|kind| kind.category == Category::Comment).take(MAX_COMMENTS);
        let comments: String = comments.map(|text| format!("{x} {text}\r\n")).collect();
        suite.add_file("windows-line-ends", &format!("{x}\r\n\r\n{comments}{x}\r\n"));
    }
}

pub(super) fn near_misses(walks: &Walks, suite: &mut Suite) {
    let x = walks.filler();
    for word in reserved_words(walks) {
        if suite.is_full() {
            return;
        }
        let (first, rest) = word.split_at(word.ceil_char_boundary(1));
        let (stem, last) = word.split_at(word.floor_char_boundary(word.len().saturating_sub(1)));
        let capitalised = first.to_uppercase() + &rest.to_lowercase();
        let longer = [format!("{word}{last}"), format!("{word}1"), format!("{word}_"), format!("{x}{word}")];
        let recased = [word.to_lowercase(), word.to_uppercase(), capitalised];
        recased.iter().chain(&longer).map(String::as_str).chain([stem]).for_each(|probe| suite.add(probe));
        accented(walks, word).iter().for_each(|probe| suite.add(probe));
        if word.contains([' ', '_']) {
            [" ", "  ", "\t", ""].iter().for_each(|joint| suite.add(&word.replace([' ', '_'], joint)));
        }
        suite.end_line();
    }
}

/// The word with each ignored mark on the last letter that can bear it, precomposed and combining.
fn accented(walks: &Walks, word: &str) -> Vec<String> {
    let word = word.to_lowercase();
    let mut forms = vec![];
    for mark in walks.dialect.settings().ignored_marks.iter().take(MAX_MARKS).map(char::to_string) {
        let bearers: Vec<_> = accented_letters().filter(|(_, parts)| parts.marks == mark).collect();
        let bearer = |(at, c): (usize, char)| {
            let &(marked, _) = bearers.iter().find(|(_, parts)| parts.base == decompose(c).base)?;
            Some((at, c, marked))
        };
        if let Some((at, plain, marked)) = word.char_indices().rev().find_map(bearer) {
            let (before, after) = (&word[..at], &word[at + plain.len_utf8()..]);
            forms.extend([format!("{before}{marked}{after}"), format!("{before}{plain}{mark}{after}")]);
        }
    }
    forms
}

/// Every sign of ASCII and a few other characters, inside a name, where one test shows both whether it
/// continues a name and whether it starts a token.
pub(super) fn characters(walks: &Walks, suite: &mut Suite) {
    let x = walks.filler();
    for c in ('!'..='~').filter(|c| !c.is_alphanumeric()).chain(['é', 'λ', 'ж', '€']) {
        suite.add(&format!("{x}{c}{x}"));
    }
}

pub(super) fn idioms(walks: &Walks, suite: &mut Suite) {
    IDIOMS.iter().filter(|_| walks.is_main_mode()).for_each(|idiom| suite.add(idiom));
    suite.end_line();
    let is_name = |word: &String| {
        let lexed = walks.dialect.tokenize(word);
        lexed
            .tokens()
            .next()
            .is_some_and(|first| first.category() == Category::Identifier && first.text() == word)
    };
    // A lexer writes the keyword that it has too many as it writes the others.
    let keywords = reserved_words(walks);
    let has_capitals = keywords.iter().any(|keyword| !keyword.contains(char::is_lowercase));
    for keyword in FOREIGN_KEYWORDS.iter().filter(|_| walks.is_main_mode()) {
        let forms = [Some(keyword.to_string()), has_capitals.then(|| keyword.to_uppercase())];
        forms.into_iter().flatten().filter(is_name).for_each(|word| suite.add(&word));
    }
}

pub(super) fn side_by_side(walks: &Walks, suite: &mut Suite) {
    let mut tokens = reserved_words(walks);
    tokens.truncate(1);
    let is_pattern = |kind: &Kind| kind.spellings().is_empty() && !kind.is_implied() && kind.report.is_none();
    tokens.extend(walks.tokens_where(is_pattern));
    tokens.extend(spellings_of(walks, |kind| !kind.category.is_reserved_word()));
    for first in &tokens {
        if suite.is_full() {
            return;
        }
        tokens.iter().take(MAX_PAIRED).for_each(|second| suite.add(&format!("{first}{second}")));
        suite.add(&first.repeat(3));
        suite.end_line();
    }
}
