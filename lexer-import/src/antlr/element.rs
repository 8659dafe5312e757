//! The body of an ANTLR token rule.

use lexer_core::rules::CharSet;
use std::ops::Range;

#[derive(Clone)]
pub enum Element {
    /// `'a'`, `'a'..'z'`, `[a-z]`, `~[a-z]` or `.`
    Set(CharSet),
    Sequence(Vec<Element>),
    /// In the order of preference, which matters beside a loop that is not greedy.
    Choice(Vec<Element>),
    /// `a*`, `a+` and `a?`. Another `?` makes each stop as early as it can.
    Repeat {
        inner: Box<Element>,
        min: u32,
        max: Option<u32>,
        is_greedy: bool,
    },
    /// `DIGIT`
    Rule {
        name: String,
        place: Range<usize>,
    },
    /// `EOF`
    End,
}

impl Element {
    /// The rules that it names, with their places.
    pub fn references(&self) -> Vec<(&str, &Range<usize>)> {
        match self {
            Self::Rule { name, place } => vec![(name, place)],
            Self::Sequence(parts) | Self::Choice(parts) => parts.iter().flat_map(Self::references).collect(),
            Self::Repeat { inner, .. } => inner.references(),
            Self::Set(_) | Self::End => vec![],
        }
    }

    /// The rules that it can enter before it reads a character, as far as it shows by itself.
    pub fn first_references(&self) -> Vec<&str> {
        match self {
            Self::Rule { name, .. } => vec![name],
            Self::Choice(parts) => parts.iter().flat_map(Self::first_references).collect(),
            Self::Sequence(parts) => {
                let optional =
                    parts.iter().take_while(|part| matches!(part, Self::Repeat { min: 0, .. })).count();
                parts.iter().take(optional + 1).flat_map(Self::first_references).collect()
            }
            Self::Repeat { inner, .. } => inner.first_references(),
            Self::Set(_) | Self::End => vec![],
        }
    }

    /// The characters, if it matches just one.
    pub fn as_set(&self) -> Option<CharSet> {
        match self {
            Self::Set(set) => Some(set.clone()),
            Self::Sequence(parts) if parts.len() == 1 => parts[0].as_set(),
            Self::Choice(parts) => {
                let sets: Option<Vec<CharSet>> = parts.iter().map(Self::as_set).collect();
                Some(CharSet::from_ranges(sets?.iter().flat_map(CharSet::ranges)))
            }
            _ => None,
        }
    }
}
