//! Reads a dialect file, and merges it into the one that it extends.

use super::builtin::BUILTINS;
use super::error::{Result, mistake};
use super::fields::{Field, Fields};
use super::read_rules;
use super::rule::{Category, Form, Listing, OnError, Rule, Spec};
use crate::prelude::*;
use crate::text::show::{character, excerpt, visible};
use crate::text::unicode::{is_invisible, is_mark};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// The largest dialect file, in bytes.
pub const MAX_DIALECT_BYTES: usize = 256 * 1024;
const FORMAT: usize = 1;
const KEYS: &[&str] = &[
    "format",
    "id",
    "name",
    "family",
    "description",
    "notes",
    "extends",
    "remove",
    "extensions",
    "encoding",
    "end_token",
    "ignore_case",
    "ignore_accents",
    "keywords",
    "booleans",
    "operators",
    "punctuation",
    "define",
    "rule",
    "warning",
    "listing",
];
const DEFAULT_CODE_PAGE: &str = "windows-1252";
pub(super) const CODE_PAGES: &[&str] = &[
    "utf-8",
    "windows-1250",
    "windows-1251",
    "windows-1252",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "windows-1258",
    "iso-8859-2",
    "iso-8859-5",
    "iso-8859-7",
    "koi8-r",
    "koi8-u",
    "ibm866",
];
pub const LISTING_FIELDS: &[&str] =
    &["kind", "text", "value", "category", "line", "column", "endLine", "endColumn", "lastColumn", "number"];
const ERROR_FIELDS: &[&str] = &["character", "code", "message"];

pub fn read(file: &str) -> Result<Spec> {
    if file.len() > MAX_DIALECT_BYTES {
        return Err(mistake(None, msg!("dialect.file-too-large", limit = MAX_DIALECT_BYTES / 1024)));
    }
    // TOML knows no lone `\r`. The exchange keeps every offset.
    let file = &file.split("\r\n").map(|line| line.replace('\r', "\n")).collect::<Vec<_>>().join("\r\n");
    let table = DeTable::parse(file).map_err(|error| syntax_error(file, &error))?;
    let root = Spanned::new(0..0, DeValue::Table(table.into_inner()));
    let root = Field::root(&root, file);
    let fields = root.table()?;
    // The version comes first: a newer file has keys that would be reported as slips.
    if let Some(field) = fields.get("format")
        && field.number(1..=9999)? != FORMAT
    {
        return Err(mistake(field.span(), msg!("dialect.newer-format", format = FORMAT)));
    }
    let fields = fields.allow(KEYS)?;
    fields.get("format").ok_or_else(|| root.missing("format").with_help(msg!("dialect.add-format")))?;

    let mut spec = fields.read("extends", inherited)?.unwrap_or_else(|| Spec {
        encoding: DEFAULT_CODE_PAGE.to_owned(),
        end_token: "EOF".to_owned(),
        ..Spec::default()
    });
    spec.id = fields.read("id", Field::name)?.ok_or_else(|| root.missing("id"))?;
    read_settings(&fields, &mut spec)?;
    fields.read("remove", |field| field.list(|name| remove(name, &mut spec)))?;
    for field in fields.read("define", Field::table)?.map_or(vec![], |table| table.0) {
        spec.definitions.push((field.key_as_name()?, field.written()?));
    }
    spec.rules = merge(core::mem::take(&mut spec.rules), read_rules::rules(&fields)?);
    let warnings = fields.read("warning", |field| field.list(read_rules::warning))?.unwrap_or_default();
    spec.warnings.retain(|old| warnings.iter().all(|new| new.report.code != old.report.code));
    spec.warnings.extend(warnings);
    if let Some(field) = fields.get("listing") {
        spec.listing = listing(field)?;
    }
    Ok(spec)
}

fn syntax_error(file: &str, error: &toml::de::Error) -> Box<super::DialectError> {
    let span =
        error.span().map(|span| file.floor_char_boundary(span.start)..file.ceil_char_boundary(span.end));
    let (before, after) = file.split_at(span.as_ref().map_or(0, |span| span.start));
    let mistake = mistake(span, msg!("dialect.syntax", reason = visible(error.message())));
    let line = file[before.rfind('\n').map_or(0, |at| at + 1)..].lines().next().unwrap_or_default();
    let help = if error.message().contains("escape") {
        msg!("dialect.use-single-quotes")
    } else if after.starts_with(['“', '”', '‘', '’', '„', '«']) {
        msg!("dialect.use-plain-quotes")
    } else if let Some(c) = line.chars().find(|&c| !c.is_ascii() && is_invisible(c)) {
        msg!("dialect.invisible", character = character(c))
    } else if before.trim_end_matches(' ').ends_with('=') {
        msg!("dialect.use-quotes")
    } else {
        return mistake;
    };
    mistake.with_help(help)
}

