//! Words that look the same, because of letters from another alphabet.

use crate::automaton::{START, State};
use crate::dialect::Dialect;
use crate::prelude::*;
use crate::text::unicode::{decompose, only, replacements, script, twins};

/// No keyword is longer, and the bound keeps the search cheap.
const MAX_WORD_BYTES: usize = 120;

/// Whether `c` has twins that cannot be told from it in a usual font. Most small Greek and Cyrillic
/// letters, such as `α` and `г`, only resemble theirs.
pub(super) fn has_exact_twins(c: char) -> bool {
    !matches!(c, 'α'..='ω' | 'а'..='я') || "ονаеорсух".contains(c)
}

pub(super) fn mixes_alphabets(word: &str) -> bool {
    let mut scripts = word.chars().filter_map(script);
    scripts.next().is_some_and(|first| scripts.any(|other| other != first))
}

/// The keyword that `word` would be with some letters exchanged for look-alikes, in that spelling.
pub(super) fn keyword_twin(dialect: &Dialect, word: &str, is_valid_name: bool) -> Option<String> {
    if word.len() > MAX_WORD_BYTES {
        return None;
    }
    let automaton = dialect.main_automaton();
    let is_mixed = mixes_alphabets(word);
    // The detailed automaton knows when no keyword is left, which for most names is after a letter or two.
    let step = |state: State, c: char| automaton.detailed.next(state, automaton.alphabet.class(c));
    let may_become_keyword = |state: State| {
        automaton.details[state as usize]
            .alive
            .iter()
            .any(|&rule| dialect.rule(rule).category.is_reserved_word())
    };
    let mut ways: Vec<(State, String)> = vec![(START, String::new())];
    for (at, c) in word.char_indices() {
        if ways.is_empty() {
            return None;
        }
        let plausible = |twin: &&str| match (script(c), only(twin.chars())) {
            (Some(own), Some(twin)) if script(twin) == Some(own) => !is_valid_name,
            (Some(_), Some(twin)) => is_mixed || (has_exact_twins(c) && has_exact_twins(twin)),
            _ => true,
        };
        let mut next_ways: Vec<(State, String)> = vec![];
        let mut choices = vec![&word[at..at + c.len_utf8()]];
        replacements(c).filter(plausible).for_each(|twin| choices.push(twin));
        for letters in choices {
            for (state, spelling) in &ways {
                let next = letters.chars().fold(*state, step);
                let is_new = next_ways.len() < 16 && next_ways.iter().all(|&(known, _)| known != next);
                if is_new && may_become_keyword(next) {
                    next_ways.push((next, [spelling, letters].concat()));
                }
            }
        }
        ways = next_ways;
    }
    let keyword = |(_, spelling): (State, String)| {
        let rule = automaton.winner(&spelling)?;
        (dialect.rule(rule).category.is_reserved_word() && spelling != word).then_some(spelling)
    };
    ways.into_iter().find_map(keyword)
}

/// The same for all words that look the same.
pub(super) fn skeleton(word: &str, letters: &mut HashMap<char, (char, &'static str)>) -> String {
    let plainest = |&c: &char| {
        let (base, marks) = decompose(c);
        let exact =
            |twin: &char| script(*twin) != script(base) && has_exact_twins(base) && has_exact_twins(*twin);
        (if base.is_ascii() { base } else { twins(base).filter(exact).fold(base, char::min) }, marks)
    };
    let mut skeleton = String::with_capacity(word.len());
    for c in word.chars() {
        if let Some(letters) = ('ﬀ'..='ﬆ').contains(&c).then(|| replacements(c).next()).flatten() {
            skeleton.push_str(letters);
            continue;
        }
        let (base, marks) =
            if c.is_ascii() { (c, "") } else { *letters.entry(c).or_insert_with_key(plainest) };
        skeleton.push(base);
        skeleton.push_str(marks);
    }
    skeleton
}
