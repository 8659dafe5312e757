//! Reads the token tables, `[[rule]]` and `[[warning]]` of a dialect file.

use super::error::{Result, mistake};
use super::fields::{Field, Fields, SETTINGS};
use super::rule::{Category, ERROR_KIND, Escapes, Form, Report, Rule, Value, Warning};
use crate::automaton::Delimiters;
use crate::prelude::*;
use crate::text::unicode::only;

const MAX_DELIMITER: usize = 16;
const RULE_KEYS: &[&str] = &[
    "kind",
    "category",
    "text",
    "pattern",
    "open",
    "close",
    "nested",
    "multiline",
    "doubled",
    "escape",
    "escapes",
    "max_length",
    "value",
    "radix",
    "mode",
    "push",
    "pop",
    "code",
    "message",
    "help",
];

pub(super) fn rules(file: &Fields) -> Result<Vec<Rule>> {
    let mut rules = vec![];
    for field in &file.0 {
        match field.key {
            "keywords" => rules.extend(table(*field, Category::Keyword)?),
            "operators" => rules.extend(table(*field, Category::Operator)?),
            "punctuation" => rules.extend(table(*field, Category::Punctuation)?),
            "booleans" => rules
                .extend(booleans(*field).map_err(|error| error.with_help(msg!("dialect.booleans-help")))?),
            "rule" => rules.extend(field.list(rule)?),
            _ => {}
        }
    }
    Ok(rules)
}

fn table(field: Field, category: Category) -> Result<Vec<Rule>> {
    let entry = |field: Field| {
        // `extends = "extends"` is a keyword, and `extends = "cpy"` a setting in the wrong place.
        if SETTINGS.contains(&field.key)
            && !field.text().is_ok_and(|text| text.eq_ignore_ascii_case(field.key))
        {
            let message = msg!("dialect.unknown-key", key = field.key);
            return Err(mistake(field.key_span(), message).with_help(msg!("dialect.move-up")));
        }
        let rule = Rule::new(&field.key_as_name()?, category, spellings(field)?);
        Ok(Rule { place: Some(field.key_span()), ..rule })
    };
    let entries = field.table().map_err(|error| error.with_help(msg!("dialect.table-help")))?;
    entries.0.into_iter().map(entry).collect()
}

fn booleans(field: Field) -> Result<Vec<Rule>> {
    let mut rules = vec![];
    for truth in field.table()?.allow(&["true", "false"])?.0 {
        let value = Value::Boolean(Some(truth.key == "true"));
        let spelled = table(truth, Category::Boolean)?.into_iter();
        rules.extend(spelled.map(|rule| Rule { value: value.clone(), ..rule }));
    }
    Ok(rules)
}

fn spellings(field: Field) -> Result<Form> {
    let spellings = field.list(Field::short_text)?;
    if spellings.is_empty() { Err(field.wrong("dialect.empty")) } else { Ok(Form::Spellings(spellings)) }
}

fn rule(field: Field) -> Result<Rule> {
    let fields = field.table()?.allow(RULE_KEYS)?;
    let names: Vec<&str> = Category::ALL.iter().filter(|&&c| c != Category::Eof).map(|c| c.name()).collect();
    let category = fields.read("category", |field| field.choice(&names))?;
    let category = Category::ALL[category.ok_or_else(|| field.missing("category").suggesting("", &names))?];
    let is_error = category == Category::Error;
    let kind = fields.read("kind", Field::name)?.or(is_error.then(|| ERROR_KIND.to_owned()));
    let kind = kind.ok_or_else(|| field.missing("kind"))?;
    let mut rule = Rule::new(&kind, category, form(field, &fields).map_err(|error| error.in_rule(&kind))?);
    rule.place = Some(fields.get("kind").or(fields.get("code")).unwrap_or(field).span());
    if is_error {
        rule.report = Some(report(&fields, "invalid-token")?);
    } else {
        refuse(&fields, &["code", "message", "help"], "category = \"error\"")?;
    }
    read_options(&fields, &mut rule).map_err(|error| error.in_rule(&kind))?;
    Ok(rule)
}

/// Refuses keys that mean nothing without `needed`.
fn refuse(fields: &Fields, keys: &[&str], needed: &str) -> Result<()> {
    match keys.iter().find_map(|key| fields.get(key)) {
        Some(field) => {
            Err(mistake(field.key_span(), msg!("dialect.needs", key = field.key, needed = needed)))
        }
        None => Ok(()),
    }
}

