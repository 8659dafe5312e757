//! The parts of a line that a template can name.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Field {
    /// The lexer's name for the token: `ID`, `258`, `'+'`.
    Kind,
    /// A second name, beside the kind.
    Category,
    Text,
    Value,
    Line,
    EndLine,
    Column,
    /// One past the token's last character.
    EndColumn,
    LastColumn,
    /// Counted from the start of the file.
    Offset,
    EndOffset,
    /// A number that is not compared, such as a running count.
    Number,
    /// `{_}`: any text that is not compared.
    Skipped,
    /// `{?}`: a part whose meaning is not known. It makes the verdict unclear.
    Unknown,
    /// An error's wording.
    Message,
    /// The next line of the source, for a lexer that repeats its input.
    Source,
    /// The rest of the line, and of the listing.
    Rest,
    /// A part that the proposer has yet to name. No written template has one.
    Open(Syntax, OpenId),
}

/// What a field can match.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Syntax {
    Name,
    Digits,
    Any,
}

/// Tells the open fields of one template apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct OpenId(pub usize);

/// A field is written with the first of its names. The last two come from a dialect's `[listing]`.
const NAMES: [(&str, Field); 19] = [
    ("kind", Field::Kind),
    ("category", Field::Category),
    ("text", Field::Text),
    ("value", Field::Value),
    ("line", Field::Line),
    ("endLine", Field::EndLine),
    ("column", Field::Column),
    ("endColumn", Field::EndColumn),
    ("lastColumn", Field::LastColumn),
    ("offset", Field::Offset),
    ("endOffset", Field::EndOffset),
    ("number", Field::Number),
    ("_", Field::Skipped),
    ("?", Field::Unknown),
    ("message", Field::Message),
    ("source", Field::Source),
    ("rest", Field::Rest),
    ("character", Field::Text),
    ("code", Field::Skipped),
];

impl Field {
    /// The fields that say where a token is.
    pub const PLACES: [Self; 7] = [
        Self::Line,
        Self::EndLine,
        Self::Column,
        Self::EndColumn,
        Self::LastColumn,
        Self::Offset,
        Self::EndOffset,
    ];

    pub fn named(name: &str) -> Option<Self> {
        NAMES.iter().find(|(known, _)| *known == name).map(|&(_, field)| field)
    }

    pub fn name(self) -> &'static str {
        NAMES.iter().find(|(_, known)| *known == self).map_or("?", |(name, _)| name)
    }

    pub fn syntax(self) -> Syntax {
        match self {
            Self::Kind | Self::Category => Syntax::Name,
            Self::Open(syntax, _) => syntax,
            _ if self == Self::Number || Self::PLACES.contains(&self) => Syntax::Digits,
            _ => Syntax::Any,
        }
    }
}
