//! Reads a dialect file, and merges it into the one that it extends.

mod entries;
mod fields;
mod indentation;
mod inherit;
mod listing;
mod samples;
mod syntax;
mod values;
pub mod vocabulary;

use super::error::{Result, mistake};
use super::shipped::BUILTINS;
use super::spec::Spec;
use crate::dialect::{Definition, Settings};
use crate::msg;
use crate::prelude::*;
use crate::text::show::visible;
use crate::text::unicode::{MARKS, is_mark};
use fields::{Field, Fields, MAX_NAME};
use syntax::syntax_error;
use toml::Spanned;
use toml::de::{DeTable, DeValue};
use vocabulary::{CODE_PAGES, TOP_KEYS};

/// Forty times the largest built-in file, and small enough for a share link.
pub const MAX_DIALECT_BYTES: usize = 256 * 1024;
pub const FORMAT: usize = 1;
/// A larger number is a slip, and no version from the future.
const MAX_FORMAT: usize = 9999;
const DEFAULT_CODE_PAGE: &str = "windows-1252";

pub fn read(file: &str) -> Result<Spec> {
    if file.len() > MAX_DIALECT_BYTES {
        return Err(mistake(None, msg!("file.dialect-too-large", limit = MAX_DIALECT_BYTES / 1024)));
    }
    // TOML knows no lone `\r`. The exchange keeps every offset.
    let file = &file.split("\r\n").map(|line| line.replace('\r', "\n")).collect::<Vec<_>>().join("\r\n");
    let table = DeTable::parse(file).map_err(|error| syntax_error(file, &error))?;
    let root = Spanned::new(0..0, DeValue::Table(table.into_inner()));
    let root = Field::root(&root, file);
    let fields = root.table()?;
    // The version comes first: a newer file has keys that would be reported as slips.
    if let Some(field) = fields.get("format")
        && field.number(1..=MAX_FORMAT)? != FORMAT
    {
        return Err(mistake(field.span(), msg!("dialect.newer-format", format = FORMAT)));
    }
    let fields = fields.allow(TOP_KEYS)?;
    fields.get("format").ok_or_else(|| root.missing("format").with_help(msg!("dialect.add-format")))?;

    let mut spec = fields.read("extends", inherited)?.unwrap_or_else(blank);
    spec.settings.summary.id = fields.read("id", Field::name)?.ok_or_else(|| root.missing("id"))?;
    read_settings(&fields, &mut spec.settings)?;
    if let Some(field) = fields.get("end_token") {
        spec.end_token = field.name()?;
    }
    spec.end_modes.extend(fields.read("end_modes", |field| field.list(Field::written))?.unwrap_or_default());
    if let Some(field) = fields.get("indentation") {
        spec.indentation = Some(indentation::indentation(field)?);
    }
    fields.read("remove", |field| field.list(|label| inherit::remove(label, &mut spec)))?;
    for field in fields.read("define", Field::table)?.iter().flat_map(Fields::iter) {
        spec.settings.definitions.push(Definition { name: field.key_as_name()?, pattern: field.written()? });
    }
    spec.entries = inherit::merge(core::mem::take(&mut spec.entries), entries::entries(&fields)?);
    let warnings = fields.read("warning", |field| field.list(entries::warning))?.unwrap_or_default();
    spec.settings.warnings.retain(|old| warnings.iter().all(|new| new.report.code != old.report.code));
    spec.settings.warnings.extend(warnings);
    if let Some(field) = fields.get("listing") {
        spec.settings.listing = listing::listing(field)?;
    }
    Ok(spec)
}

/// What a file starts from that extends none.
fn blank() -> Spec {
    let mut spec = Spec { end_token: "EOF".to_owned(), ..Spec::default() };
    spec.settings.summary.encoding = DEFAULT_CODE_PAGE.to_owned();
    spec
}

fn inherited(field: Field) -> Result<Spec> {
    let ids: Vec<&str> = BUILTINS.iter().map(|builtin| builtin.id).collect();
    read(BUILTINS[field.choice(&ids)?].file).map(inherit::without_places)
}

fn read_settings(fields: &Fields, settings: &mut Settings) -> Result<()> {
    let summary = &mut settings.summary;
    let title = |field: Field| field.text_up_to(MAX_NAME).map(|text| visible(&text));
    summary.name = fields.read("name", title)?.unwrap_or_else(|| summary.id.clone());
    summary.family = fields.read("family", title)?.unwrap_or_else(|| summary.name.clone());
    summary.description = fields.read("description", Field::translated)?.unwrap_or_default();
    settings.notes = fields.read("notes", |field| field.list(Field::translated))?.unwrap_or_default();
    settings.samples = fields.read("sample", samples::samples)?.unwrap_or_default();
    settings.inherits = fields.get("extends").is_some();
    let extension = |field: Field| Ok(field.name()?.trim_start_matches('.').to_lowercase());
    summary.extensions = fields.read("extensions", |field| field.list(extension))?.unwrap_or_default();
    if let Some(field) = fields.get("encoding") {
        summary.encoding = CODE_PAGES[field.choice(CODE_PAGES)?].to_owned();
    }
    settings.ignore_case = fields.read("ignore_case", Field::flag)?.unwrap_or(settings.ignore_case);
    if let Some(field) = fields.get("ignore_accents") {
        let mark = |item: Field| {
            item.character().ok().filter(|&c| is_mark(c)).ok_or(item.wrong("dialect.expected-marks"))
        };
        settings.ignored_marks = match field.flag() {
            Ok(all) => MARKS.filter(|_| all).collect(),
            Err(_) => field.list(mark)?,
        };
        settings.ignored_marks.sort_unstable();
        settings.ignored_marks.dedup();
    }
    Ok(())
}
