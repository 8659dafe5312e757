//! The kinds of token: what a machine's numbers stand for, as their author has described them.

use super::category::Category;
use super::escapes::Escapes;
use super::numeral::Notation;
use crate::machine::KindId;
use crate::message::Translated;
use crate::prelude::*;
use crate::text::delimiters::Delimiters;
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
    /// Whether its rule applies only in column 1.
    pub at_line_start: bool,
    /// Its rule's trailing context.
    pub followed_by: Option<Written>,
    /// A token past one of these three limits is still one token, with an error.
    pub max_length: Option<usize>,
    pub max_value_length: Option<usize>,
    /// In decimal digits.
    pub max_value: Option<String>,
    pub value: Option<Value>,
    pub escapes: Option<Escapes>,
    /// Present exactly when the category is `Error`.
    pub report: Option<Report>,
    pub place: Place,
    /// The line of its rule, for those who have the tables without the file.
    pub line: Option<u32>,
    pub doubt: Option<Doubt>,
    /// Whether its tokens are known to be all ASCII, and so need no search for look-alikes.
    pub is_ascii: bool,
}

/// What is not known for sure about an imported rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Doubt {
    /// It is recursive, and is followed only so deep.
    Depth,
    /// Its action may reject a match, by a test that is taken to pass.
    Guard,
    /// Its action gives a token, but perhaps of another kind.
    Name,
    /// Its action may do anything else.
    Action,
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
    /// Text that no rule matches, or only one for all stray characters.
    Unexpected,
    /// What ANTLR has read of a token that fails, with the character at which it does.
    Abandoned,
    /// The empty token at the end.
    End,
    /// What no pattern finds, but the layout of lines.
    Layout(Layout),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Layout {
    /// The end of a line that has a token.
    Newline,
    /// The leading blanks of a block's first line.
    Indent,
    /// The empty token after a block.
    Dedent,
    /// The error for leading blanks that go back to no open level.
    StrayDedent,
}

/// A pattern or another text of the dialect file, as written.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Written {
    pub text: String,
    pub place: Place,
}

impl Written {
    /// The place of some bytes of the text, or of it all if the file does not hold it letter for letter.
    pub fn place_of(&self, part: Range<usize>) -> Place {
        let place = self.place.clone()?;
        Some(if place.len() == self.text.len() {
            place.start + part.start..place.start + part.end
        } else {
            place
        })
    }
}

/// What a token stands for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// `31` for `0x1F`.
    Number(Notation),
    /// The text between the quotes, with its escapes worked out.
    String(Quoting),
    /// Upper case without accents: `ΤΙΜΗ` for `τιμή`.
    Folded,
    /// Without `truth`, the text must be `true` or `false` itself.
    Boolean { truth: Option<bool> },
}

/// What is known of how a kind's strings are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Quoting {
    /// Whether its pattern takes a quote written twice, as in `'it''s'`.
    pub doubles: bool,
    /// Whether its pattern demands quotes, so that anything outside them is a prefix of unknown meaning.
    pub is_quoted: bool,
    /// Whether its pattern names `\r`, which makes a CR alone a character like any other.
    pub keeps_returns: bool,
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
            Category::Number => Some(Value::Number(Notation::default())),
            Category::String => Some(Value::String(Quoting::default())),
            Category::Boolean => Some(Value::Boolean { truth: None }),
            _ => None,
        };
        let name = name.to_owned();
        Self {
            name,
            category,
            form,
            at_line_start: false,
            followed_by: None,
            max_length: None,
            max_value_length: None,
            max_value: None,
            value,
            escapes: None,
            report: None,
            place: None,
            line: None,
            doubt: None,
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

    pub fn opener(&self) -> Option<&str> {
        match &self.form {
            Form::Delimited { delimiters: Delimiters { open, .. }, .. } | Form::Line { open } => Some(open),
            _ => None,
        }
    }

    pub fn layout(&self) -> Option<Layout> {
        if let Form::Layout(layout) = self.form { Some(layout) } else { None }
    }

    /// Whether its rule asks for more than its own text.
    pub fn has_context(&self) -> bool {
        self.at_line_start || self.followed_by.is_some()
    }

    /// Whether every dialect gets it that needs it, without its author's saying so.
    pub fn is_implied(&self) -> bool {
        matches!(
            self.form,
            Form::Unclosed { .. }
                | Form::Blank
                | Form::Unexpected
                | Form::Abandoned
                | Form::End
                | Form::Layout(_)
        )
    }
}
