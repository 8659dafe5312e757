//! Listings in JSON, and in CSV with a header.

use super::collect::Collector;
use super::shape::Fields;
use crate::check::entry::{COLUMN, END_COLUMN, LINE};
use crate::check::tally::NONE;
use crate::check::vocabulary::{self as words, is};
use crate::prelude::*;
use csv_core::{ReadFieldResult, ReaderBuilder};
use serde_json::Value;

/// What a key or a heading stands for. Of two for one field, the earlier here is used.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Meaning {
    Text,
    Kind,
    Value,
    /// `token` is the kind beside a text, and the text beside a kind.
    Token,
    Number(usize),
    Severity,
    Message,
}

fn meaning(key: &str) -> Option<Meaning> {
    let lists = [
        (words::TEXT, Meaning::Text),
        (words::KIND, Meaning::Kind),
        (words::VALUE, Meaning::Value),
        ("token name токен", Meaning::Token),
        (words::LINE, Meaning::Number(LINE)),
        ("startline", Meaning::Number(LINE)),
        (words::COLUMN, Meaning::Number(COLUMN)),
        ("startcol*", Meaning::Number(COLUMN)),
        ("endcol*", Meaning::Number(END_COLUMN)),
        ("severity", Meaning::Severity),
        ("message error msg", Meaning::Message),
    ];
    lists.into_iter().find(|(list, _)| is(key, list)).map(|(_, meaning)| meaning)
}

type Row = Vec<(Meaning, String)>;

fn collect(row: &Row, line: u32, collector: &mut Collector) {
    let get =
        |wanted: Meaning| row.iter().find(|(meaning, _)| *meaning == wanted).map(|(_, cell)| cell.as_str());
    let mut fields = Fields {
        kind: get(Meaning::Kind),
        text: get(Meaning::Text).or(get(Meaning::Value)),
        ..Fields::default()
    };
    match fields.kind {
        Some(_) => fields.text = get(Meaning::Text).or(get(Meaning::Token)).or(fields.text),
        None => fields.kind = get(Meaning::Token),
    }
    for slot in [LINE, COLUMN, END_COLUMN] {
        fields.numbers[slot] =
            get(Meaning::Number(slot)).and_then(|cell| cell.trim().parse().ok()).unwrap_or(NONE);
    }
    match get(Meaning::Message).filter(|message| !message.is_empty()) {
        Some(_) if get(Meaning::Severity).is_some_and(|severity| !is(severity, words::ERROR)) => {}
        Some(message) => collector.complaint(Some(line), message, Some(&fields)),
        None => collector.token(line, fields.text.or(fields.kind).unwrap_or_default(), &fields),
    }
}

struct JsonReader<'a, 'b, 'c> {
    collector: &'a mut Collector<'b, 'c>,
    /// The keys seen so far, which are few.
    meanings: Vec<(String, Option<Meaning>)>,
    /// The listing from the last token on, and its line.
    rest: &'a str,
    line: u32,
}

impl JsonReader<'_, '_, '_> {
    fn meaning(&mut self, key: &str) -> Option<Meaning> {
        if let Some((_, known)) = self.meanings.iter().find(|(seen, _)| seen == key) {
            return *known;
        }
        self.meanings.extend((self.meanings.len() < 40).then(|| (key.to_owned(), meaning(key))));
        meaning(key)
    }

    /// A parsed value has no place, so its line is that of the next use of one of its keys.
    fn pass(&mut self, key: &str) {
        let quoted = format!("\"{key}\"");
        let (passed, rest) = self.rest.split_once(&quoted).unwrap_or_default();
        self.line += passed.matches('\n').count() as u32;
        self.rest = rest;
    }

    fn cells(&mut self, value: &Value, row: &mut Row) {
        for (key, value) in value.as_object().into_iter().flatten() {
            let cell = match value {
                Value::String(text) => text.clone(),
                Value::Number(_) | Value::Bool(_) => value.to_string(),
                _ if is(key, "pos position loc location start span") => {
                    self.cells(value, row);
                    continue;
                }
                _ => continue,
            };
            row.extend(self.meaning(key).map(|meaning| (meaning, cell)));
        }
    }

    fn walk(&mut self, value: &Value) {
        let mut row = vec![];
        self.cells(value, &mut row);
        let has_list =
            value.as_object().is_some_and(|object| object.get("tokens").is_some_and(Value::is_array));
        let is_record = |meaning: Meaning| meaning <= Meaning::Token || meaning == Meaning::Message;
        match value {
            Value::Object(object) if !has_list && row.iter().any(|&(meaning, _)| is_record(meaning)) => {
                if let Some(key) = object.keys().find(|key| self.meaning(key).is_some_and(is_record)) {
                    self.pass(key);
                }
                collect(&row, self.line, self.collector);
            }
            // Keys come sorted, and `tokens` belongs before `diagnostics` and `errors`.
            Value::Object(object) => object.values().rev().for_each(|value| self.walk(value)),
            Value::Array(values) => values.iter().for_each(|value| self.walk(value)),
            _ => {}
        }
    }
}

