//! Reads the token tables, `[[rule]]` and `[[warning]]` of a dialect file.

use super::fields::{Field, Fields, MAX_NAME, SETTINGS};
use super::values::{self, MAX_DELIMITER, escapes};
use super::vocabulary::{BOOLEAN_KEYS, RULE_KEYS, WARNING_KEYS, categories_but};
use crate::dialect::escapes::Escapes;
use crate::dialect::{Category, ERROR_KIND, Form, Kind, Report, Value, Warning};
use crate::dialect_file::error::{Result, mistake};
use crate::dialect_file::spec::Entry;
use crate::msg;
use crate::prelude::*;
use crate::text::delimiters::Delimiters;
use crate::text::unicode::only;

pub(super) fn entries(file: &Fields) -> Result<Vec<Entry>> {
    let mut entries = vec![];
    for field in file.iter() {
        entries.extend(match field.key {
            "keywords" => table(field, Category::Keyword)?,
            "operators" => table(field, Category::Operator)?,
            "punctuation" => table(field, Category::Punctuation)?,
            "booleans" => booleans(field).map_err(|error| error.with_help(msg!("dialect.booleans-help")))?,
            "rule" => field.list(rule)?,
            _ => continue,
        });
    }
    Ok(entries)
}

fn table(field: Field, category: Category) -> Result<Vec<Entry>> {
    let entry = |field: Field| {
        // `extends = "extends"` is a keyword, and `extends = "cpy"` a setting in the wrong place.
        if SETTINGS.contains(&field.key)
            && !field.text().is_ok_and(|text| text.eq_ignore_ascii_case(field.key))
        {
            let message = msg!("dialect.unknown-key", key = field.key);
            return Err(mistake(field.key_span(), message).with_help(msg!("dialect.move-up")));
        }
        let kind = Kind::new(&field.key_as_name()?, category, spellings(field)?);
        Ok(Entry::from(Kind { place: Some(field.key_span()), ..kind }))
    };
    field.table().map_err(|error| error.with_help(msg!("dialect.table-help")))?.iter().map(entry).collect()
}

fn booleans(field: Field) -> Result<Vec<Entry>> {
    let mut entries = vec![];
    for truth in field.table()?.allow(BOOLEAN_KEYS)?.iter() {
        for mut entry in table(truth, Category::Boolean)? {
            entry.kind.value = Some(Value::Boolean { truth: Some(truth.key == "true") });
            entries.push(entry);
        }
    }
    Ok(entries)
}

fn spellings(field: Field) -> Result<Form> {
    let spellings = field.list(Field::short_text)?;
    if spellings.is_empty() { Err(field.wrong("dialect.empty")) } else { Ok(Form::Spellings(spellings)) }
}

fn rule(field: Field) -> Result<Entry> {
    let fields = field.table()?.allow(RULE_KEYS)?;
    let names = categories_but(Category::Eof);
    let category = fields.read("category", |field| field.choice(&names))?;
    let category = Category::ALL[category.ok_or_else(|| field.missing("category").suggesting("", &names))?];
    let is_error = category == Category::Error;
    let name = fields.read("kind", Field::name)?.or(is_error.then(|| ERROR_KIND.to_owned()));
    let name = name.ok_or_else(|| field.missing("kind"))?;
    let mut kind = Kind::new(&name, category, form(field, &fields).map_err(|error| error.in_rule(&name))?);
    kind.place = Some(fields.get("kind").or(fields.get("code")).unwrap_or(field).span());
    if is_error {
        kind.report = Some(report(&fields, "invalid-token")?);
    } else {
        fields.refuse(&["code", "message", "help"], "category = \"error\"")?;
    }
    let entry = values::read(&fields, &mut kind)
        .and_then(|()| read_context(&fields, &mut kind))
        .and_then(|()| with_modes(&fields, kind));
    entry.map_err(|error| error.in_rule(&name))
}

