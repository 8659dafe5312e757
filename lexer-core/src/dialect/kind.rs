//! The kinds of token: what a machine's numbers stand for, as their author has described them.

use super::category::Category;
use crate::machine::KindId;
use crate::message::Translated;
use crate::prelude::*;
use crate::text::delimiters::Delimiters;
use crate::text::show::visible;
use serde::{Deserialize, Serialize};

pub const ERROR_KIND: &str = "ERROR";

/// Bytes of the dialect file. What is inherited or implied has no place.
pub type Place = Option<Range<usize>>;

/// Two kinds can have one name, as decimal and hexadecimal numbers may.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Kind {
    pub name: String,
    pub category: Category,
    pub form: Form,
    /// A longer token is still one token, with an error.
    pub max_length: Option<usize>,
    pub value: Option<Value>,
    pub escapes: Option<Escapes>,
    /// Present exactly when the category is `Error`.
    pub report: Option<Report>,
    pub place: Place,
    /// Whether its tokens are known to be all ASCII, and so need no search for look-alikes.
    pub is_ascii: bool,
}

/// How a kind's tokens are written. Scanning never looks at this: it is for values, advice and descriptions.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Form {
    /// `text = ["<>", "!="]`
    Spellings(Vec<String>),
    /// `pattern = '[0-9]+'`
    Pattern(Written),
    /// `open = "/*"` with `close = "*/"`
    Delimited { delimiters: Delimiters, nested: bool },
    /// From an opener to the end of the line: `open = "//"`.
    Line { open: String },
    /// The error for a delimited kind whose closer never comes.
    Unclosed { of: KindId },
    /// Blanks that no other rule takes.
    Blank,
    /// Text that no rule matches.
    Unexpected,
    /// The empty token at the end.
    End,
}

/// A pattern as written.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Written {
    pub text: String,
    pub place: Place,
}

/// What a token stands for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// `31` for `0x1F`. Without a radix, the numeral's prefix tells it.
    Number { radix: Option<u32> },
    /// The text between the quotes, with its escapes worked out.
    String,
    /// Upper case without accents: `ΤΙΜΗ` for `τιμή`.
    Folded,
    /// Without `truth`, the text must be `true` or `false` itself.
    Boolean { truth: Option<bool> },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Escapes {
    pub escape: char,
    /// Without the list, any character may follow.
    pub known: Option<Vec<Escape>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Escape {
    /// The `n` of `\n`.
    pub letter: char,
    pub meaning: String,
}

/// What an error or a warning says.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Report {
    pub code: String,
    pub message: Translated,
    pub help: Translated,
}

impl Kind {
    pub fn new(name: &str, category: Category, form: Form) -> Self {
        let value = match category {
            Category::Number => Some(Value::Number { radix: None }),
            Category::String => Some(Value::String),
            Category::Boolean => Some(Value::Boolean { truth: None }),
            _ => None,
        };
        let name = name.to_owned();
        Self {
            name,
            category,
            form,
            max_length: None,
            value,
            escapes: None,
            report: None,
            place: None,
            is_ascii: false,
        }
    }

    pub fn error(code: &str, form: Form) -> Self {
        let report = Report { code: code.to_owned(), ..Report::default() };
        Self { report: Some(report), ..Self::new(ERROR_KIND, Category::Error, form) }
    }

    /// What messages, `remove` and replacing call it: errors share a name, so they go by their code.
    pub fn label(&self) -> &str {
        self.report.as_ref().map_or(&self.name, |report| &report.code)
    }

    /// Empty for any other form.
    pub fn spellings(&self) -> &[String] {
        match &self.form {
            Form::Spellings(spellings) => spellings,
            _ => &[],
        }
    }

    /// Whether every dialect gets it that needs it, without its author's saying so.
    pub fn is_implied(&self) -> bool {
        matches!(self.form, Form::Unclosed { .. } | Form::Blank | Form::Unexpected | Form::End)
    }
}

impl Escapes {
    /// `` `\n` `\t` ``, or `` `\…` `` when any character may follow.
    pub fn listed(&self) -> String {
        let letters =
            self.known.as_ref().map_or(vec!['…'], |known| known.iter().map(|known| known.letter).collect());
        let pairs: Vec<String> =
            letters.iter().map(|letter| visible(&format!("`{}{letter}`", self.escape))).collect();
        pairs.join(" ")
    }
}
