//! What the texts of a pattern look like, and so the category of its tokens.

use lexer_core::Category;
use lexer_core::automaton::examples::{edges, shortest_match};
use lexer_core::dialect::value::QUOTES;
use lexer_core::machine::{Automaton, StateId};
use lexer_core::rules::CharSet;

/// A pattern with more texts, or longer ones, is no list of keywords or signs.
const MAX_TEXTS: usize = 130;
const MAX_TEXT_LENGTH: usize = 80;
/// So many letters that are each a whole match are names, as in `[a-z]`.
const MIN_NAMES: usize = 10;
const PUNCTUATION: &str = "()[]{},;.:";

pub struct Shape {
    /// Of the pattern alone.
    pub automaton: Automaton,
    /// A shortest match.
    pub sample: String,
    /// All its matches, if they are few. Those that differ only in case are listed once.
    pub texts: Option<Vec<String>>,
    /// Whether `texts` leaves out none for its case.
    pub has_one_case: bool,
    /// Whether it takes one character, and nearly any: `.`
    pub is_catch_all: bool,
    pub category: Category,
}

impl Shape {
    pub fn of(automaton: Automaton) -> Self {
        let sample = shortest_match(&automaton).unwrap_or_default();
        let (texts, has_one_case) =
            texts(&automaton).map_or((None, true), |(texts, is_so)| (Some(texts), is_so));
        let is_whole = |c: char| {
            let state = automaton.step(StateId::START, c);
            automaton.outcome(state).accepts.is_some()
                && automaton.minimal.row(state).iter().all(|&next| next == StateId::DEAD)
        };
        let is_catch_all = is_whole('\u{7}') && is_whole('§');
        let mut shape =
            Self { automaton, sample, texts, has_one_case, is_catch_all, category: Category::Operator };
        shape.category = shape.infer_category();
        shape
    }

    fn infer_category(&self) -> Category {
        let Self { automaton, sample, .. } = self;
        let all_edges = || {
            automaton.minimal.states().flat_map(|state| edges(&automaton.minimal, &automaton.alphabet, state))
        };
        let is_blank = |set: &CharSet| {
            set.ranges().all(|(first, last)| (first..=last).all(|c| c.is_whitespace() || c == '\u{feff}'))
        };
        let has_blanks =
            all_edges().any(|edge| edge.characters.contains(' ') && edge.characters.count() > MIN_NAMES);
        let unsigned = sample.trim_start_matches(['+', '-', '.', '(']);
        let is_quoted = sample.chars().count() > 1 && sample.ends_with(QUOTES) || sample.starts_with(QUOTES);
        match self.texts.as_deref() {
            _ if all_edges().all(|edge| is_blank(&edge.characters)) => Category::Whitespace,
            _ if self.is_catch_all => Category::Operator,
            _ if unsigned.starts_with(|c: char| c.is_ascii_digit()) => Category::Number,
            Some(texts)
                if texts
                    .iter()
                    .filter(|text| text.chars().all(char::is_alphabetic) && text.chars().count() == 1)
                    .count()
                    >= MIN_NAMES =>
            {
                Category::Identifier
            }
            Some(texts)
                if texts.iter().all(|text| ["true", "false"].contains(&text.to_lowercase().as_str())) =>
            {
                Category::Boolean
            }
            Some(texts)
                if texts
                    .iter()
                    .all(|text| text.contains(char::is_alphabetic) && !text.starts_with(QUOTES)) =>
            {
                Category::Keyword
            }
            Some(texts)
                if texts
                    .iter()
                    .all(|text| text.chars().count() == 1 && PUNCTUATION.contains(text.as_str())) =>
            {
                Category::Punctuation
            }
            Some(_) if !is_quoted || sample.len() == 1 => Category::Operator,
            _ if is_quoted => Category::String,
            _ if has_blanks => Category::Comment,
            _ if sample.contains(|c: char| c.is_alphabetic() || c == '_') => Category::Identifier,
            _ if sample.contains(|c: char| c.is_ascii_digit()) => Category::Number,
            _ => Category::Operator,
        }
    }
}

/// By depth-first search. Also tells whether it has left out no text for its case.
fn texts(automaton: &Automaton) -> Option<(Vec<String>, bool)> {
    let (mut pending, mut texts, mut has_one_case) = (vec![(StateId::START, String::new())], vec![], true);
    while let Some((state, text)) = pending.pop() {
        for edge in edges(&automaton.minimal, &automaton.alphabet, state) {
            (edge.characters.count() <= MAX_TEXTS).then_some(())?;
            for c in edge.characters.ranges().flat_map(|(first, last)| first..=last) {
                let has_small_twin =
                    c.to_lowercase().any(|small| small != c && edge.characters.contains(small));
                has_one_case &= !has_small_twin;
                pending.extend((!has_small_twin).then(|| (edge.target, format!("{text}{c}"))));
            }
        }
        (texts.len() + pending.len() <= MAX_TEXTS && text.len() <= MAX_TEXT_LENGTH).then_some(())?;
        texts.extend(automaton.outcome(state).accepts.map(|_| text));
    }
    texts.sort();
    Some((texts, has_one_case))
}
