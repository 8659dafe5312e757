//! Shapes to and from templates such as `{kind}\t'{text}' @{line}:{column}`.

use super::shape::{Piece, Shape};
use crate::check::entry::{COLUMN, END_COLUMN, LINE, SLOTS};
use crate::prelude::*;
use crate::text::show::excerpt;

const MAX_TEMPLATE_BYTES: usize = 1000;
const FIELDS: &str = "{kind} {text} {line} {column} {lastColumn} {endColumn} {value} {number} {_}";

/// Why a template cannot be used, if it cannot.
pub fn check_template(template: &str) -> Result<(), Message> {
    let shape = parse(template)?;
    let is_useful = shape.after.is_some() || shape.before.contains(&Piece::Kind);
    is_useful.then_some(()).ok_or_else(|| msg!("check.template.useless"))
}

pub(super) fn parse(template: &str) -> Result<Shape, Message> {
    if template.len() > MAX_TEMPLATE_BYTES {
        return Err(msg!("check.template.too-long", limit = MAX_TEMPLATE_BYTES));
    }
    let template = template.replace("\\t", "\t");
    let text_field =
        ["text", "character", "value"].into_iter().find(|name| template.contains(&format!("{{{name}}}")));
    let mut shape = Shape::default();
    let mut rest = template.trim();
    while !rest.is_empty() {
        let (literal, name, after) = next_field(rest);
        let is_text = name.is_some() && name == text_field && shape.after.is_none();
        let follows_text = shape.after.as_ref().is_some_and(Vec::is_empty);
        let pieces = shape.after.as_mut().unwrap_or(&mut shape.before);
        pieces.extend((follows_text && literal.starts_with(char::is_whitespace)).then_some(Piece::Blank));
        pieces.extend(literal.split_whitespace().map(|word| Piece::Literal(word.to_owned())));
        if is_text {
            pieces.extend(literal.ends_with(char::is_whitespace).then_some(Piece::Blank));
            shape.after = Some(vec![]);
        } else if let Some(name) = name {
            pieces.push(match name {
                "kind" => Piece::Kind,
                "line" => Piece::Number(LINE),
                "column" => Piece::Number(COLUMN),
                "endColumn" | "lastColumn" => Piece::Number(END_COLUMN),
                "endLine" | "number" => Piece::Number(SLOTS),
                "_" | "text" | "character" | "value" | "category" | "code" | "message" => Piece::Skip,
                _ => return Err(msg!("check.template.unknown-field", name = excerpt(name), fields = FIELDS)),
            });
        }
        rest = after;
    }
    Ok(shape)
}

/// What comes before the first `{name}`, the name, and what follows. Other braces stand for themselves.
fn next_field(template: &str) -> (&str, Option<&str>, &str) {
    let field = template.match_indices('{').find_map(|(at, _)| {
        let (name, after) = template[at + 1..].split_once('}')?;
        let is_name = !name.is_empty() && name.chars().all(super::shape::is_word_character);
        is_name.then_some((&template[..at], Some(name), after))
    });
    field.unwrap_or((template, None, ""))
}
