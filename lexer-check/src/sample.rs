//! A listing with one planted mistake, to show a newcomer what a check finds.

use lexer_core::text::show::visible;
use lexer_core::{Category, Lexed};

/// The listing is made and checked anew at each keystroke.
const MAX_TOKENS: usize = 1000;

#[derive(Clone)]
struct Entry<'a> {
    line: u32,
    column: u32,
    kind: &'a str,
    category: Category,
    text: &'a str,
}

pub struct Listings {
    pub right: String,
    /// With one mistake each, the most instructive first.
    pub wrong: Vec<String>,
}

pub fn listings(lexed: &Lexed) -> Option<Listings> {
    let tokens = lexed.placed_tokens(false).take(MAX_TOKENS + 1);
    let entries = Vec::from_iter(tokens.map(|(token, start, _)| Entry {
        line: start.line,
        column: start.column,
        kind: token.kind(),
        category: token.category(),
        text: token.text(),
    }));
    if entries.len() > MAX_TOKENS {
        return None;
    }
    let mistakes = [split_operator(lexed, &entries), keyword_as_name(&entries), missing_token(&entries)];
    let listing = |entries: &Vec<Entry>| entries.iter().map(printed).collect();
    Some(Listings { right: listing(&entries), wrong: mistakes.iter().flatten().map(listing).collect() })
}

fn printed(Entry { line, column, kind, text, .. }: &Entry) -> String {
    format!("{}\n", format!("{line}:{column} {kind} {}", visible(text)).trim_end())
}

/// `<=` as `<` and `=`, which a lexer prints that does not take the longest match.
fn split_operator<'a>(lexed: &Lexed<'a>, entries: &[Entry<'a>]) -> Option<Vec<Entry<'a>>> {
    let dialect = lexed.dialect();
    let part = |whole: &Entry<'a>, text: &'a str, column| {
        let kind = dialect.kind_of(dialect.main_automaton().winner(text)?);
        (kind.category == Category::Operator).then_some(Entry { kind: &kind.name, text, column, ..*whole })
    };
    entries.iter().enumerate().find_map(|(index, whole)| {
        let (first, rest) = whole.text.split_at(whole.text.chars().next()?.len_utf8());
        let parts = [part(whole, first, whole.column)?, part(whole, rest, whole.column + 1)?];
        Some([&entries[..index], &parts, &entries[index + 1..]].concat())
    })
}

/// What a lexer prints whose rule for names comes before that for a keyword.
fn keyword_as_name<'a>(entries: &[Entry<'a>]) -> Option<Vec<Entry<'a>>> {
    let name = entries.iter().find(|entry| entry.category == Category::Identifier)?;
    let mut wrong = entries.to_vec();
    wrong.iter_mut().find(|entry| entry.category == Category::Keyword)?.kind = name.kind;
    Some(wrong)
}

fn missing_token<'a>(entries: &[Entry<'a>]) -> Option<Vec<Entry<'a>>> {
    Some([entries.get(..1)?, entries.get(2..)?].concat())
}