/// Reads JSON objects, however they are nested. False if the listing is something else.
pub(super) fn json(listing: &str, collector: &mut Collector) -> bool {
    let opening: String = listing.chars().filter(|c| !c.is_whitespace()).take(3).collect();
    if !opening.starts_with("{\"") && opening != "[{\"" {
        return false;
    }
    let mut reader = JsonReader { collector, meanings: vec![], rest: listing, line: 1 };
    for value in serde_json::Deserializer::from_str(listing).into_iter::<Value>() {
        match value {
            Ok(value) => reader.walk(&value),
            // One object on each line can still be read line by line.
            Err(_) if listing.lines().filter(|line| line.contains('{') && line.contains('}')).count() > 1 => {
                return false;
            }
            Err(error) => {
                let line = listing.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
                reader.collector.stray(error.line() as u32, line.trim());
                break;
            }
        }
    }
    true
}

/// Reads CSV whose first line names its columns. False if the listing is something else.
pub(super) fn csv(listing: &str, collector: &mut Collector) -> bool {
    let header = listing.trim_start().lines().next().unwrap_or_default();
    let separator = if header.contains(';') { ';' } else { ',' };
    let is_heading = |cell: &str| !cell.contains(|c: char| !c.is_alphabetic() && !" _\"#.".contains(c));
    let meanings: Vec<Option<Meaning>> = header.split(separator).take(40).map(meaning).collect();
    let named = meanings.iter().flatten();
    if named.clone().count() < 2
        || named.clone().all(|&meaning| meaning > Meaning::Token)
        || !header.split(separator).all(is_heading)
    {
        return false;
    }
    collector.listing.has_only_tokens = header.starts_with(&crate::format::COLUMNS.join(","));
    let mut reader = ReaderBuilder::new().delimiter(separator as u8).build();
    let (mut rest, mut buffer) = (listing.as_bytes(), vec![0; listing.len() + 1]);
    let (mut cells, mut written, mut is_header): (Vec<String>, _, _) = (vec![], 0, true);
    let mut start = rest;
    let mut line = 1;
    loop {
        let (result, read, len) = reader.read_field(rest, &mut buffer[written..]);
        (rest, written) = (&rest[read..], written + len);
        let record_end = match result {
            ReadFieldResult::InputEmpty => continue,
            ReadFieldResult::Field { record_end } => record_end,
            _ => return true,
        };
        cells.push(String::from_utf8_lossy(&buffer[..core::mem::take(&mut written)]).into_owned());
        if !record_end {
            continue;
        }
        let record = String::from_utf8_lossy(&start[..start.len() - rest.len()]);
        let first_line = line + record.bytes().take_while(|&byte| byte == b'\n').count() as u32;
        if cells.len() == meanings.len() && !is_header {
            let cells = meanings.iter().zip(&cells);
            let row = cells.filter_map(|(meaning, cell)| Some(((*meaning)?, unguarded(cell, collector))));
            collect(&row.collect(), first_line, collector);
        } else if !is_header {
            // A separator or a quote that was not escaped: the lines are better read by their shape.
            if record.matches(separator).count() + 1 >= meanings.len() {
                return false;
            }
            collector.other(first_line, record.trim());
        }
        (line, start, is_header) = (line + record.matches('\n').count() as u32, rest, false);
        cells.clear();
    }
}

/// Without the apostrophes that our CSV puts before formulas, or the blank after a comma.
fn unguarded(cell: &str, collector: &Collector) -> String {
    if collector.expected.spellings.id(cell) != NONE || cell.trim().is_empty() {
        return cell.to_owned();
    }
    crate::format::csv::without_guards(cell).unwrap_or_else(|| cell.trim().to_owned())
}
