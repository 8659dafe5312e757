//! Reads the `[listing]` of a dialect file.

use super::fields::{Field, MAX_NAME};
use super::vocabulary::{LISTING_KEYS, ON_ERROR, categories_but};
use crate::dialect::template::{self, ERROR_FIELDS, HEADER_FIELDS, Piece, TOKEN_FIELDS};
use crate::dialect::{Category, Listing, Named, OnError, Written};
use crate::dialect_file::error::{Result, mistake};
use crate::msg;
use crate::prelude::*;
use crate::text::show::without_controls;

pub(super) fn listing(field: Field) -> Result<Listing> {
    let fields = field.table()?.allow(LISTING_KEYS)?;
    let for_error = |field: Field| template_or_nothing(field, ERROR_FIELDS);
    let for_some = |field: Field| template_or_nothing(field, TOKEN_FIELDS);
    let number = |field: Field| Ok(Written { text: field.digits()?, place: Some(field.key_span()) });
    let table = |key: &str, read: &dyn Fn(Field) -> Result<Written>| {
        let named = |field: Field| Ok(Named { name: field.key.to_owned(), written: read(field)? });
        Ok::<_, Box<_>>(
            fields.read(key, |field| field.table()?.iter().map(named).collect())?.unwrap_or_default(),
        )
    };
    let flag = |key, default| Ok::<_, Box<_>>(fields.read(key, Field::flag)?.unwrap_or(default));

    let categories = categories_but(Category::Error);
    fields.read("categories", |field| field.table()?.allow(&categories))?;
    let token =
        fields.read("token", |field| template(field, TOKEN_FIELDS))?.unwrap_or(Listing::default().token);
    let no_value = fields.read("no_value", |field| field.text_or_nothing(MAX_NAME))?.unwrap_or_default();
    Ok(Listing {
        header: fields.read("header", |field| template(field, HEADER_FIELDS))?,
        kinds: table("kinds", &for_some)?,
        categories: table("categories", &for_some)?,
        error: fields.read("error", for_error)?.unwrap_or_else(|| token.clone()),
        token,
        errors: table("errors", &for_error)?,
        numbers: table("numbers", &number)?,
        no_value: without_controls(&no_value),
        on_error: fields.read("on_error", |field| field.named(ON_ERROR))?.unwrap_or(OnError::Continue),
        end_token: flag("end_token", true)?,
        split_errors: flag("split_errors", false)?,
        cr_ends_line: flag("cr_ends_line", true)?,
        count_bytes: flag("count_bytes", false)?,
    })
}

/// An empty one leaves the token or the error out.
fn template_or_nothing(field: Field, known: &[(&str, template::Field)]) -> Result<Written> {
    if field.text()?.is_empty() { field.written() } else { template(field, known) }
}

/// A word in braces must be a field. Other braces may be meant as they stand, so they are left to the lint.
fn template(field: Field, known: &[(&str, template::Field)]) -> Result<Written> {
    let text = field.short_text()?;
    let is_word = |name: &&str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    for piece in template::pieces(&text, known) {
        if let Piece::Braces(braces) = piece
            && let Some(name) = Some(braces.trim_matches(['{', '}'])).filter(is_word)
        {
            let names: Vec<&str> = known.iter().map(|&(name, _)| name).collect();
            return Err(
                mistake(field.span(), msg!("dialect.unknown-field", name = name)).suggesting(name, &names)
            );
        }
    }
    Ok(Written { text: without_controls(&text), place: Some(field.span()) })
}
