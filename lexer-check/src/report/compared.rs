//! Which fields of a listing were compared.

use crate::align::Fit;
use crate::case::Case;
use crate::layout::Field;
use hashbrown::HashSet;
use lexer_core::{Catalogue, msg};

struct Compared {
    name: &'static str,
    key: &'static str,
    fields: &'static [Field],
}

const COMPARED: [Compared; 6] = [
    Compared { name: "kind", key: "check.field.kind", fields: &[Field::Kind, Field::Category] },
    Compared { name: "text", key: "check.field.text", fields: &[Field::Text] },
    Compared { name: "value", key: "check.field.value", fields: &[Field::Value] },
    Compared { name: "line", key: "check.field.line", fields: &[Field::Line, Field::EndLine] },
    Compared {
        name: "column",
        key: "check.field.column",
        fields: &[Field::Column, Field::EndColumn, Field::LastColumn],
    },
    Compared { name: "offset", key: "check.field.offset", fields: &[Field::Offset, Field::EndOffset] },
];

pub fn checked(case: &Case) -> Vec<&'static str> {
    let compared = case.steps.iter().filter(|step| !step.items.is_empty() || step.fit != Fit::Gap);
    let mut given: HashSet<Field> = HashSet::new();
    for step in compared {
        // Only in a pair is there one token to compare the other fields with.
        let cells = step
            .tokens
            .clone()
            .flat_map(|token| &case.listing.entry(token).cells)
            .filter(|cell| !cell.text.is_empty());
        given.extend(cells.map(|cell| cell.field).filter(|&field| step.is_pair() || field == Field::Text));
    }
    COMPARED
        .iter()
        .filter(|compared| compared.fields.iter().any(|field| given.contains(field)))
        .map(|compared| compared.name)
        .collect()
}

pub fn in_words(checked: &[&str], catalogue: &Catalogue) -> String {
    let fields = COMPARED.iter().filter(|field| checked.contains(&field.name));
    let fields: Vec<String> = fields.map(|field| catalogue.say(&msg!(field.key))).collect();
    catalogue.say(&msg!(
        if fields.is_empty() { "check.compared-nothing" } else { "check.compared" },
        fields = fields.join(", ")
    ))
}
