//! A layout says how a listing is printed, with a template for each sort of line:
//!
//! ```text
//! {ignore}Total: {number}
//! {error}Error on line {_}
//! {line}: {kind} {text}
//! ```
//!
//! A layout is a value that people read and write. It holds no logic: `read` applies one, and `propose`
//! suggests one.

mod field;

pub use field::{Field, OpenId, Syntax};

use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::text::show::excerpt;
use std::fmt;

pub const MAX_TEMPLATE_BYTES: usize = 1000;
/// Every line may be tried against each of them.
pub const MAX_TEMPLATES: usize = 100;
const USUAL_FIELDS: &str =
    "{kind} {text} {value} {line} {column} {lastColumn} {endColumn} {offset} {number} {_}";
const TABLE: &str = "{table}";
const MORE: &str = "{more}";

/// What a line is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Sort {
    Ignored,
    Error,
    /// Nobody has said what it is.
    Unclear,
    Token,
}

impl Sort {
    /// What a template of this sort starts with.
    fn marker(self) -> &'static str {
        match self {
            Self::Ignored => "{ignore}",
            Self::Error => "{error}",
            Self::Unclear => "{unclear}",
            Self::Token => "",
        }
    }
}

/// How much of the listing one match of a template takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reach {
    /// A whole line, or several if the template has `\n`.
    Line,
    /// `{more}` at the end: a part of a line, which other parts may follow.
    Part,
    /// `{table}` at the start: a JSON object or a row of CSV. The template pairs keys with fields.
    Row,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    /// Has no blanks.
    Literal(String),
    /// Any run of spaces and tabs.
    Blank,
    LineBreak,
    Field(Field),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Template {
    pub sort: Sort,
    pub reach: Reach,
    pub pieces: Vec<Piece>,
}

impl Template {
    pub fn parse(written: &str) -> Result<Self, Message> {
        if written.len() > MAX_TEMPLATE_BYTES {
            return Err(msg!("check.template.too-long", limit = MAX_TEMPLATE_BYTES));
        }
        let written = written.replace("\\t", "\t").replace("\\n", "\n");
        let marked = |sort: Sort| Some((sort, written.trim().strip_prefix(sort.marker())?));
        let (sort, rest) = [Sort::Ignored, Sort::Error, Sort::Unclear]
            .into_iter()
            .find_map(marked)
            .unwrap_or((Sort::Token, written.trim()));
        let (reach, rest) = match (rest.strip_prefix(TABLE), rest.strip_suffix(MORE)) {
            (Some(rest), _) => (Reach::Row, rest),
            (_, Some(rest)) => (Reach::Part, rest),
            _ => (Reach::Line, rest),
        };
        let mut template = Self { sort, reach, pieces: vec![] };
        let mut rest = rest.trim();
        while let Some((before, name, after)) = next_field(rest) {
            let unknown =
                || msg!("check.template.unknown-field", name = excerpt(name), fields = USUAL_FIELDS);
            template.push_text(before);
            template.pieces.push(Piece::Field(Field::named(name).ok_or_else(unknown)?));
            rest = after;
        }
        template.push_text(rest);
        let is_useless = sort == Sort::Token && reach != Reach::Part && !template.gives_token();
        if is_useless { Err(msg!("check.template.useless")) } else { Ok(template) }
    }

    /// Appends text that stands for itself.
    pub fn push_text(&mut self, text: &str) {
        for c in text.chars() {
            match (c, self.pieces.last_mut()) {
                ('\n', Some(last @ Piece::Blank)) => *last = Piece::LineBreak,
                (_, Some(Piece::Blank | Piece::LineBreak)) if c.is_whitespace() => {}
                ('\n', _) => self.pieces.push(Piece::LineBreak),
                _ if c.is_whitespace() => self.pieces.push(Piece::Blank),
                (_, Some(Piece::Literal(literal))) => literal.push(c),
                _ => self.pieces.push(Piece::Literal(c.to_string())),
            }
        }
    }

    pub fn fields(&self) -> impl Iterator<Item = Field> {
        self.pieces
            .iter()
            .filter_map(|piece| if let Piece::Field(field) = piece { Some(*field) } else { None })
    }

    pub fn has(&self, field: Field) -> bool {
        self.fields().any(|own| own == field)
    }

    /// False for `{line}:{more}`, whose fields hold for the tokens after it on its line.
    pub fn gives_token(&self) -> bool {
        self.fields().any(|field| matches!(field, Field::Kind | Field::Category | Field::Text | Field::Value))
    }

    /// How many lines one match takes.
    pub fn height(&self) -> usize {
        1 + self.pieces.iter().filter(|piece| **piece == Piece::LineBreak).count()
    }

    /// How many bytes of a line it fixes. Of two templates, the more literal one says more.
    pub fn literal_length(&self) -> usize {
        self.pieces
            .iter()
            .map(|piece| if let Piece::Literal(literal) = piece { literal.len() } else { 0 })
            .sum()
    }

    /// Whether it has a word to know its lines by.
    pub fn has_word(&self) -> bool {
        self.pieces
            .iter()
            .any(|piece| matches!(piece, Piece::Literal(text) if text.contains(char::is_alphabetic)))
    }

    /// Whether writing it down and reading that gives it back. A literal `{x}` or `\t` would not survive.
    pub fn can_be_written(&self) -> bool {
        Self::parse(&self.to_string()).is_ok_and(|parsed| parsed == *self)
    }
}

/// What comes before the first `{name}`, the name, and what follows. Other braces stand for themselves.
fn next_field(template: &str) -> Option<(&str, &str, &str)> {
    template.match_indices('{').find_map(|(at, _)| {
        let (name, after) = template[at + 1..].split_once('}')?;
        let is_name =
            name == "?" || (!name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_'));
        is_name.then_some((&template[..at], name, after))
    })
}

impl fmt::Display for Template {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.sort.marker())?;
        out.write_str(if self.reach == Reach::Row { TABLE } else { "" })?;
        for piece in &self.pieces {
            match piece {
                Piece::Literal(literal) => out.write_str(literal)?,
                Piece::Blank => out.write_str(" ")?,
                Piece::LineBreak => out.write_str("\\n")?,
                Piece::Field(field) => write!(out, "{{{}}}", field.name())?,
            }
        }
        out.write_str(if self.reach == Reach::Part { MORE } else { "" })
    }
}

/// Templates, in the order in which they are tried.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub templates: Vec<Template>,
}

impl Layout {
    /// Blank templates are passed over.
    pub fn parse(written: &[String]) -> Result<Self, Message> {
        let written: Vec<&String> = written.iter().filter(|template| !template.trim().is_empty()).collect();
        if written.len() > MAX_TEMPLATES {
            return Err(msg!("check.template.too-many", limit = MAX_TEMPLATES));
        }
        Ok(Self {
            templates: written.into_iter().map(|text| Template::parse(text)).collect::<Result<_, _>>()?,
        })
    }

    pub fn of_tokens(&self) -> impl Iterator<Item = &Template> {
        self.templates.iter().filter(|template| template.sort == Sort::Token)
    }
}