fn inherited(field: Field) -> Result<Spec> {
    let ids: Vec<&str> = BUILTINS.iter().map(|builtin| builtin.id).collect();
    let mut spec = read(BUILTINS[field.choice(&ids)?].file)?;
    for rule in &mut spec.rules {
        rule.place = None;
        if let Form::Pattern(written) = &mut rule.form {
            written.place = None;
        }
    }
    spec.definitions.iter_mut().for_each(|(_, written)| written.place = None);
    spec.warnings.iter_mut().for_each(|warning| warning.pattern.place = None);
    Ok(spec)
}

fn read_settings(fields: &Fields, spec: &mut Spec) -> Result<()> {
    let title = |field: Field| field.text_up_to(80).map(|text| visible(&text));
    spec.name = fields.read("name", title)?.unwrap_or_else(|| spec.id.clone());
    spec.family = fields.read("family", title)?.unwrap_or_else(|| spec.name.clone());
    spec.description = fields.read("description", Field::translated)?.unwrap_or_default();
    spec.notes = fields.read("notes", |field| field.list(Field::translated))?.unwrap_or_default();
    // Letter by letter, since `str::to_lowercase` would add Unicode's tables for a final sigma to the download.
    let extension = |field: Field| {
        Ok(field.name()?.trim_start_matches('.').chars().flat_map(char::to_lowercase).collect())
    };
    spec.extensions = fields.read("extensions", |field| field.list(extension))?.unwrap_or_default();
    if let Some(field) = fields.get("encoding") {
        spec.encoding = CODE_PAGES[field.choice(CODE_PAGES)?].to_owned();
    }
    if let Some(field) = fields.get("end_token") {
        spec.end_token = field.name()?;
    }
    spec.ignore_case = fields.read("ignore_case", Field::flag)?.unwrap_or(spec.ignore_case);
    if let Some(field) = fields.get("ignore_accents") {
        let mark = |item: Field| {
            item.character().ok().filter(|&c| is_mark(c)).ok_or(item.wrong("dialect.expected-marks"))
        };
        spec.ignored_marks = match field.flag() {
            Ok(all) => ('\u{300}'..='\u{36f}').filter(|_| all).collect(),
            Err(_) => field.list(mark)?,
        };
        sort_by_number(&mut spec.ignored_marks, |&mark| mark.into());
        spec.ignored_marks.dedup();
    }
    Ok(())
}

fn remove(field: Field, spec: &mut Spec) -> Result<()> {
    let name = field.text()?;
    let codes = spec.warnings.iter().map(|warning| warning.report.code.as_str());
    let known: Vec<&str> = spec.rules.iter().map(Rule::name).chain(codes).collect();
    if !known.contains(&name) {
        let message = msg!("dialect.nothing-to-remove", name = excerpt(name));
        return Err(mistake(field.span(), message).suggesting(name, &known));
    }
    spec.rules.retain(|rule| rule.name() != name);
    spec.warnings.retain(|warning| warning.report.code != name);
    Ok(())
}

/// A rule takes the place of inherited ones with its name. New rules go first, so that they can carve
/// tokens out of inherited patterns; new error rules go last, so that they catch only what is left.
fn merge(inherited: Vec<Rule>, mut own: Vec<Rule>) -> Vec<Rule> {
    if inherited.is_empty() {
        return own;
    }
    let replaced: HashSet<String> = own.iter().map(|rule| rule.name().to_owned()).collect();
    let mut kept = vec![];
    for rule in inherited {
        if replaced.contains(rule.name()) {
            kept.extend(own.extract_if(.., |new| new.name() == rule.name()));
        } else {
            kept.push(rule);
        }
    }
    let errors: Vec<Rule> = own.extract_if(.., |rule| rule.category == Category::Error).collect();
    own.into_iter().chain(kept).chain(errors).collect()
}

fn listing(field: Field) -> Result<Listing> {
    let fields = field.table()?.allow(&["header", "token", "error", "errors", "on_error", "end_token"])?;
    let for_error = |field| template(field, &[LISTING_FIELDS, ERROR_FIELDS].concat());
    let token =
        fields.read("token", |field| template(field, LISTING_FIELDS))?.unwrap_or(Listing::default().token);
    let errors = fields.read("errors", Field::table)?.map_or(vec![], |table| table.0);
    let on_error = fields.read("on_error", |field| field.choice(&["continue", "stop", "only-error"]))?;
    Ok(Listing {
        header: fields.read("header", |field| template(field, &[]))?,
        error: fields.read("error", for_error)?.unwrap_or_else(|| token.clone()),
        token,
        errors: errors
            .iter()
            .map(|&field| Ok((field.key.to_owned(), for_error(field)?)))
            .collect::<Result<_>>()?,
        on_error: [OnError::Continue, OnError::Stop, OnError::OnlyError][on_error.unwrap_or(0)],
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
        None => Ok(crate::text::show::without_controls(&text)),
    }
}
