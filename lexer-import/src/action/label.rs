//! The kind in what an action prints: `ID` in `Token: <ID, %s> at line %d`.

use super::effect::Name;
use super::path::{Flow, Path};
use super::value::{MATCH, Value};
use lexer_core::text::words::{Words, is_in};
use std::collections::{BTreeMap, BTreeSet};

/// Words around a label, in any case.
const FRAME: Words = &["token", "tok", "lex", "lexer", "lexem*", "leksem*", "токен", "лексем*"];
/// The same, but in capitals each may be a kind.
#[rustfmt::skip]
const SMALL_FRAME: Words = &[
    "line", "no", "col", "column", "at", "is", "a", "an", "in", "found", "matched", "recognized", "value", "linija", "red",
    "vrednost", "vrijednost", "linea", "línea", "linha", "ligne", "encontrado", "строка", "γραμμή",
];
/// So many rules must print before a word that they all share is taken for a part of the frame.
const MIN_SHARING: usize = 5;

/// How a file's actions print.
pub struct Printing {
    shared_words: BTreeSet<String>,
    /// Whether standard error is kept for errors: less than half of the rules write there.
    pub is_stderr_for_errors: bool,
    /// Whether it has no other output: more rules only print than return.
    pub is_all_output: bool,
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_part = |c: char| c.is_alphanumeric() || c == '_' || c == '-';
    text.split(move |c| !is_part(c))
        .map(|word| word.trim_matches('-'))
        .filter(|word| word.contains(char::is_alphabetic))
}

impl Printing {
    /// `paths` are those of each rule.
    pub fn of(paths: &[Vec<Path>]) -> Self {
        let printed = paths.iter().filter_map(|paths| {
            paths.iter().find(|path| !path.deeds.says_error && words(&path.deeds.printed).next().is_some())
        });
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        for path in printed.clone() {
            BTreeSet::from_iter(words(&path.deeds.printed))
                .into_iter()
                .for_each(|word| *counts.entry(word).or_default() += 1);
        }
        let total = printed.count();
        let is_shared = |count: usize| total >= MIN_SHARING && count == total;
        let to_stderr =
            paths.iter().filter(|paths| paths.iter().all(|path| path.deeds.prints_to_stderr)).count();
        let returns = |path: &Path| matches!(&path.flow, Flow::Returned(value) if *value != Value::Unknown);
        let returning = paths.iter().filter(|paths| paths.iter().any(returns)).count();
        let printing = paths
            .iter()
            .filter(|paths| paths.iter().any(|path| !returns(path) && !path.deeds.printed.is_empty()));
        Self {
            is_all_output: printing.count() > returning,
            shared_words: counts
                .into_iter()
                .filter(|&(_, count)| is_shared(count))
                .map(|(word, _)| word.to_owned())
                .collect(),
            is_stderr_for_errors: 2 * to_stderr <= paths.len(),
        }
    }

    /// The first word in capitals, or else the first phrase, that is no part of the frame. Without one, the match
    /// or the signs that are printed.
    pub fn label(&self, printed: &str) -> Option<Name> {
        let is_capitals = |word: &&str| !word.contains(char::is_lowercase) && word.chars().count() > 1;
        let is_frame = |word: &str| {
            let small = word.to_lowercase();
            self.shared_words.contains(word)
                || is_in(&small, FRAME)
                || (is_in(&small, SMALL_FRAME) && !is_capitals(&word))
        };
        let phrases = printed
            .split(|c: char| !c.is_alphanumeric() && !" _-".contains(c))
            .flat_map(|part| part.split("  "));
        let phrase = phrases
            .map(|phrase| Vec::from_iter(words(phrase).filter(|word| !is_frame(word))))
            .find(|words| !words.is_empty());
        let in_capitals = words(printed).filter(is_capitals).find(|word| !is_frame(word));
        match in_capitals.map(str::to_owned).or(phrase.map(|words| words.join(" "))) {
            Some(label) => Some(Name::Given(label)),
            None if printed.contains(MATCH) => Some(Name::Text),
            // A keyword such as `in` or `token`, or a sign, printed by itself.
            None => printed.split_whitespace().next_back().map(|last| Name::Given(last.to_owned())),
        }
    }
}
