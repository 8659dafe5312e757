//! Sorts the reader's entries into tokens and reports of errors, ready to be compared.

use crate::expected::marks_block;
use crate::expected::printed::{bare, readings, with_line_feeds};
use crate::expected::spellings::SpellingId;
use crate::layout::{Field, Sort};
use crate::names::meaning::Role;
use crate::names::vocabulary as words;
use crate::names::{NameId, Names};
use crate::read::Entry;
use crate::read::cut::Cell;
use crate::read::sheet::Sheet;
use lexer_core::dialect::Layout;

/// A token of the listing. An unclear line is one too, with neither name nor text, since it may stand for one.
#[derive(Default)]
pub struct Listed<'a> {
    /// An index into the entries.
    pub entry: usize,
    pub name: Option<NameId>,
    /// A second name, beside the first.
    pub category: Option<NameId>,
    /// As printed. A value that stands alone counts as the text.
    pub text: Option<&'a str>,
    pub spellings: Vec<SpellingId>,
    /// Whether it shows no text but blanks, where the source has tokens like that.
    pub is_blank: bool,
    /// The token of layout that its name stands for.
    pub layout: Option<Layout>,
}

impl Listed<'_> {
    pub fn is_unclear(&self) -> bool {
        self.name.is_none() && self.text.is_none() && !self.is_blank
    }
}

/// A report of a lexical error.
pub struct Report {
    pub entry: usize,
    /// How many tokens are listed before it.
    pub after: usize,
}

pub struct Listing<'a> {
    pub entries: Vec<Entry<'a>>,
    pub tokens: Vec<Listed<'a>>,
    pub reports: Vec<Report>,
    /// Whether it lists blanks, which are then not among the tokens.
    pub has_blanks: bool,
}

impl<'a> Listing<'a> {
    pub fn new(entries: Vec<Entry<'a>>, sheet: &Sheet, names: &mut Names) -> Self {
        let (mut tokens, mut reports, mut has_blanks) = (vec![], vec![], false);
        let mut blocks_left = sheet.expected.sure_blocks.unwrap_or(usize::MAX);
        for (index, entry) in entries.iter().enumerate() {
            let listed = match entry.sort {
                Sort::Token => listed(index, entry, sheet, names),
                _ => Listed { entry: index, ..Listed::default() },
            };
            if listed.name.is_some_and(|name| names[name].meaning.is_left_out(names.kinds)) {
                continue;
            }
            if listed.layout.is_some_and(marks_block) {
                let Some(left) = blocks_left.checked_sub(1) else { continue };
                blocks_left = left;
            }
            let is_blank =
                |text: &str| readings(text).iter().any(|text| !text.is_empty() && text.trim().is_empty());
            let is_foreign = listed.spellings.is_empty();
            let role = match listed.name {
                Some(name) => names[name].meaning.role,
                None if is_foreign && listed.text.is_some_and(|text| words::is(text, words::END)) => {
                    Role::End
                }
                None => Role::Token,
            };
            match (entry.sort, role) {
                (Sort::Ignored, _) | (_, Role::End) => {}
                (Sort::Error, _) | (_, Role::Error) => {
                    reports.push(Report { entry: index, after: tokens.len() })
                }
                (_, Role::Blank) if is_foreign || listed.text.is_some_and(is_blank) => has_blanks = true,
                _ if is_foreign
                    && listed.name.is_none()
                    && listed.text.is_some_and(is_blank)
                    && !listed.is_blank =>
                {
                    has_blanks = true
                }
                _ => tokens.push(listed),
            }
        }
        Self { entries, tokens, reports, has_blanks }
    }

    pub fn entry(&self, token: usize) -> &Entry<'a> {
        &self.entries[self.tokens[token].entry]
    }
}

fn listed<'a>(index: usize, entry: &Entry<'a>, sheet: &Sheet, names: &mut Names) -> Listed<'a> {
    let (name, category) =
        match [Field::Kind, Field::Category].map(|field| entry.name(field).map(|name| names.id(&name))) {
            [None, category] => (category, None),
            [kind, category] => (kind, category),
        };
    let is_course_stand_in = |value: &str| {
        let kind = name.and_then(|name| names[name].meaning.own_kind);
        value == sheet.expected.listing().no_value && kind.is_some_and(|kind| !names.kinds[kind].has_values)
    };
    let text = entry.get(Field::Text).or(entry.get(Field::Value).filter(|&value| !is_course_stand_in(value)));
    // A kind such as `'+'` that stands alone is the token's text.
    let (name, text) = match name {
        Some(sign) if text.is_none() && names[sign].meaning.is_text => (None, entry.get(Field::Kind)),
        _ => (name, text),
    };
    let shows_blanks = |cell: &Cell| {
        cell.field == Field::Text && readings(cell.text).iter().any(|text| text.trim().is_empty())
    };
    let is_blank = sheet.expected.has_blank_items && entry.cells.iter().any(shows_blanks);
    let layout = name.and_then(|name| names[name].meaning.layout);
    // Padding hides how many blanks there are, and lexers print anything for the text of an indentation.
    let text = text.filter(|_| name.is_none() || (!is_blank && layout.is_none()));
    let spellings = text.map_or(vec![], |text| sheet.expected.spellings.recognise(&with_line_feeds(text)));
    // `None` or `''` beside a kind says that there is no text, unless the source has that very text.
    let says_nothing = |text: &str| {
        let text = bare(text);
        text.is_empty() || (text.contains(char::is_alphabetic) && sheet.expected.is_stand_in(text))
    };
    let text = text.filter(|text| name.is_none() || !spellings.is_empty() || !says_nothing(text));
    Listed { entry: index, name, category, text, spellings, is_blank, layout }
}
