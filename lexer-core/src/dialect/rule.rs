//! What a dialect is made of, as its file states it.

use crate::automaton::{Delimiters, RuleId};
use crate::message::Translated;
use crate::prelude::*;
use crate::text::show::visible;

/// The broad class of a token, which is the same in every dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Category {
    Keyword,
    Identifier,
    Number,
    String,
    Boolean,
    Operator,
    Punctuation,
    Comment,
    Whitespace,
    Error,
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

    pub fn is_reserved_word(self) -> bool {
        matches!(self, Self::Keyword | Self::Boolean)
    }
}

pub const MAIN_MODE: &str = "main";
pub const ERROR_KIND: &str = "ERROR";

/// Bytes of the dialect file. What is inherited or implied has no place.
pub type Place = Option<Range<usize>>;

/// A pattern as written.
#[derive(Clone, Debug)]
pub struct Written {
    pub text: String,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub enum Form {
    Spellings(Vec<String>),
    Pattern(Written),
    Delimited {
        delimiters: Delimiters,
        nested: bool,
    },
    /// From this opener to the end of the line.
    Line(String),
    /// The error for this delimited rule when its closer never comes.
    Unclosed(RuleId),
    /// Blanks that no other rule takes.
    Blank,
    Unexpected,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    None,
    Number {
        radix: Option<u32>,
    },
    String,
    Folded,
    /// `None` leaves it to the text.
    Boolean(Option<bool>),
}

#[derive(Clone, Debug)]
pub struct Escapes {
    pub escape: char,
    /// What follows the escape, and what the pair stands for. Without the list any character may follow.
    pub known: Option<Vec<(char, String)>>,
}

impl Escapes {
    /// `` `\n` `\t` ``, or `` `\…` `` when any character may follow.
    pub fn listed(&self) -> String {
        let letters = self
            .known
            .as_ref()
            .map_or(vec!['…'], |known| known.iter().map(|&(letter, _)| letter).collect());
        let pairs: Vec<String> =
            letters.iter().map(|letter| visible(&format!("`{}{letter}`", self.escape))).collect();
        pairs.join(" ")
    }
}

/// What an error or warning rule says.
#[derive(Clone, Debug, Default)]
pub struct Report {
    pub code: String,
    pub message: Translated,
    pub help: Translated,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub kind: String,
    pub category: Category,
    pub form: Form,
    pub modes: Vec<String>,
    pub push: Option<String>,
    pub pop: bool,
    pub max_length: Option<usize>,
    pub value: Value,
    pub escapes: Option<Escapes>,
    /// Present exactly when the category is `Error`.
    pub report: Option<Report>,
    pub place: Place,
}

impl Rule {
    pub fn new(kind: &str, category: Category, form: Form) -> Self {
        Self {
            kind: kind.to_owned(),
            category,
            form,
            modes: vec![MAIN_MODE.to_owned()],
            push: None,
            pop: false,
            max_length: None,
            value: match category {
                Category::Number => Value::Number { radix: None },
                Category::String => Value::String,
                Category::Boolean => Value::Boolean(None),
                _ => Value::None,
            },
            escapes: None,
            report: None,
            place: None,
        }
    }

    pub fn error(code: &str, form: Form) -> Self {
        let report = Report { code: code.to_owned(), ..Report::default() };
        Self { report: Some(report), ..Self::new(ERROR_KIND, Category::Error, form) }
    }

    /// What messages, `remove` and replacing call it: error rules share a kind, so they go by their code.
    pub fn name(&self) -> &str {
        self.report.as_ref().map_or(&self.kind, |report| &report.code)
    }

    pub fn spellings(&self) -> &[String] {
        match &self.form {
            Form::Spellings(spellings) => spellings,
            _ => &[],
        }
    }

    /// Whether the engine added it, and not the dialect's author.
    pub fn is_implied(&self) -> bool {
        matches!(self.form, Form::Unclosed(_) | Form::Blank | Form::Unexpected | Form::End)
    }
}

#[derive(Clone, Debug)]
pub struct Warning {
    pub report: Report,
    pub pattern: Written,
    pub fix: Option<String>,
}

/// What a course's own lexer prints for a file with an error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OnError {
    Continue,
    Stop,
    OnlyError,
}

/// Templates for the course's listing.
#[derive(Clone, Debug)]
pub struct Listing {
    pub header: Option<String>,
    pub token: String,
    pub error: String,
    /// Templates for single codes, used before `error`.
    pub errors: Vec<(String, String)>,
    pub on_error: OnError,
    pub end_token: bool,
}

impl Listing {
    pub fn error_templates(&self) -> impl Iterator<Item = &str> {
        self.errors.iter().map(|(_, template)| template).chain([&self.error]).map(String::as_str)
    }
}

impl Default for Listing {
    fn default() -> Self {
        Self {
            header: None,
            token: "{kind}\t'{text}' @{line}:{column}".to_owned(),
            error: "ERROR\t'{text}' @{line}:{column}".to_owned(),
            errors: vec![],
            on_error: OnError::Continue,
            end_token: true,
        }
    }
}

/// A dialect file with what it extends merged in.
#[derive(Clone, Debug, Default)]
pub struct Spec {
    pub id: String,
    pub name: String,
    /// The language that this is a variant of.
    pub family: String,
    pub description: Translated,
    pub notes: Vec<Translated>,
    pub extensions: Vec<String>,
    pub encoding: String,
    pub end_token: String,
    pub ignore_case: bool,
    /// The combining marks that keywords ignore.
    pub ignored_marks: Vec<char>,
    pub definitions: Vec<(String, Written)>,
    pub rules: Vec<Rule>,
    pub warnings: Vec<Warning>,
    pub listing: Listing,
}