fn form(rule: Field, fields: &Fields) -> Result<Form> {
    if fields.get("close").is_none() {
        refuse(fields, &["nested", "multiline", "doubled"], "close")?;
    }
    match (fields.get("text"), fields.get("pattern"), fields.get("open")) {
        (None, None, Some(open)) => delimited(open.text_up_to(MAX_DELIMITER)?, fields),
        (Some(text), None, None) => refuse(fields, &["close"], "open").and(spellings(text)),
        (None, Some(pattern), None) => {
            refuse(fields, &["close"], "open").and(pattern.written().map(Form::Pattern))
        }
        _ => Err(mistake(rule.span(), msg!("dialect.one-form"))),
    }
}

fn delimited(open: String, fields: &Fields) -> Result<Form> {
    let Some(close_field) = fields.get("close") else { return Ok(Form::Line(open)) };
    let close = close_field.text_up_to(MAX_DELIMITER)?;
    if matches!(close.as_str(), "\n" | "\r\n") {
        return Ok(Form::Line(open));
    }
    if close == "\\n" {
        return Err(close_field.wrong("dialect.backslash-n").with_help(msg!("dialect.omit-close")));
    }
    let flag = |key, default| Ok::<_, Box<_>>(fields.read(key, Field::flag)?.unwrap_or(default));
    let (nested, multiline) = (flag("nested", false)?, flag("multiline", true)?);
    let mut escape = escapes(fields)?.map(|escapes| escapes.escape);
    // SQL's and Pascal's way: the closer escapes itself.
    let doubled =
        flag("doubled", false)? || escape.take_if(|&mut c| only(close.chars()) == Some(c)).is_some();
    if escape.is_some_and(|c| close.contains(c)) {
        return Err(close_field.wrong("dialect.escape-in-closer"));
    }
    if nested && (open == close || doubled || !multiline) {
        return Err(fields.get("nested").unwrap_or(close_field).wrong("dialect.cannot-nest"));
    }
    Ok(Form::Delimited { delimiters: Delimiters { open, close, escape, doubled, multiline }, nested })
}

fn escapes(fields: &Fields) -> Result<Option<Escapes>> {
    let pair = |field: Field| {
        let letter =
            only(field.key.chars()).ok_or(mistake(field.key_span(), msg!("dialect.bad-escape-key")))?;
        Ok((letter, if field.text()?.is_empty() { String::new() } else { field.text_up_to(MAX_DELIMITER)? }))
    };
    let known =
        fields.read("escapes", |field| field.table()?.0.into_iter().map(pair).collect::<Result<Vec<_>>>())?;
    if known.as_ref().is_some_and(|known| known.len() > 128) {
        return Err(mistake(
            fields.get("escapes").map(Field::key_span),
            msg!("dialect.too-many-escapes", limit = 128),
        ));
    }
    let escape = fields.read("escape", Field::character)?.or(known.is_some().then_some('\\'));
    Ok(escape.map(|escape| Escapes { escape, known }))
}

fn read_options(fields: &Fields, rule: &mut Rule) -> Result<()> {
    rule.escapes = escapes(fields)?;
    if let Form::Delimited { delimiters, .. } = &rule.form
        && delimiters.escape.is_none()
    {
        rule.escapes = None;
    }
    rule.max_length = fields.read("max_length", |field| field.number(1..=1_000_000))?;
    if let Some(choice) =
        fields.read("value", |field| field.choice(&["none", "number", "string", "folded"]))?
    {
        rule.value =
            [Value::None, Value::Number { radix: None }, Value::String, Value::Folded][choice].clone();
    }
    if let Some(radix) = fields.read("radix", |field| field.number(2..=36))? {
        rule.value = Value::Number { radix: Some(radix as u32) };
    }
    if let Some(field) = fields.get("mode") {
        rule.modes = field.list(Field::name)?;
        if rule.modes.is_empty() {
            return Err(field.wrong("dialect.empty"));
        }
    }
    rule.push = fields.read("push", Field::name)?;
    rule.pop = fields.read("pop", Field::flag)?.unwrap_or(false);
    Ok(())
}

fn report(fields: &Fields, default_code: &str) -> Result<Report> {
    Ok(Report {
        code: fields.read("code", Field::name)?.unwrap_or_else(|| default_code.to_owned()),
        message: fields.read("message", Field::translated)?.unwrap_or_default(),
        help: fields.read("help", Field::translated)?.unwrap_or_default(),
    })
}

pub(super) fn warning(field: Field) -> Result<Warning> {
    let fields = field.table()?.allow(&["code", "pattern", "message", "help", "fix"])?;
    fields.get("code").ok_or_else(|| field.missing("code"))?;
    fields.get("message").ok_or_else(|| field.missing("message"))?;
    Ok(Warning {
        report: report(&fields, "")?,
        pattern: fields.read("pattern", Field::written)?.ok_or_else(|| field.missing("pattern"))?,
        fix: fields.read("fix", |field| {
            if field.text()?.is_empty() { Ok(String::new()) } else { field.text_up_to(80) }
        })?,
    })
}
