//! Reads listings, in whatever notation they are.

mod candidate;
mod collect;
mod learn;
mod records;
mod shape;
mod structured;
pub(super) mod template;

use super::entry::{Listing, Stray, unquoted};
use super::expected::Expected;
use super::tally::{NONE, Names};
use super::{Case, Submission};
use crate::prelude::*;
use crate::text::show::{clip, visible};
use collect::{Collector, sounds_like_error};
use learn::{Layout, SAMPLE_LINES, Sample};
use records::Record;
use shape::Shape;

/// The notation is learnt from the first listings that have this many lines between them.
const POOLED_LINES: usize = 150;
const MAX_COMPLAINT_LINES: usize = 100_000;

pub(super) fn read_all(
    cases: &mut [Case],
    submissions: &[Submission],
    template: Option<&str>,
    names: &mut Names,
) {
    let texts: Vec<String> =
        submissions.iter().map(|submission| records::cleaned(submission.listing)).collect();
    let mut lines = vec![];
    for (case, text) in cases.iter_mut().zip(&texts) {
        let structured = template.is_none().then(|| read_structured(text, &case.expected, names)).flatten();
        lines.push(if structured.is_none() { records::lines(text, &case.expected) } else { vec![] });
        case.listing = structured.unwrap_or_default();
    }

    let course = &submissions[0].lexed.dialect.spec.listing;
    let error_templates = course.errors.iter().map(|(_, template)| template).chain([&course.error]);
    let errors: Vec<Shape> = error_templates
        .filter(|template| **template != course.token)
        .filter_map(|template| template::parse(template).ok())
        .filter(|shape| {
            shape.pieces().any(
                |piece| matches!(piece, shape::Piece::Literal(word) if word.contains(char::is_alphabetic)),
            )
        })
        .collect();
    let layout = template.and_then(Layout::of).unwrap_or_else(|| {
        for (lines, text) in lines.iter_mut().zip(&texts) {
            *lines = records::with_fields_joined(lines, text);
        }
        if let Some(finer) = finer_records(cases, &lines) {
            lines = finer;
        }
        learn::layout(&samples(cases, &lines), &course.token)
    });
    let key = match layout.template.as_str() {
        _ if template.is_some() => "check.notation.template",
        "{text}" => "check.notation.texts",
        "{kind}" => "check.notation.kinds",
        own if own == course.token => "check.notation.course",
        _ => "check.notation.lines",
    };

    for ((case, lines), submission) in cases.iter_mut().zip(&lines).zip(submissions) {
        let mut collector = Collector::new(&case.expected, names);
        collector.listing = core::mem::take(&mut case.listing);
        let is_content = |record: &&Record| course.header.as_deref() != Some(record.text);
        lines.iter().filter(is_content).for_each(|&record| collector.record(record, &layout.shape, &errors));
        for line in records::cleaned(submission.complaints).lines().take(MAX_COMPLAINT_LINES) {
            let fields = errors.iter().find_map(|error| error.read(line));
            if fields.is_some() || sounds_like_error(line, &case.expected) {
                collector.complaint(None, line.trim(), fields.as_ref());
            }
        }
        case.listing = collector.listing;
        let key = if lines.is_empty() { "check.notation.empty" } else { key };
        case.listing
            .notation
            .get_or_insert_with(|| msg!(key, template = visible(&clip(&layout.template, 200))));
        let texts = || case.listing.entries.iter().filter_map(|entry| entry.text.as_deref());
        case.listing.quotes_texts =
            texts().filter(|text| unquoted(text).is_some()).count() * 10 > texts().count() * 8;
        // Then `'a'` is the name `a`, even if the source has that character literal too.
        let quoted = case
            .listing
            .entries
            .iter_mut()
            .filter(|entry| case.listing.quotes_texts && entry.spellings[1] != NONE);
        quoted.filter(|entry| entry.kind != NONE).for_each(|entry| entry.spellings[0] = NONE);
    }
    set_prose_aside(cases, &lines, names);
}

fn read_structured(text: &str, expected: &Expected, names: &mut Names) -> Option<Listing> {
    type Reader = fn(&str, &mut Collector) -> bool;
    let readers: [(Reader, _); 2] =
        [(structured::json, "check.notation.json"), (structured::csv, "check.notation.csv")];
    readers.into_iter().find_map(|(read, key)| {
        let mut collector = Collector::new(expected, names);
        read(text, &mut collector).then(|| Listing { notation: Some(msg!(key)), ..collector.listing })
    })
}

