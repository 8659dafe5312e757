//! Proposes templates for the rows of a table, by the names of its keys.

use crate::layout::{Field, OpenId, Piece, Reach, Sort, Syntax, Template};
use crate::names::vocabulary::{self as words, is};
use crate::read::sheet::Sheet;
use hashbrown::HashMap;

const MAX_KEYS: usize = 24;

#[derive(Default)]
struct Column {
    cells: usize,
    with_letters: usize,
    /// Cells that are texts of the source.
    from_source: usize,
}

/// The templates for errors, and the one for tokens.
pub fn row_templates(sheets: &[Sheet]) -> (Vec<Template>, Option<Template>) {
    let mut keys: Vec<&str> = vec![];
    let mut columns: HashMap<&str, Column> = HashMap::new();
    let mut error_keys: Vec<&str> = vec![];
    for sheet in sheets {
        for row in &sheet.records {
            let cells = || row.cells.iter().filter(|(key, cell)| !cell.is_empty() && !key.is_empty());
            let is_message = |key: &str| !columns.contains_key(key) && is(key, words::MESSAGE);
            // `"error": false` is a flag on a token.
            if let Some((key, _)) = cells().find(|(key, cell)| cell != "false" && is_message(key)) {
                error_keys.extend((!error_keys.contains(&&**key)).then_some(&**key));
                continue;
            }
            for (key, cell) in cells() {
                keys.extend((!columns.contains_key(&**key)).then_some(&**key));
                let column = columns.entry(key).or_default();
                column.cells += 1;
                column.with_letters += usize::from(!cell.trim().bytes().all(|byte| byte.is_ascii_digit()));
                column.from_source +=
                    usize::from(column.cells <= MAX_KEYS && sheet.expected.spellings.knows(cell));
            }
        }
    }
    keys.truncate(MAX_KEYS);
    let has = |list| keys.iter().any(|key| is(key, list));
    let mut fields: Vec<(&str, Field)> = vec![];
    for (number, &key) in keys.iter().enumerate() {
        let column = &columns[key];
        let is_text = column.from_source * 2 > column.cells.min(MAX_KEYS);
        let field = match key {
            _ if is(key, words::KIND) => Field::Kind,
            _ if is(key, words::CATEGORY) => Field::Category,
            _ if is(key, words::TEXT) => Field::Text,
            _ if is(key, words::VALUE) => Field::Value,
            _ if is(key, words::TOKEN) && !has(words::TEXT) && (has(words::KIND) || is_text) => Field::Text,
            _ if is(key, words::TOKEN) => Field::Kind,
            _ if key == "#" || is(key, words::RUNNING_NUMBER) => Field::Number,
            _ if column.with_letters == 0 => Field::Open(Syntax::Digits, OpenId(number)),
            _ => Field::Skipped,
        };
        let is_taken = field != Field::Skipped && fields.iter().any(|(_, taken)| *taken == field);
        fields.push((
            key,
            match field {
                Field::Kind if is_taken => Field::Category,
                _ if is_taken => Field::Skipped,
                _ => field,
            },
        ));
    }
    let errors = error_keys.iter().take(MAX_KEYS).map(|&key| template(Sort::Error, &[(key, Field::Message)]));
    (errors.collect(), Some(template(Sort::Token, &fields)).filter(Template::gives_token))
}

fn template(sort: Sort, fields: &[(&str, Field)]) -> Template {
    let mut template = Template { sort, reach: Reach::Row, pieces: vec![] };
    for &(key, field) in fields {
        template.push_text(&format!("{}{key}=", if template.pieces.is_empty() { "" } else { " " }));
        template.pieces.push(Piece::Field(field));
    }
    template
}
