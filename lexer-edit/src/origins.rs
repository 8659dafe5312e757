//! Where each rule of a machine is written. That ties a token to its rule in the file, and a rule to its tokens.

use crate::outline::{Outline, Role};
use crate::span::{Ruler, Span};
use lexer_core::Dialect;
use lexer_core::dialect::{Form, Kind};
use lexer_import::Imported;
use serde::Serialize;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase", tag = "sort")]
pub enum Origin {
    /// Several rules may have one span, as a string and the error for its missing closer do.
    Written { span: Span },
    /// From the dialect that the file extends.
    Inherited,
    /// Every dialect gets it, as it does blanks and the end.
    Implied,
    /// It takes the text that no other rule matches.
    Unmatched,
}

/// By the number of the rule. A span is a whole `[[rule]]`, or one entry of a table such as `[keywords]`.
pub fn origins(file: &str, dialect: &Dialect) -> Vec<Origin> {
    let outline = Outline::of(file);
    let rules = Vec::from_iter(outline.tables.iter().filter(|table| table.path == ["rule"]));
    by_rule(file, dialect, |place| {
        let started = rules.partition_point(|rule| rule.span.start <= place.start);
        let around = rules[..started].last().filter(|rule| rule.span.contains(&place.start));
        around.map_or_else(|| entry_at(&outline, place), |rule| rule.span.clone())
    })
}

/// By the number of the rule. A span is a pattern with its action.
pub fn imported_origins(file: &str, imported: &Imported) -> Vec<Origin> {
    let extents = imported.extents(file);
    by_rule(file, &imported.dialect, |place| {
        place.start..extents.get(&place.start).copied().unwrap_or(place.end)
    })
}

fn by_rule(file: &str, dialect: &Dialect, extent_of: impl Fn(&Range<usize>) -> Range<usize>) -> Vec<Origin> {
    let ruler = Ruler::new(file);
    let origin = |kind: &Kind| match (&kind.place, &kind.form) {
        (Some(place), _) => Origin::Written { span: ruler.span(extent_of(place)) },
        (None, Form::Unexpected | Form::Abandoned) => Origin::Unmatched,
        (None, Form::Unclosed { .. }) if dialect.settings().inherits => Origin::Inherited,
        (None, _) if kind.is_implied() || !dialect.settings().inherits => Origin::Implied,
        (None, _) => Origin::Inherited,
    };
    dialect.machine().rules.ids().map(|rule| origin(dialect.kind_of(rule))).collect()
}

/// From the key at `place` to the end of its value.
fn entry_at(outline: &Outline, place: &Range<usize>) -> Range<usize> {
    let from_key = &outline.tokens[outline.index_at(place.start)..];
    let depth = from_key[0].before.depth;
    let last =
        from_key.iter().find(|token| token.after.role == Role::Separator && token.after.depth == depth);
    place.start..last.map_or(place.end, |token| token.span.end)
}