fn samples<'a>(cases: &'a [Case], lines: &[Vec<Record<'a>>]) -> Vec<Sample<'a>> {
    let (mut samples, mut total) = (vec![], 0);
    // A long listing tells more than many short ones.
    let of_length = |is_long| {
        cases.iter().zip(lines).filter(move |(_, lines)| (lines.len() >= SAMPLE_LINES / 2) == is_long)
    };
    for (case, lines) in of_length(true).chain(of_length(false)) {
        let lines = lines.iter().take(4 * SAMPLE_LINES).map(|record| record.text);
        let is_telling = |line: &&str| line.len() < 2000 && !sounds_like_error(line, &case.expected);
        let lines: Vec<&str> = lines.filter(is_telling).take(SAMPLE_LINES).collect();
        total += lines.len();
        samples.push(Sample { expected: &case.expected, lines });
        if total >= POOLED_LINES {
            break;
        }
    }
    samples
}

/// The records of listings that put several tokens on a line.
fn finer_records<'a>(cases: &[Case], lines: &[Vec<Record<'a>>]) -> Option<Vec<Vec<Record<'a>>>> {
    let count = |records: &[Vec<Record>]| records.iter().map(Vec::len).sum::<usize>();
    let tokens: usize =
        cases.iter().map(|case| case.expected.items.iter().filter(|item| item.is_token()).count()).sum();
    let is_closer = |finer: &[Vec<Record>]| {
        count(finer) * 2 >= count(lines) * 3 && count(finer).abs_diff(tokens) < count(lines).abs_diff(tokens)
    };
    if count(lines) >= tokens {
        return None;
    }
    for brackets in [('(', ')'), ('<', '>'), ('{', '}'), ('[', ']')] {
        let groups: Vec<_> = lines.iter().map(|lines| records::groups(lines, brackets)).collect();
        if is_closer(&groups) {
            return Some(groups);
        }
    }
    // Words are tokens if they are all texts or all kinds. Half of each is `KIND text`.
    let words: Vec<_> = lines.iter().map(|lines| records::words(lines)).collect();
    let (mut texts, mut kinds, mut all) = (0, 0, 0);
    for sample in samples(cases, &words) {
        for word in sample.lines {
            let name = unquoted(word).unwrap_or(word);
            let is_name = name.starts_with(char::is_alphabetic) && name.chars().all(shape::is_word_character);
            texts += usize::from(sample.expected.could_print(word));
            kinds += usize::from(is_name && name.contains(char::is_uppercase));
            all += 1;
        }
    }
    (is_closer(&words) && (texts * 10 >= all * 8 || kinds * 10 >= all * 9)).then_some(words)
}

/// `Scanning finished` fits `KIND text`. It is prose because its text is not the source's, and its kind
/// never comes with a text that is.
fn set_prose_aside(cases: &mut [Case], lines: &[Vec<Record>], names: &Names) {
    let mut is_kind = vec![false; names.list.len()];
    let entries = || cases.iter().flat_map(|case| &case.listing.entries).filter(|entry| entry.kind != NONE);
    entries()
        .filter(|entry| entry.spellings != [NONE; 4])
        .for_each(|entry| is_kind[entry.kind as usize] = true);
    for (case, lines) in cases.iter_mut().zip(lines).filter(|(_, lines)| !lines.is_empty()) {
        let listing = &mut case.listing;
        let mut kept_before = vec![0];
        let mut prose = vec![];
        for entry in core::mem::take(&mut listing.entries) {
            let name = names.name(entry.kind);
            let looks_like_kind = name.contains('_')
                || (entry.kind != NONE
                    && !name.contains(char::is_lowercase)
                    && !super::vocabulary::is(name, "token kind type"));
            let is_foreign = |text: &String| {
                !case.expected.could_print(text)
                    && (!looks_like_kind || text.contains(' ') && unquoted(text).is_none())
            };
            let is_prose = !is_kind.get(entry.kind as usize).is_some_and(|&is_kind| is_kind)
                && entry.text.as_ref().map_or(name.contains(' '), |text| {
                    is_foreign(text) && (entry.kind != NONE || text.contains(' ') || text.ends_with(':'))
                });
            if is_prose {
                let at = lines.partition_point(|record| record.line < entry.listing_line);
                let words = clip(lines.get(at).map_or("", |record| record.text), 400);
                prose.push(Stray { listing_line: entry.listing_line, after: kept_before.len() - 1, words });
            } else {
                listing.entries.push(entry);
            }
            kept_before.push(listing.entries.len());
        }
        listing.strays.append(&mut prose);
        listing.strays.iter_mut().for_each(|stray| stray.after = kept_before[stray.after]);
        listing.complaints.iter_mut().for_each(|complaint| complaint.after = kept_before[complaint.after]);
    }
}
