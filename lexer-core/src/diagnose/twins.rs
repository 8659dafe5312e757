//! Words that look the same, because of letters from another alphabet.

use crate::dialect::Dialect;
use crate::machine::StateId;
use crate::prelude::*;
use crate::text::unicode::{Decomposed, decompose, only, replacements, script, twins};

/// No keyword is longer, and the bound keeps the search cheap.
const MAX_WORD_BYTES: usize = 120;
/// Spellings that are followed at once. Few keywords share a start that looks the same.
const MAX_SPELLINGS: usize = 16;

/// Whether `c` has twins that cannot be told from it in a usual font. Most small Greek and Cyrillic
/// letters, such as `α` and `г`, only resemble theirs.
pub(super) fn has_exact_twins(c: char) -> bool {
    !matches!(c, 'α'..='ω' | 'а'..='я') || "ονаеорсух".contains(c)
}

pub(super) fn mixes_alphabets(word: &str) -> bool {
    let mut scripts = word.chars().filter_map(script);
    scripts.next().is_some_and(|first| scripts.any(|other| other != first))
}

/// The start of a word with some letters exchanged, and where it leads the subset automaton.
struct Respelling {
    text: String,
    subset: StateId,
}

/// The keyword that `word` would be with some letters exchanged for look-alikes, in that spelling.
///
/// All respellings are followed side by side, one for each state that they reach, so the time is linear in the
/// word. The subset automaton knows when no keyword is left, which for most names is after a letter or two.
pub(super) fn keyword_twin(dialect: &Dialect, word: &str, is_valid_name: bool) -> Option<String> {
    if word.len() > MAX_WORD_BYTES {
        return None;
    }
    let automaton = dialect.main_automaton();
    let is_mixed = mixes_alphabets(word);
    let is_keyword = |rule| dialect.kind_of(rule).category.is_reserved_word();
    let mut respellings = vec![Respelling { text: String::new(), subset: StateId::START }];
    for (at, c) in word.char_indices() {
        if respellings.is_empty() {
            return None;
        }
        let plausible = |twin: &&str| match (script(c), only(twin.chars())) {
            (Some(own), Some(twin)) if script(twin) == Some(own) => !is_valid_name,
            (Some(_), Some(twin)) => is_mixed || (has_exact_twins(c) && has_exact_twins(twin)),
            _ => true,
        };
        let mut choices = vec![&word[at..at + c.len_utf8()]];
        replacements(c).filter(plausible).for_each(|twin| choices.push(twin));
        let mut longer: Vec<Respelling> = vec![];
        for letters in choices {
            for start in &respellings {
                let subset =
                    letters.chars().fold(start.subset, |subset, c| automaton.step_subsets(subset, c));
                let is_new =
                    longer.len() < MAX_SPELLINGS && longer.iter().all(|known| known.subset != subset);
                if is_new && automaton.candidates(subset).alive.iter().copied().any(is_keyword) {
                    longer.push(Respelling { text: [&start.text, letters].concat(), subset });
                }
            }
        }
        respellings = longer;
    }
    let mut texts = respellings.into_iter().map(|respelling| respelling.text);
    texts.find(|text| text != word && automaton.winner(text).is_some_and(is_keyword))
}

/// A skeleton is the same for all words that look the same.
#[derive(Default)]
pub(super) struct Skeletons {
    letters: HashMap<char, Decomposed>,
}

impl Skeletons {
    pub fn of(&mut self, word: &str) -> String {
        let mut skeleton = String::with_capacity(word.len());
        for c in word.chars() {
            if c.is_ascii() {
                skeleton.push(c);
            } else if let Some(letters) = ('ﬀ'..='ﬆ').contains(&c).then(|| replacements(c).next()).flatten()
            {
                skeleton.push_str(letters);
            } else {
                let Decomposed { base, marks } = *self.letters.entry(c).or_insert_with(|| plainest(c));
                skeleton.push(base);
                skeleton.push_str(marks);
            }
        }
        skeleton
    }
}

/// With the first in Unicode of the letters that cannot be told from its base.
fn plainest(c: char) -> Decomposed {
    let Decomposed { base, marks } = decompose(c);
    let is_exact =
        |twin: &char| script(*twin) != script(base) && has_exact_twins(base) && has_exact_twins(*twin);
    let base = if base.is_ascii() { base } else { twins(base).filter(is_exact).fold(base, char::min) };
    Decomposed { base, marks }
}
