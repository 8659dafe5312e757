//! Typed access to TOML values that keeps their places, for messages that point into the file.

use super::error::{DialectError, Result, mistake};
use super::rule::Written;
use crate::message::{Language, Translated};
use crate::prelude::*;
use crate::text::show::excerpt;
use crate::text::unicode::{is_invisible, only};
use toml::Spanned;
use toml::de::DeValue;

const MAX_NAME: usize = 80;
const MAX_TEXT: usize = 1000;
/// Keys of the top of a file that no one would give to a rule or a token.
pub(super) const SETTINGS: &[&str] =
    &["extends", "extensions", "encoding", "end_token", "ignore_case", "ignore_accents"];

/// A value with its key.
#[derive(Clone, Copy)]
pub(super) struct Field<'a> {
    pub key: &'a str,
    key_span: (usize, usize),
    value: &'a Spanned<DeValue<'a>>,
    file: &'a str,
}

/// A table's fields, in the order of the file.
pub(super) struct Fields<'a>(pub Vec<Field<'a>>);

impl<'a> Fields<'a> {
    pub fn get(&self, key: &str) -> Option<Field<'a>> {
        self.0.iter().copied().find(|field| field.key == key)
    }

    pub fn read<T>(&self, key: &str, read: impl FnOnce(Field<'a>) -> Result<T>) -> Result<Option<T>> {
        self.get(key).map(read).transpose()
    }

    pub fn allow(self, keys: &[&str]) -> Result<Self> {
        match self.0.iter().find(|field| !keys.contains(&field.key)) {
            Some(field) => {
                let message = msg!("dialect.unknown-key", key = excerpt(field.key));
                let mistake = mistake(field.key_span(), message);
                // TOML puts every key after a header into that table, which surprises newcomers.
                Err(if SETTINGS.contains(&field.key) {
                    mistake.with_help(msg!("dialect.move-up"))
                } else {
                    mistake.suggesting(field.key, keys)
                })
            }
            None => Ok(self),
        }
    }
}

impl<'a> Field<'a> {
    pub fn root(value: &'a Spanned<DeValue<'a>>, file: &'a str) -> Self {
        Self { key: "", key_span: (0, 0), value, file }
    }

    pub fn span(self) -> Range<usize> {
        self.value.span()
    }

    pub fn key_span(self) -> Range<usize> {
        self.key_span.0..self.key_span.1
    }

    pub fn wrong(self, key: &'static str) -> Box<DialectError> {
        mistake(self.span(), msg!(key, key = excerpt(self.key)))
    }

    pub fn missing(self, key: &str) -> Box<DialectError> {
        mistake(self.span(), msg!("dialect.missing-key", key = key))
    }

    pub fn text(self) -> Result<&'a str> {
        self.value.get_ref().as_str().ok_or_else(|| self.wrong("dialect.expected-text"))
    }

    pub fn short_text(self) -> Result<String> {
        self.text_up_to(MAX_TEXT)
    }

    /// Text that is not empty and at most `limit` characters long.
    pub fn text_up_to(self, limit: usize) -> Result<String> {
        match self.text()? {
            "" => Err(self.wrong("dialect.empty")),
            text if text.chars().count() <= limit => Ok(text.to_owned()),
            _ => Err(mistake(self.span(), msg!("dialect.too-long", key = excerpt(self.key), limit = limit))),
        }
    }

    pub fn name(self) -> Result<String> {
        checked_name(self.text()?, self.span())
    }

    pub fn key_as_name(self) -> Result<String> {
        checked_name(self.key, self.key_span())
    }

    pub fn character(self) -> Result<char> {
        only(self.text()?.chars()).ok_or_else(|| self.wrong("dialect.expected-character"))
    }

    pub fn flag(self) -> Result<bool> {
        self.value.get_ref().as_bool().ok_or_else(|| self.wrong("dialect.expected-flag"))
    }

    pub fn number(self, range: core::ops::RangeInclusive<usize>) -> Result<usize> {
        let integer = self.value.get_ref().as_integer();
        let number =
            integer.and_then(|integer| usize::from_str_radix(integer.as_str(), integer.radix()).ok());
        let message = msg!("dialect.expected-number", key = self.key, min = range.start(), max = range.end());
        number.filter(|number| range.contains(number)).ok_or_else(|| mistake(self.span(), message))
    }

    /// The position of the text among `choices`.
    pub fn choice(self, choices: &[&str]) -> Result<usize> {
        let text = self.text()?;
        choices.iter().position(|&choice| choice == text).ok_or_else(|| {
            let message = msg!("dialect.unknown-value", key = self.key, value = excerpt(text));
            mistake(self.span(), message).suggesting(text, choices)
        })
    }

    /// The items of a list. A single value counts as a list of one.
    pub fn list<T>(self, read: impl FnMut(Self) -> Result<T>) -> Result<Vec<T>> {
        let items =
            self.value.get_ref().as_array().map_or(core::slice::from_ref(self.value), |items| &items[..]);
        items.iter().map(|value| Self { value, ..self }).map(read).collect()
    }

    pub fn table(self) -> Result<Fields<'a>> {
        let table = self.value.get_ref().as_table().ok_or_else(|| self.wrong("dialect.expected-table"))?;
        let mut fields: Vec<Self> = Vec::new();
        for (key, value) in table {
            fields.push(Self {
                key: key.get_ref(),
                key_span: (key.span().start, key.span().end),
                value,
                ..self
            });
        }
        sort_by_number(&mut fields, |field| field.key_span.0 as u32);
        Ok(Fields(fields))
    }

    /// One text, or a table with one for each language.
    pub fn translated(self) -> Result<Translated> {
        let Ok(table) = self.table() else {
            return Ok(Translated(vec![(Language::English, self.short_text()?)]));
        };
        let codes: Vec<&str> = Language::ALL.iter().map(|language| language.code()).collect();
        let entry =
            |field: &Self| Ok((Language::from_tag(field.key).unwrap_or_default(), field.short_text()?));
        table.allow(&codes)?.0.iter().map(entry).collect::<Result<_>>().map(Translated)
    }

    /// A pattern, placed inside its quotes when the file holds it letter for letter.
    pub fn written(self) -> Result<Written> {
        let (text, span) = (self.text()?, self.span());
        let inside =
            self.file[span.clone()].get(1..).and_then(|raw| raw.find(text)).map(|at| span.start + 1 + at);
        Ok(Written {
            text: text.to_owned(),
            place: Some(inside.map_or(span, |start| start..start + text.len())),
        })
    }
}

fn checked_name(name: &str, span: Range<usize>) -> Result<String> {
    if name.is_empty() || name.chars().count() > MAX_NAME || name.contains(is_invisible) {
        return Err(mistake(span, msg!("dialect.bad-name", name = excerpt(name), limit = MAX_NAME)));
    }
    Ok(name.to_owned())
}
