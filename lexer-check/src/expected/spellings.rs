//! Numbers every way in which a listing may spell the source's tokens, so that comparing is cheap.

use super::printed::{bare, canonical_number, readings};
use hashbrown::HashMap;
use lexer_core::text::case::fold;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SpellingId(usize);

/// How closely a printed text must match.
#[derive(Clone, Copy)]
pub enum Match {
    Exact,
    /// Padding hides the blanks at the ends of a text that has no quotes.
    Trimmed,
    /// In capitals and without accents.
    Folded,
    /// As [`canonical_number`] writes it.
    Number,
}

#[derive(Default)]
pub struct Spellings {
    /// One map for each [`Match`].
    ids: [HashMap<String, SpellingId>; 4],
    count: usize,
}

impl Spellings {
    pub fn add(&mut self, how: Match, text: &str) -> SpellingId {
        self.find(how, text).unwrap_or_else(|| {
            self.count += 1;
            self.ids[how as usize].insert(text.to_owned(), SpellingId(self.count));
            SpellingId(self.count)
        })
    }

    fn find(&self, how: Match, text: &str) -> Option<SpellingId> {
        self.ids[how as usize].get(text).copied()
    }

    /// The spellings that a printed text may stand for.
    pub fn recognise(&self, printed: &str) -> Vec<SpellingId> {
        let mut ids: Vec<_> =
            readings(printed).iter().filter_map(|text| self.find(Match::Exact, text)).collect();
        let bare = bare(printed);
        ids.extend(self.find(Match::Trimmed, printed.trim()));
        ids.extend(canonical_number(bare).and_then(|number| self.find(Match::Number, &number)));
        if !self.ids[Match::Folded as usize].is_empty() {
            ids.extend(self.find(Match::Folded, &fold(bare)));
        }
        ids
    }

    /// Whether a printed text is the text or the value of anything in the source.
    pub fn knows(&self, printed: &str) -> bool {
        self.find(Match::Exact, printed).is_some() || !self.recognise(printed).is_empty()
    }

    pub fn with_line_breaks(&self) -> impl Iterator<Item = &str> {
        self.ids[Match::Exact as usize].keys().map(String::as_str).filter(|text| text.contains('\n'))
    }
}
