//! Edits for the rejected letters of a word.

use super::proposal::{Proposals, Suspect};
use crate::diagnose::context::before;
use crate::diagnose::look_alike::touches_error;
use crate::diagnose::lost_arrows::between_operands;
use crate::diagnose::scanned::Scanned;
use crate::diagnose::twins::{has_exact_twins, keyword_twin};
use crate::dialect::Category;
use crate::prelude::*;
use crate::text::unicode::{Script, is_mark, only, replacements, script};

/// What shows whether a foreign word is a slip for a name.
struct Vocabulary<'a> {
    names: HashSet<&'a str>,
    /// Rejected words that follow a keyword, and so may be declared as names of their own.
    declared: HashSet<&'a str>,
}

impl<'a> Vocabulary<'a> {
    fn of(text: Scanned<'a>, context: &Range<usize>) -> Self {
        let follows_keyword = |token: usize| {
            before(text, text.tokens.start(token))
                .is_some_and(|before| before.is_on_line && before.category == Category::Keyword)
        };
        let (mut names, mut declared) = (HashSet::default(), HashSet::default());
        for token in text.tokens.token_at(context.start)..text.tokens.token_at(context.end) {
            match text.kind(token).category {
                Category::Identifier if !touches_error(text, token) => names.insert(text.text(token)),
                Category::Error if follows_keyword(token) => declared.insert(text.text(token)),
                _ => continue,
            };
        }
        Self { names, declared }
    }
}

pub(super) fn is_word_character(c: char) -> bool {
    let stands_for_letter =
        || replacements(c).next().is_some_and(|text| text.starts_with(char::is_alphabetic));
    c.is_alphanumeric() || c == '_' || is_mark(c) || (!c.is_ascii() && stands_for_letter())
}

pub(super) struct Words<'a> {
    keyword_script: Option<Script>,
    /// Gathered when first needed.
    vocabulary: Option<Vocabulary<'a>>,
}

impl<'a> Words<'a> {
    pub fn new(keyword_script: Option<Script>) -> Self {
        Self { keyword_script, vocabulary: None }
    }

    /// The rejected letters of one word are mended all or not at all: `переменная` is no slip for `пepeмeннaя`.
    pub fn propose(&mut self, suspects: &[Suspect], proposals: &mut Proposals<'a>) {
        let Some(first) = suspects.first() else { return };
        let (text, context) = (proposals.text, proposals.context.clone());
        let source = &text.source[..context.end];
        let start = context.start + source[context.start..first.at].trim_end_matches(is_word_character).len();
        let word =
            &source[start..source.len() - source[first.at..].trim_start_matches(is_word_character).len()];
        let suspect_at =
            |at: usize| suspects.binary_search_by_key(&at, |suspect| suspect.at).map(|found| suspects[found]);

        if only(word.chars()).is_some()
            && let Some(arrow) = between_operands(text, first.at, first.c)
        {
            return proposals.replace(first.span(), first.finding, arrow);
        }
        // A word belongs to the alphabet of most of its letters. So `сор` is Russian, unless `cop` is in use.
        let foreign_letters = suspects.iter().filter(|suspect| script(suspect.c).is_some()).count();
        let is_foreign = 2 * foreign_letters > word.chars().filter_map(script).count();
        if let Some(keyword) = keyword_twin(text.dialect, word, false)
            && keyword.chars().count() == word.chars().count()
        {
            return proposals.as_one_word(start, is_foreign, |proposals| {
                for ((at, c), meant) in
                    word.char_indices().zip(keyword.chars()).filter(|((_, c), meant)| c != meant)
                {
                    let finding = suspect_at(start + at).unwrap_or(*first).finding;
                    proposals.replace(
                        start + at..start + at + c.len_utf8(),
                        finding,
                        meant.encode_utf8(&mut [0; char::MAX_LEN_UTF8]),
                    );
                }
            });
        }
        let own_script = word
            .char_indices()
            .filter(|&(at, _)| suspect_at(start + at).is_err())
            .find_map(|(_, c)| script(c));
        let preferred = own_script.or(self.keyword_script);
        let mut mended = String::with_capacity(word.len());
        for (at, c) in word.char_indices() {
            if suspect_at(start + at).is_err() {
                mended.push(c);
                continue;
            }
            let is_exact = |twin: &&String| {
                script(c).is_none() || (has_exact_twins(c) && only(twin.chars()).is_none_or(has_exact_twins))
            };
            let options = proposals.options(c, preferred);
            let Some(twin) = options.first().filter(is_exact) else { return };
            mended.push_str(twin);
        }
        if !is_foreign || self.is_slip_for_name(proposals, word, &mended) {
            proposals.as_one_word(start, is_foreign, |proposals| {
                suspects.iter().for_each(|&suspect| proposals.replace_character(suspect, preferred));
            });
        }
    }

    fn is_slip_for_name(&mut self, proposals: &Proposals<'a>, word: &str, name: &str) -> bool {
        let vocabulary =
            self.vocabulary.get_or_insert_with(|| Vocabulary::of(proposals.text, &proposals.context));
        vocabulary.names.contains(name) && !vocabulary.declared.contains(word)
    }
}
