//! Reads the `[[sample]]` tables of a dialect file.

use super::fields::{Field, MAX_NAME};
use super::vocabulary::SAMPLE_KEYS;
use crate::dialect::{Sample, Written};
use crate::dialect_file::error::{Result, mistake};
use crate::msg;
use crate::prelude::*;
use crate::text::show::visible;

/// More make a menu too long to choose from.
const MAX_SAMPLES: usize = 50;

pub(super) fn samples(field: Field) -> Result<Vec<Sample>> {
    let samples = field.list(sample)?;
    for (index, sample) in samples.iter().enumerate() {
        if index == MAX_SAMPLES {
            return Err(mistake(sample.place.clone(), msg!("dialect.too-many-samples", limit = MAX_SAMPLES)));
        }
        if samples[..index].iter().any(|earlier| earlier.name == sample.name) {
            return Err(mistake(sample.place.clone(), msg!("dialect.same-sample", name = sample.name)));
        }
    }
    Ok(samples)
}

fn sample(field: Field) -> Result<Sample> {
    let fields = field.table()?.allow(SAMPLE_KEYS)?;
    let name = fields.get("name").ok_or_else(|| field.missing("name"))?;
    let text = fields.read("text", Field::text)?.ok_or_else(|| field.missing("text"))?;
    Ok(Sample {
        name: visible(&name.text_up_to(MAX_NAME)?),
        // The editor knows only line feeds, and a file saved on Windows has the same samples.
        text: text.replace("\r\n", "\n"),
        tokens: fields.read("tokens", |field| {
            if field.is_list() { field.list(Field::written) } else { field.written().map(words) }
        })?,
        place: Some(name.span()),
    })
}

fn words(all: Written) -> Vec<Written> {
    let (mut words, mut start) = (vec![], 0);
    for word in all.text.split([' ', '\t', '\n', '\r']) {
        let part = start..start + word.len();
        start = part.end + 1;
        words
            .extend((!word.is_empty()).then(|| Written { text: word.to_owned(), place: all.place_of(part) }));
    }
    words
}
