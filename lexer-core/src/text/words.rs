//! The words in names and messages that students write, in the languages of the courses.
//!
//! Listed words are in lower case, and one that ends in `*` is a stem.

use crate::prelude::*;

pub type Words = &'static [&'static str];

/// `T_IntConstant` gives `t`, `int` and `constant`. Only the start of a long text is read.
pub fn words_of(text: &str) -> Vec<String> {
    const CHARACTERS_READ: usize = 400;
    let mut words: Vec<String> = vec![];
    let mut characters = text.chars().take(CHARACTERS_READ).peekable();
    let mut previous = ' ';
    while let Some(c) = characters.next() {
        // The `P` of `LParen` starts a word too.
        let starts_capitalised =
            c.is_uppercase() && characters.peek().is_some_and(|next| next.is_lowercase());
        let starts_word =
            !previous.is_alphabetic() || starts_capitalised || (previous.is_lowercase() && c.is_uppercase());
        match words.last_mut() {
            _ if !c.is_alphabetic() => {}
            Some(word) if !starts_word => word.extend(c.to_lowercase()),
            _ => words.push(c.to_lowercase().collect()),
        }
        previous = c;
    }
    words
}

pub fn is_in(word: &str, list: Words) -> bool {
    // The first byte rules out nearly all of a list.
    let mut candidates = list.iter().filter(|listed| listed.as_bytes().first() == word.as_bytes().first());
    candidates.any(|listed| listed.strip_suffix('*').map_or(word == *listed, |stem| word.starts_with(stem)))
}

/// Whether any word of `text`, or any two neighbours written as one, are in `list`.
pub fn mentions(text: &str, list: Words) -> bool {
    let words = words_of(text);
    let is_phrase = |pair: &[String]| list.contains(&pair.concat().as_str());
    words.iter().any(|word| is_in(word, list)) || words.windows(2).any(is_phrase)
}

#[rustfmt::skip]
pub const ERROR: Words = &[
    "err", "error*", "lexerror*", "lexicalerror*", "exception", "invalid*", "illegal*", "unexpected*", "expecting",
    "unknown*", "unrecogni*", "undefined", "unterminated", "unclosed", "unmatched", "malformed", "bad", "badchar*",
    "mismatch", "toolong", "notclosed", "notallowed", "grešk*", "gresk*", "nepoznat*", "neočekivan*", "neocekivan*",
    "nedozvoljen*", "neisprav*", "nevalid*", "nezatvoren*", "predug*", "грешк*", "ошибк*", "ошибок", "неизвестн*",
    "недопустим*", "неожидан*", "незакрыт*", "σφάλμα*", "σφαλμα*", "λάθος", "λαθος", "λάθη", "άγνωστ*", "αγνωστ*",
    "eroare*", "necunoscut*", "erro", "erreur*", "fehler*", "grešaka", "gresaka",
];
#[rustfmt::skip]
pub const COMMENT: Words = &["comment*", "komentar*", "коммент*", "σχόλι*", "σχολι*"];
