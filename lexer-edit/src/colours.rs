//! The colours of a dialect file, and those of the patterns in an imported one.

use crate::outline::{Outline, Role, Token};
use crate::pattern::{ANTLR, DIALECT_FILE, FLEX, JFLEX, Style};
use crate::schema::{Shape, shape};
use crate::span::{Ruler, Span};
use lexer_import::{Imported, Tool};
use serde::Serialize;
use std::ops::Range;
use toml_parser::lexer::TokenKind;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Coloured {
    pub span: Span,
    pub style: Style,
}

/// In the order of the file. The parts of a pattern follow its string, and lie inside it.
pub fn colours(file: &str) -> Vec<Coloured> {
    let mut parts = vec![];
    for token in &Outline::of(file).tokens {
        parts.extend(style_of(token).map(|style| (token.span.clone(), style)));
        if let Some(place) = pattern_in(token) {
            parts.extend(
                DIALECT_FILE.parts(file, place).into_iter().filter(|(_, style)| *style != Style::Text),
            );
        }
    }
    measured(file, parts)
}

pub fn imported_colours(file: &str, imported: &Imported) -> Vec<Coloured> {
    let notation = match imported.tool() {
        Tool::Flex => FLEX,
        Tool::Jflex => JFLEX,
        Tool::Antlr => ANTLR,
    };
    measured(file, imported.patterns().into_iter().flat_map(|place| notation.parts(file, place)).collect())
}

fn measured(file: &str, parts: Vec<(Range<usize>, Style)>) -> Vec<Coloured> {
    let ruler = Ruler::new(file);
    parts.into_iter().map(|(place, style)| Coloured { span: ruler.span(place), style }).collect()
}

fn style_of(token: &Token) -> Option<Style> {
    match token.kind {
        TokenKind::Comment => Some(Style::Comment),
        TokenKind::Whitespace | TokenKind::Newline | TokenKind::Eof => None,
        _ if token.is_in_header() => Some(Style::Header),
        _ if !token.is_word() => None,
        _ if token.before.role == Role::Key => Some(Style::Key),
        _ if token.is_string() => Some(Style::Text),
        _ => Some(Style::Constant),
    }
}

/// Where a value holds a pattern letter for letter. In double quotes a backslash is TOML's, and not the pattern's.
fn pattern_in(token: &Token) -> Option<Range<usize>> {
    let quote_length = match token.kind {
        _ if token.text.starts_with('"') && token.text.contains('\\') => return None,
        TokenKind::LiteralString | TokenKind::BasicString => 1,
        TokenKind::MlLiteralString | TokenKind::MlBasicString => 3,
        _ => return None,
    };
    let (opener, rest) = token.text.split_at(quote_length);
    let (start, length) = (token.span.start + quote_length, rest.strip_suffix(opener).unwrap_or(rest).len());
    let is_pattern = token.before.role == Role::Value && matches!(shape(&token.before.path), Shape::Pattern);
    is_pattern.then_some(start..start + length)
}