fn form(rule: Field, fields: &Fields) -> Result<Form> {
    if fields.get("close").is_none() {
        fields.refuse(&["nested", "multiline", "doubled"], "close")?;
    }
    match (fields.get("text"), fields.get("pattern"), fields.get("open")) {
        (None, None, Some(open)) => delimited(open.text_up_to(MAX_DELIMITER)?, fields),
        (Some(text), None, None) => fields.refuse(&["close"], "open").and(spellings(text)),
        (None, Some(pattern), None) => {
            fields.refuse(&["close"], "open").and(pattern.written().map(Form::Pattern))
        }
        _ => Err(mistake(rule.span(), msg!("dialect.one-form"))),
    }
}

fn delimited(open: String, fields: &Fields) -> Result<Form> {
    let Some(close_field) = fields.get("close") else { return Ok(Form::Line { open }) };
    let close = close_field.text_up_to(MAX_DELIMITER)?;
    if matches!(close.as_str(), "\n" | "\r\n") {
        return Ok(Form::Line { open });
    }
    if close == "\\n" {
        return Err(close_field.wrong("dialect.backslash-n").with_help(msg!("dialect.omit-close")));
    }
    let flag = |key, default| Ok::<_, Box<_>>(fields.read(key, Field::flag)?.unwrap_or(default));
    let (nested, multiline) = (flag("nested", false)?, flag("multiline", true)?);
    let escapes = escapes(fields)?;
    let reach = escapes.as_ref().map(Escapes::reach).unwrap_or_default();
    let mut escape = escapes.map(|escapes| escapes.escape);
    // SQL's and Pascal's way: the closer escapes itself.
    let doubled =
        flag("doubled", false)? || escape.take_if(|&mut c| only(close.chars()) == Some(c)).is_some();
    if escape.is_some_and(|c| close.contains(c)) {
        return Err(close_field.wrong("dialect.escape-in-closer"));
    }
    if nested && (open == close || doubled || !multiline) {
        return Err(fields.get("nested").unwrap_or(close_field).wrong("dialect.cannot-nest"));
    }
    if nested {
        fields.exclude("long_escapes", &["nested"])?;
    }
    Ok(Form::Delimited { delimiters: Delimiters { open, close, escape, reach, doubled, multiline }, nested })
}

fn read_context(fields: &Fields, kind: &mut Kind) -> Result<()> {
    kind.at_line_start = fields.read("line_start", Field::flag)?.unwrap_or(false);
    kind.followed_by = fields.read("followed_by", Field::written)?;
    if matches!(kind.form, Form::Delimited { nested: true, .. }) {
        fields.exclude("followed_by", &["nested"])?;
    }
    if let (Form::Line { .. }, Some(field)) = (&kind.form, fields.get("followed_by")) {
        let mistake = mistake(field.key_span(), msg!("dialect.context-of-line"));
        return Err(mistake.with_help(msg!("dialect.context-of-line-help")));
    }
    Ok(())
}

fn with_modes(fields: &Fields, kind: Kind) -> Result<Entry> {
    let mut entry = Entry::from(kind);
    if let Some(field) = fields.get("mode") {
        entry.modes = field.list(Field::name)?;
        if entry.modes.is_empty() {
            return Err(field.wrong("dialect.empty"));
        }
    }
    fields.exclude("goto", &["push", "pop"])?;
    let goto = fields.read("goto", Field::name)?;
    entry.pop = fields.read("pop", Field::flag)?.unwrap_or(goto.is_some());
    entry.push = fields.read("push", Field::name)?.or(goto);
    Ok(entry)
}

fn report(fields: &Fields, default_code: &str) -> Result<Report> {
    Ok(Report {
        code: fields.read("code", Field::name)?.unwrap_or_else(|| default_code.to_owned()),
        message: fields.read("message", Field::translated)?.unwrap_or_default(),
        help: fields.read("help", Field::translated)?.unwrap_or_default(),
    })
}

pub(super) fn warning(field: Field) -> Result<Warning> {
    let fields = field.table()?.allow(WARNING_KEYS)?;
    fields.get("code").ok_or_else(|| field.missing("code"))?;
    fields.get("message").ok_or_else(|| field.missing("message"))?;
    Ok(Warning {
        report: report(&fields, "")?,
        pattern: fields.read("pattern", Field::written)?.ok_or_else(|| field.missing("pattern"))?,
        fix: fields.read("fix", |field| field.text_or_nothing(MAX_NAME))?,
    })
}
