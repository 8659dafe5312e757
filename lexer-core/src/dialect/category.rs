//! The broad classes of tokens.

#[cfg(feature = "typescript")]
use crate::prelude::*;

/// The broad class of a token, which is the same in every dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Category {
    /// `while`
    Keyword,
    /// `total`
    Identifier,
    /// `0x1F`
    Number,
    /// `"text"`
    String,
    /// `true`
    Boolean,
    /// `<=`
    Operator,
    /// `;`
    Punctuation,
    /// `// note`
    Comment,
    /// Spaces, tabs and line breaks.
    Whitespace,
    /// Text that the dialect rejects.
    Error,
    /// The empty token that ends every text.
    Eof,
}

impl Category {
    /// Every category.
    pub const ALL: &[Self] = &[
        Self::Keyword,
        Self::Identifier,
        Self::Number,
        Self::String,
        Self::Boolean,
        Self::Operator,
        Self::Punctuation,
        Self::Comment,
        Self::Whitespace,
        Self::Error,
        Self::Eof,
    ];

    /// The name used in dialect files and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Keyword => "keyword",
            Self::Identifier => "identifier",
            Self::Number => "number",
            Self::String => "string",
            Self::Boolean => "boolean",
            Self::Operator => "operator",
            Self::Punctuation => "punctuation",
            Self::Comment => "comment",
            Self::Whitespace => "whitespace",
            Self::Error => "error",
            Self::Eof => "eof",
        }
    }

    /// Whether a parser would skip it.
    pub fn is_trivia(self) -> bool {
        matches!(self, Self::Comment | Self::Whitespace)
    }

    /// Whether its spellings are words, which a name could be mistaken for.
    #[doc(hidden)]
    pub fn is_reserved_word(self) -> bool {
        matches!(self, Self::Keyword | Self::Boolean)
    }
}
