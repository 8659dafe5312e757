//! Reads the `[listing]` of a dialect file.

use super::fields::Field;
use crate::dialect::{ErrorTemplate, Listing, OnError};
use crate::dialect_file::error::{Result, mistake};
use crate::msg;
use crate::prelude::*;
use crate::text::show::without_controls;

const LISTING_FIELDS: &[&str] =
    &["kind", "text", "value", "category", "line", "column", "endLine", "endColumn", "lastColumn", "number"];
const ERROR_FIELDS: &[&str] = &["character", "code", "message"];
const ON_ERROR: &[(&str, OnError)] =
    &[("continue", OnError::Continue), ("stop", OnError::Stop), ("only-error", OnError::OnlyError)];

pub(super) fn listing(field: Field) -> Result<Listing> {
    let fields = field.table()?.allow(&["header", "token", "error", "errors", "on_error", "end_token"])?;
    let for_error = |field| template(field, &[LISTING_FIELDS, ERROR_FIELDS].concat());
    let for_code = |field| Ok(ErrorTemplate { template: for_error(field)?, code: field.key.to_owned() });
    let token =
        fields.read("token", |field| template(field, LISTING_FIELDS))?.unwrap_or(Listing::default().token);
    Ok(Listing {
        header: fields.read("header", |field| template(field, &[]))?,
        error: fields.read("error", for_error)?.unwrap_or_else(|| token.clone()),
        token,
        errors: fields
            .read("errors", |field| field.table()?.iter().map(for_code).collect())?
            .unwrap_or_default(),
        on_error: fields.read("on_error", |field| field.named(ON_ERROR))?.unwrap_or(OnError::Continue),
        end_token: fields.read("end_token", Field::flag)?.unwrap_or(true),
    })
}

fn template(field: Field, known: &[&str]) -> Result<String> {
    let text = field.short_text()?;
    let mut names = text.split('{').skip(1).filter_map(|piece| Some(piece.split_once('}')?.0));
    let is_word = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    match names.find(|name| is_word(name) && !known.contains(name)) {
        Some(name) => {
            Err(mistake(field.span(), msg!("dialect.unknown-field", name = name)).suggesting(name, known))
        }
        None => Ok(without_controls(&text)),
    }
}
