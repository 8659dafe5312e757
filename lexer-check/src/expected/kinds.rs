//! A dialect's kinds as a listing sees them: those that share a name are one.

use hashbrown::HashMap;
use lexer_core::dialect::Layout;
use lexer_core::{Category, Dialect};
use std::ops::Index;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct KindId(usize);

pub struct Kind<'a> {
    pub name: &'a str,
    pub category: Category,
    /// Empty for a kind that only patterns give.
    pub spellings: Vec<&'a str>,
    pub layout: Option<Layout>,
    pub has_values: bool,
    /// Whether the course's listing has no line for these tokens, though a parser sees them.
    pub is_left_out: bool,
}

pub struct Kinds<'a> {
    list: Vec<Kind<'a>>,
    by_name: HashMap<&'a str, KindId>,
    by_spelling: HashMap<&'a str, KindId>,
    by_number: HashMap<&'a str, KindId>,
}

impl<'a> Kinds<'a> {
    pub fn of(dialect: &'a Dialect) -> Self {
        let mut kinds = Self {
            list: vec![],
            by_name: HashMap::new(),
            by_spelling: HashMap::new(),
            by_number: HashMap::new(),
        };
        let listing = &dialect.settings().listing;
        for kind in dialect.kinds().iter() {
            let id = *kinds.by_name.entry(&kind.name).or_insert(KindId(kinds.list.len()));
            if id.0 == kinds.list.len() {
                kinds.list.push(Kind {
                    name: &kind.name,
                    category: kind.category,
                    spellings: vec![],
                    layout: kind.layout().filter(|_| kind.report.is_none()),
                    has_values: false,
                    is_left_out: !kind.category.is_trivia()
                        && kind.category != Category::Error
                        && listing.own_template(&kind.name, kind.category) == Some(""),
                });
            }
            kinds.list[id.0].has_values |= kind.value.is_some();
            for spelling in kind.spellings() {
                kinds.list[id.0].spellings.push(spelling);
                kinds.by_spelling.entry(spelling).or_insert(id);
            }
        }
        for number in &listing.numbers {
            kinds.by_number.extend(kinds.named(&number.name).map(|id| (number.written.text.as_str(), id)));
        }
        kinds
    }

    /// For tokens that come from rules, and from no listing.
    pub fn with_none_left_out(mut self) -> Self {
        self.list.iter_mut().for_each(|kind| kind.is_left_out = false);
        self
    }

    pub fn named(&self, name: &str) -> Option<KindId> {
        self.by_name.get(name).copied()
    }

    /// The kind that the course prints as this number.
    pub fn numbered(&self, number: &str) -> Option<KindId> {
        self.by_number.get(number).copied()
    }

    pub fn spelled(&self, spelling: &str) -> Option<KindId> {
        self.by_spelling.get(spelling).copied()
    }

    pub fn iter(&self) -> impl Iterator<Item = (KindId, &Kind<'a>)> {
        self.list.iter().enumerate().map(|(at, kind)| (KindId(at), kind))
    }
}

impl<'a> Index<KindId> for Kinds<'a> {
    type Output = Kind<'a>;

    fn index(&self, id: KindId) -> &Kind<'a> {
        &self.list[id.0]
    }
}
