//! The templates of a listing: text with fields, such as `{kind:>10} {offset+1:4} {value:escaped}`.

use crate::prelude::*;

/// A wider column is a slip.
pub const MAX_WIDTH: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    File,
    Kind,
    KindNumber,
    Text,
    Value,
    Category,
    Line,
    Column,
    EndLine,
    EndColumn,
    LastColumn,
    Offset,
    EndOffset,
    Number,
    Character,
    Code,
    Message,
}

/// Those of an error's line. A token's has the first of them, and a header only the very first.
pub const ERROR_FIELDS: &[(&str, Field)] = &[
    ("file", Field::File),
    ("kind", Field::Kind),
    ("kindNumber", Field::KindNumber),
    ("text", Field::Text),
    ("value", Field::Value),
    ("category", Field::Category),
    ("line", Field::Line),
    ("column", Field::Column),
    ("endLine", Field::EndLine),
    ("endColumn", Field::EndColumn),
    ("lastColumn", Field::LastColumn),
    ("offset", Field::Offset),
    ("endOffset", Field::EndOffset),
    ("number", Field::Number),
    ("character", Field::Character),
    ("code", Field::Code),
    ("message", Field::Message),
];
pub const TOKEN_FIELDS: &[(&str, Field)] = ERROR_FIELDS.split_at(Field::Character as usize).0;
pub const HEADER_FIELDS: &[(&str, Field)] = ERROR_FIELDS.split_at(1).0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Style {
    /// With its line breaks, which are otherwise written `\n`.
    Raw,
    /// As inside a string of C.
    Escaped,
    /// A whole number gets `.0`.
    Real,
    /// As by `printf`'s `%f`.
    Fixed,
    /// As by `printf`'s `%g`.
    General,
}

pub const STYLES: &[(&str, Style)] = &[
    ("raw", Style::Raw),
    ("escaped", Style::Escaped),
    ("real", Style::Real),
    ("%f", Style::Fixed),
    ("%g", Style::General),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Alignment {
    Left,
    Centre,
    Right,
    /// Right, with zeros in place of spaces.
    Zeros,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Slot {
    pub field: Field,
    /// What is added to a count: the 1 of `{offset+1}`.
    pub shift: i32,
    pub style: Option<Style>,
    pub width: usize,
    pub alignment: Alignment,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece<'a> {
    Text(&'a str),
    Slot(Slot),
    /// Braces that are no field, with what is between them. They are printed as they stand.
    Braces(&'a str),
}

impl Field {
    pub fn name(self) -> &'static str {
        ERROR_FIELDS[self as usize].0
    }

    fn is_count(self) -> bool {
        (Self::Line as usize..=Self::Number as usize).contains(&(self as usize))
    }
}

/// `fields` are those that this sort of line has.
pub fn pieces<'a>(template: &'a str, fields: &[(&str, Field)]) -> Vec<Piece<'a>> {
    let (mut pieces, mut copied) = (vec![], 0);
    for (open, _) in template.match_indices('{') {
        let Some(close) = template[open + 1..].find(['{', '}']).map(|at| open + 1 + at) else { break };
        if template[close..].starts_with('}') {
            let slot = slot(&template[open + 1..close], fields).map(Piece::Slot);
            pieces.extend([
                Piece::Text(&template[copied..open]),
                slot.unwrap_or(Piece::Braces(&template[open..=close])),
            ]);
            copied = close + 1;
        }
    }
    pieces.push(Piece::Text(&template[copied..]));
    pieces
}

fn slot(written: &str, fields: &[(&str, Field)]) -> Option<Slot> {
    let mut parts = written.split(':');
    let head = parts.next()?;
    let (name, shift) = head.split_at(head.find(['+', '-']).unwrap_or(head.len()));
    let &(_, field) = fields.iter().find(|(known, _)| *known == name)?;
    let shift = if shift.is_empty() { 0 } else { shift.parse().ok().filter(|_| field.is_count())? };
    let is_number = field.is_count() || field == Field::KindNumber;
    let alignment = if is_number { Alignment::Right } else { Alignment::Left };
    let mut slot = Slot { field, shift, style: None, width: 0, alignment };
    for option in parts {
        if let Some(&(_, style)) = STYLES.iter().find(|(name, _)| *name == option) {
            slot.style = Some(style);
            continue;
        }
        slot.alignment = match option.chars().next()? {
            '<' => Alignment::Left,
            '^' => Alignment::Centre,
            '>' => Alignment::Right,
            '0' => Alignment::Zeros,
            _ => alignment,
        };
        let digits = option.strip_prefix(['<', '^', '>']).unwrap_or(option);
        slot.width = digits.parse().ok().filter(|&width| width <= MAX_WIDTH && !digits.starts_with('+'))?;
    }
    Some(slot)
}
