//! The body of an ANTLR token rule.

use lexer_core::rules::CharSet;
use std::collections::HashSet;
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

    pub fn used_names(&self) -> Vec<&str> {
        self.references().into_iter().map(|(name, _)| name).collect()
    }

    /// Whether it can match the empty text, given the rules that can.
    pub fn is_nullable(&self, nullable: &HashSet<&str>) -> bool {
        match self {
            Self::Rule { name, .. } => nullable.contains(name.as_str()),
            Self::Sequence(parts) => parts.iter().all(|part| part.is_nullable(nullable)),
            Self::Choice(parts) => parts.iter().any(|part| part.is_nullable(nullable)),
            Self::Repeat { inner, min, .. } => *min == 0 || inner.is_nullable(nullable),
            Self::Set(_) | Self::End => false,
        }
    }

    /// The rules that it can enter before it reads a character.
    pub fn first_names(&self, nullable: &HashSet<&str>) -> Vec<&str> {
        match self {
            Self::Rule { name, .. } => vec![name],
            Self::Choice(parts) => parts.iter().flat_map(|part| part.first_names(nullable)).collect(),
            Self::Sequence(parts) => {
                let optional = parts.iter().take_while(|part| part.is_nullable(nullable)).count();
                parts.iter().take(optional + 1).flat_map(|part| part.first_names(nullable)).collect()
            }
            Self::Repeat { inner, .. } => inner.first_names(nullable),
            Self::Set(_) | Self::End => vec![],
        }
    }
}
