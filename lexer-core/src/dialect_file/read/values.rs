//! Reads the keys of a `[[rule]]` that say what its tokens stand for: values, escapes and limits.

use super::fields::{Field, Fields};
use super::vocabulary::{OTHER_ESCAPES, values};
use crate::dialect::escapes::{DIGIT_LETTERS, Escape, Escapes, LongEscape, OtherEscapes};
use crate::dialect::numeral::Notation;
use crate::dialect::{Form, Kind, Value};
use crate::dialect_file::error::{Result, mistake};
use crate::msg;
use crate::prelude::*;
use crate::text::show::excerpt;
use crate::text::unicode::only;

/// The automaton for a closer grows with the square of its length.
pub(super) const MAX_DELIMITER: usize = 16;
/// One for each character of ASCII. The lists are searched for every escape in a text.
const MAX_ESCAPES: usize = 128;
/// No language has a higher limit, so a larger number is a slip.
const MAX_LENGTH_LIMIT: usize = 1_000_000;
/// The ten digits and the twenty-six letters.
const MAX_RADIX: usize = 36;

pub(super) fn read(fields: &Fields, kind: &mut Kind) -> Result<()> {
    let is_doubled = matches!(&kind.form, Form::Delimited { delimiters, .. } if delimiters.escape.is_none());
    kind.escapes = escapes(fields)?.filter(|_| !is_doubled);
    kind.value = fields.read("value", |field| field.named(&values()))?.unwrap_or(kind.value);
    if let Some(radix) = fields.read("radix", |field| field.number(2..=MAX_RADIX))? {
        kind.value = Some(Value::Number(Notation { radix: Some(radix as u32), ..Notation::default() }));
    }

    if !matches!(kind.value, Some(Value::Number(_))) {
        fields.refuse(&["max_value"], "value = \"number\"")?;
    }
    if !matches!(kind.value, Some(Value::String(_))) {
        fields.refuse(&["max_value_length"], "value = \"string\"")?;
    }
    kind.max_length = fields.read("max_length", |field| field.number(1..=MAX_LENGTH_LIMIT))?;
    kind.max_value_length = fields.read("max_value_length", |field| field.number(1..=MAX_LENGTH_LIMIT))?;
    kind.max_value = fields.read("max_value", Field::digits)?;
    Ok(())
}

pub(super) fn escapes(fields: &Fields) -> Result<Option<Escapes>> {
    let short = |field: Field| {
        let wrong_key = || {
            mistake(field.key_span(), msg!("dialect.bad-escape-key"))
                .with_help(msg!("dialect.bad-escape-key-help"))
        };
        Ok(Escape {
            letter: only(field.key.chars()).ok_or_else(wrong_key)?,
            meaning: field.text_or_nothing(MAX_DELIMITER)?,
        })
    };
    let known = fields.read("escapes", |field| {
        not_too_many(field, field.table()?.iter().map(short).collect::<Result<_>>()?)
    })?;
    if known.is_none() {
        fields.refuse(&["other_escapes"], "escapes")?;
    }
    let has_some = known.is_some() || fields.get("long_escapes").is_some();
    let Some(escape) = fields.read("escape", Field::character)?.or(has_some.then_some('\\')) else {
        return Ok(None);
    };
    let long = fields.read("long_escapes", |field| {
        let long = not_too_many(field, field.list(|item| long_escape(item, escape))?)?;
        let controls = long.iter().filter(|long| matches!(long, LongEscape::Control(_)));
        if controls.count() > 1 { Err(field.wrong("dialect.two-controls")) } else { Ok(long) }
    })?;
    let others = fields.read("other_escapes", |field| field.named(OTHER_ESCAPES))?;
    Ok(Some(Escapes {
        escape,
        long: long.unwrap_or_default(),
        known,
        others: others.unwrap_or(OtherEscapes::Warning),
    }))
}

fn not_too_many<T>(field: Field, escapes: Vec<T>) -> Result<Vec<T>> {
    if escapes.len() > MAX_ESCAPES {
        return Err(mistake(field.key_span(), msg!("dialect.too-many-escapes", limit = MAX_ESCAPES)));
    }
    Ok(escapes)
}

fn long_escape(field: Field, escape: char) -> Result<LongEscape> {
    let written = field.text_up_to(MAX_DELIMITER)?;
    let shape: Vec<char> = written.strip_prefix(escape).unwrap_or_default().chars().collect();
    let bases = DIGIT_LETTERS.iter().filter(|(letter, _)| shape.contains(letter));
    match shape[..] {
        [' ', last] if last == escape => Ok(LongEscape::Gap),
        [sign, 'C'] if sign != escape && sign != ' ' => Ok(LongEscape::Control(sign)),
        _ if bases.count() == 1 && !shape.contains(&escape) => {
            Ok(LongEscape::Numbered(shape.into_iter().collect()))
        }
        _ => Err(mistake(field.span(), msg!("dialect.bad-long-escape", text = excerpt(&written)))
            .with_help(msg!("dialect.bad-long-escape-help", escape = escape))),
    }
}
