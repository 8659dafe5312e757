//! What the judge finds, before it is worded.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Cause {
    Split,
    Merged,
    KeywordAsName,
    NameAsKeyword,
    WrongKind,
    WrongText,
    WrongValue,
    CommentNotSkipped,
    Missing,
    Extra,
    ErrorNotReported,
    FalseError,
    WrongPosition,
    UnreadableLine,
    Unsettled,
}

impl Cause {
    /// The name that reports give it, which is public.
    pub fn name(self) -> &'static str {
        match self {
            Self::Split => "split",
            Self::Merged => "merged",
            Self::KeywordAsName => "keyword-as-name",
            Self::NameAsKeyword => "name-as-keyword",
            Self::WrongKind => "wrong-kind",
            Self::WrongText => "wrong-text",
            Self::WrongValue => "wrong-value",
            Self::CommentNotSkipped => "comment-not-skipped",
            Self::Missing => "missing",
            Self::Extra => "extra",
            Self::ErrorNotReported => "error-not-reported",
            Self::FalseError => "false-error",
            Self::WrongPosition => "wrong-position",
            Self::UnreadableLine => "unreadable-line",
            Self::Unsettled => "unsettled",
        }
    }

    /// Whether the lexer may be right after all.
    pub fn is_doubt(self) -> bool {
        matches!(self, Self::UnreadableLine | Self::Unsettled)
    }
}

pub struct Finding {
    pub cause: Cause,
    /// The keys of its message, and of a sentence that may follow.
    pub key: &'static str,
    pub hint: Option<&'static str>,
    /// Where it is in the source. An empty range is the place before its start.
    pub items: Range<usize>,
    /// The listed tokens that it is about.
    pub tokens: Range<usize>,
    /// The entry that it is about, if that is not the first of `tokens`.
    pub entry: Option<usize>,
    /// What the message needs besides the texts and kinds of those.
    pub arguments: Vec<(&'static str, String)>,
    /// The items whose rules are at fault, if not just the first of `items`.
    pub blamed: Option<Range<usize>>,
}

impl Finding {
    pub fn new(cause: Cause, key: &'static str, items: Range<usize>, tokens: Range<usize>) -> Self {
        Self { cause, key, hint: None, items, tokens, entry: None, arguments: vec![], blamed: None }
    }

    pub fn with(mut self, name: &'static str, value: impl ToString) -> Self {
        self.arguments.push((name, value.to_string()));
        self
    }

    pub fn hinting(self, hint: &'static str) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn about(self, entry: usize) -> Self {
        Self { entry: Some(entry), ..self }
    }

    pub fn blamed(&self) -> Range<usize> {
        self.blamed.clone().unwrap_or(self.items.start..self.items.end.min(self.items.start + 1))
    }
}
