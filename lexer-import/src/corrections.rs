//! The user's corrections of categories. Each is a comment in the rule file, which every tool passes over:
//! `/* lexlab: ID is identifier */`. So it goes wherever the file does.

use lexer_core::dialect::Kind;
use lexer_core::dialect_file::error::mistake;
use lexer_core::id::IdVec;
use lexer_core::machine::{KindId, Output};
use lexer_core::text::show::excerpt;
use lexer_core::{Category, Dialect, DialectError, msg};
use std::collections::HashSet;
use std::ops::Range;

const OPENER: &str = "/* lexlab: ";
const CLOSER: &str = " */";

/// Those that a token can be given.
pub const CATEGORIES: &[Category] = &[
    Category::Keyword,
    Category::Identifier,
    Category::Number,
    Category::String,
    Category::Boolean,
    Category::Operator,
    Category::Punctuation,
    Category::Comment,
];

struct Correction {
    place: Range<usize>,
    kind: String,
    /// `None` if the comment names none of [`CATEGORIES`].
    category: Option<Category>,
}

/// A kind such as `'*/'` must not end the comment.
fn protected(kind: &str) -> String {
    kind.replace("*/", "*\\/")
}

fn corrections(file: &str) -> impl Iterator<Item = Correction> {
    file.match_indices(OPENER).filter_map(|(start, _)| {
        let line = file[start + OPENER.len()..].split(['\n', '\r']).next()?;
        let (inside, _) = line.split_once(CLOSER)?;
        let (kind, name) = inside.rsplit_once(" is ").unwrap_or((inside, ""));
        Some(Correction {
            place: start..start + OPENER.len() + inside.len() + CLOSER.len(),
            kind: kind.replace("*\\/", "*/"),
            category: CATEGORIES.iter().copied().find(|category| category.name() == name),
        })
    })
}

/// The file, with a comment that gives `kind` this category. A new one goes last, so that no line moves.
pub fn with_category(file: &str, kind: &str, category: Category) -> String {
    let comment = format!("{OPENER}{} is {}{CLOSER}", protected(kind), category.name());
    if let Some(Correction { place, .. }) = corrections(file).filter(|old| old.kind == kind).last() {
        return [&file[..place.start], &comment, &file[place.end..]].concat();
    }
    let line_break = if file.contains("\r\n") { "\r\n" } else { "\n" };
    // Among flex's rules, a comment must be indented.
    [file, if file.ends_with('\n') { "" } else { line_break }, " ", &comment, line_break].concat()
}

/// Gives a finding for each correction in `file` that fits none of `kinds`.
pub fn apply(file: &str, kinds: &mut IdVec<KindId, Kind>) -> Vec<DialectError> {
    let mut findings = vec![];
    for Correction { place, kind: name, category } in corrections(file) {
        let mut named = kinds
            .iter_mut()
            .filter(|kind| kind.name == name && CATEGORIES.contains(&kind.category))
            .peekable();
        let Some(category) = category.filter(|_| named.peek().is_some()) else {
            findings.push(*mistake(place, msg!("import.bad-correction", name = excerpt(&name))));
            continue;
        };
        // Its value was worked out for the other category.
        named
            .filter(|kind| kind.category != category)
            .for_each(|kind| (kind.category, kind.value) = (category, None));
    }
    findings
}

pub fn categories(dialect: &Dialect) -> Vec<(String, Category)> {
    let emitting =
        dialect.machine().rules.ids().filter(|&rule| matches!(dialect.action(rule).output, Output::Emit(_)));
    let mut seen = HashSet::new();
    let is_new = |kind: &&Kind| CATEGORIES.contains(&kind.category) && seen.insert(kind.name.clone());
    emitting
        .map(|rule| dialect.kind_of(rule))
        .filter(is_new)
        .map(|kind| (kind.name.clone(), kind.category))
        .collect()
}
