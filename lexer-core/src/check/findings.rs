//! A difference before it is worded, so that a hundred thousand of them cost little.

use super::Case;
use super::causes::Habits;
use super::kinds::Mistake;
use super::tally::NONE;
use crate::prelude::*;
use crate::text::show::excerpt;

/// Texts that a message quotes from a longer run.
const QUOTED: usize = 5;

pub(super) enum Detail {
    /// The key of a message about the items and the entries.
    Tokens(&'static str),
    Kind(Mistake),
    /// The key, the printed number and the right one.
    Position(&'static str, u32, i64),
    /// An index into the listing's complaints.
    Complaint(&'static str, usize),
    /// An index into its strays.
    Stray(usize),
}

pub(super) struct Finding {
    pub cause: &'static str,
    /// Where it is in the source. An empty range is the place before its start.
    pub items: Range<usize>,
    pub entries: Range<usize>,
    pub detail: Detail,
}

fn listed(texts: &mut dyn Iterator<Item = &str>) -> String {
    let quoted: Vec<String> = texts.take(QUOTED).map(|text| format!("`{}`", excerpt(text))).collect();
    quoted.join(" ") + if texts.next().is_some() { " …" } else { "" }
}

impl Finding {
    pub fn listing_line(&self, case: &Case) -> Option<u32> {
        match self.detail {
            Detail::Complaint(_, at) => case.listing.complaints[at].listing_line,
            Detail::Stray(at) => Some(case.listing.strays[at].listing_line),
            _ => case.listing.entries[self.entries.clone()].first().map(|entry| entry.listing_line),
        }
    }

    pub fn message(&self, case: &Case, habits: &Habits, catalogue: &Catalogue) -> String {
        let (listing, items) = (&case.listing, &case.expected.items[self.items.clone()]);
        let entries = &listing.entries[self.entries.clone()];
        let tokens = || items.iter().filter(|item| !item.is_comment() || items.len() == 1);
        let mut printed =
            entries.iter().map(|entry| listing.text(entry).unwrap_or(habits.names.name(entry.kind)));
        let count = if entries.is_empty() { tokens().count() } else { entries.len() };
        let mut message = msg!(
            "",
            expected = listed(&mut tokens().map(|item| item.text)),
            printed = listed(&mut printed),
            kind = items.first().map_or("", |item| &item.rule.kind),
            name = excerpt(habits.names.name(entries.first().map_or(NONE, |entry| entry.kind))),
            count = count,
        );
        let mut add = |name, value: String| message.arguments.push((name, value));
        if let Some(error) = items.first().and_then(|item| item.error) {
            add("error", case.expected.lexed.diagnostic(error as usize).message(catalogue));
        }
        let mut hint = None;
        let key = match &self.detail {
            Detail::Tokens(key) => key,
            Detail::Kind(mistake) => {
                add("better", excerpt(mistake.better.as_deref().unwrap_or_default()));
                add("meaning", mistake.meaning.clone().unwrap_or_default());
                hint = match mistake {
                    _ if habits.kinds.is_exact() => Some("check.hint.exact"),
                    Mistake { better: Some(_), .. } => Some("check.hint.better"),
                    Mistake { meaning: Some(_), .. } => Some("check.hint.meaning"),
                    _ => None,
                };
                match mistake.cause {
                    "keyword-as-name" => "check.keyword-as-name",
                    "name-as-keyword" => "check.name-as-keyword",
                    _ => "check.wrong-kind",
                }
            }
            Detail::Position(key, printed, right) => {
                add("given", printed.to_string());
                add("right", right.to_string());
                key
            }
            Detail::Complaint(key, at) => {
                add("words", quoted_line(&listing.complaints[*at].words));
                key
            }
            Detail::Stray(at) => {
                add("words", quoted_line(&listing.strays[*at].words));
                add("line", listing.strays[*at].listing_line.to_string());
                "check.unreadable-line"
            }
        };
        let sentences = [Some(key), hint]
            .into_iter()
            .flatten()
            .map(|key| catalogue.say(&Message { key, ..message.clone() }));
        sentences.collect::<Vec<_>>().join(" ")
    }
}

pub(super) fn quoted_line(line: &str) -> String {
    crate::text::show::visible(&crate::text::show::clip(&line.replace('\t', " "), 80))
}
