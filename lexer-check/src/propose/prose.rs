//! Tells a wrong token from a sentence. `Scanning finished` fits `{kind} {text}` as well as `ID zz` does.

use super::sentences::{is_heading, is_rule};
use crate::align::likeness::Likeness;
use crate::align::listing::Listed;
use crate::case::Case;
use crate::names::vocabulary::{self as words, is_written_as_kind, mentions};
use crate::names::{NameId, Names};
use hashbrown::{HashMap, HashSet};

/// Asking whether a source has a text passes over all of it. All such searches may pass over this much.
const MAX_BYTES_SEARCHED: usize = 1 << 26;

/// How a name is written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Style {
    Digits,
    AsKind,
    Capitalised,
    Small,
}

fn style(name: &str) -> Style {
    if name.bytes().all(|byte| byte.is_ascii_digit()) {
        Style::Digits
    } else if is_written_as_kind(name) {
        Style::AsKind
    } else if name.starts_with(char::is_uppercase) {
        Style::Capitalised
    } else {
        Style::Small
    }
}

pub struct Prose<'a> {
    names: &'a Names<'a>,
    /// The names of the tokens that fit, and their styles.
    in_use: HashSet<NameId>,
    styles: HashSet<Style>,
    is_chatter: HashMap<NameId, bool>,
    bytes_left: usize,
}

impl<'a> Prose<'a> {
    pub fn new(cases: &[Case], names: &'a Names<'a>) -> Self {
        let pairs = cases
            .iter()
            .flat_map(Case::pairs)
            .filter(|pair| pair.item.is_token() && pair.likeness > Likeness::Unlike);
        let in_use: HashSet<NameId> = pairs.filter_map(|pair| pair.listed.name).collect();
        let styles = in_use.iter().map(|&name| style(&names[name].text)).collect();
        Self { names, in_use, styles, is_chatter: HashMap::new(), bytes_left: MAX_BYTES_SEARCHED }
    }

    /// Whether a line that the source has no token for is written as a token all the same.
    pub fn is_token(&mut self, listed: &Listed, case: &Case) -> bool {
        let text = listed.text.unwrap_or_default();
        let is_phrase = text.contains(' ') && !text.starts_with(['"', '\'']);
        let is_in_use = listed.name.is_some_and(|name| self.in_use.contains(&name));
        if is_in_use && !is_phrase {
            return true;
        }
        let is_in_source =
            !listed.spellings.is_empty() || (!text.is_empty() && self.search(case.expected.source, text));
        if !is_in_source && mentions(text, words::ERROR) {
            return false;
        }
        let Some(id) = listed.name else {
            return is_in_source || !(is_phrase || is_heading(text) || is_rule(text));
        };
        let name = &self.names[id];
        let is_chatter = *self
            .is_chatter
            .entry(id)
            .or_insert_with(|| mentions(&name.text, words::CHATTER) || words::is(&name.text, &["token"]));
        let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let is_total = is_number && (name.text.contains(' ') || name.text.ends_with(['s', 'S']));
        let is_kind = match style(&name.text) {
            Style::AsKind => true,
            Style::Digits => self.styles.contains(&Style::Digits),
            other => name.meaning.is_plain() && self.styles.contains(&other),
        };
        if is_in_use || is_chatter || is_total {
            is_in_use
        } else if is_in_source {
            is_kind || !is_number
        } else {
            is_kind && !is_phrase && !case.listing.entries[listed.entry].words.ends_with(':')
        }
    }

    pub fn is_name_of_kind(&self, name: NameId) -> bool {
        self.in_use.contains(&name)
            || (self.names[name].meaning.is_plain() && is_written_as_kind(&self.names[name].text))
    }

    fn search(&mut self, source: &str, text: &str) -> bool {
        self.bytes_left = self.bytes_left.saturating_sub(source.len());
        self.bytes_left > 0 && source.contains(text)
    }
}
