//! `lexlab check`.

use crate::arguments::{CheckArguments, Comparison, ReportFormat};
use crate::console::{Console, Status};
use crate::input::{decode, read_bytes, read_source};
use crate::snippet::Snippet;
use crate::{Outcome, dialects};
use lexer_core::internal::{
    CheckOptions, CheckReport, Difference, Message, check, check_template, position_in, to_json, visible,
};
use lexer_core::{Catalogue, Severity, msg};
use serde::Serialize;
use std::path::Path;

const MAX_SHOWN_DIFFERENCES: u32 = 50;
const MAX_LISTING_MIB: usize = 256;

/// The fields of `--format json`, which are public.
#[derive(Serialize)]
struct Record<'a> {
    equal: bool,
    differences: Vec<DifferenceRecord<'a>>,
    notation: &'a str,
    mapping: &'a [(String, String)],
    remarks: &'a [String],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct DifferenceRecord<'a> {
    cause: &'a str,
    line: u32,
    column: u32,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    listing_line: Option<u32>,
}

pub fn records(differences: &[Difference]) -> Vec<DifferenceRecord<'_>> {
    let record = |difference| {
        let &Difference { ref cause, ref message, line, column, listing_line, .. } = difference;
        DifferenceRecord { cause, line, column, message, listing_line }
    };
    differences.iter().map(record).collect()
}

impl Comparison {
    pub fn options(&self, max_differences: Option<u32>, console: &mut Console) -> Outcome<CheckOptions> {
        self.template.as_deref().map(check_template).transpose().map_err(|message| console.fail(&message))?;
        Ok(CheckOptions { template: self.template.clone(), exact_kinds: self.exact_kinds, max_differences })
    }
}

/// A lexer that prints half of a character has still printed a listing, so damaged text is no refusal.
pub fn decode_listing(bytes: Vec<u8>, legacy: &str) -> Result<String, Message> {
    let lossy = String::from_utf8_lossy(&bytes).into_owned();
    match decode(bytes, None, legacy) {
        Ok(source) => Ok(source.text),
        Err(problem) if ["file.damaged-byte", "file.unmapped"].contains(&problem.key) => Ok(lossy),
        Err(problem) => Err(problem),
    }
}

pub fn run(arguments: &CheckArguments, console: &mut Console) -> Outcome {
    let is_json = arguments.format == ReportFormat::Json;
    let options = arguments.comparison.options((!is_json).then_some(MAX_SHOWN_DIFFERENCES), console)?;
    if arguments.source == Path::new("-") && arguments.listing == Path::new("-") {
        return Err(console.fail(&msg!("check.cli.both-standard-input")));
    }
    let dialect = dialects::load(&arguments.dialect, console)?;
    let (file, legacy) = (arguments.source.to_string_lossy(), dialect.legacy_encoding());
    let source =
        read_source(&arguments.source, None, legacy).map_err(|message| console.fail_in(&file, &message))?;
    let listing = read_bytes(&arguments.listing, MAX_LISTING_MIB << 20)
        .and_then(|bytes| {
            decode_listing(bytes.ok_or_else(|| msg!("file.too-large", limit = MAX_LISTING_MIB))?, legacy)
        })
        .map_err(|message| console.fail_in(&arguments.listing.to_string_lossy(), &message))?;

    let report = check(&dialect.tokenize(&source.text), &listing, &options, &console.catalogue);
    if is_json {
        let CheckReport { equal, notation, mapping, remarks, differences, .. } = &report;
        let record = Record { equal: *equal, differences: records(differences), notation, mapping, remarks };
        console.line(to_json(&record).unwrap_or_default());
    } else {
        print(&report, &file, &source.text, console);
    }
    Ok(if report.equal { Status::Fine } else { Status::Findings })
}

/// The names that differ from the dialect's: `ID = T_Identifier, OP = T_Plus T_Minus`.
pub fn names(mapping: &[(String, String)]) -> Option<Message> {
    let mut groups: Vec<(&str, Vec<&str>)> = vec![];
    for (name, kind) in mapping.iter().filter(|(name, kind)| name != kind).take(1000) {
        match groups.iter_mut().find(|(known, _)| known == name) {
            Some((_, kinds)) => kinds.push(kind),
            None => groups.push((name, vec![kind])),
        }
    }
    let groups: Vec<String> =
        groups.iter().map(|(name, kinds)| format!("{name} = {}", kinds.join(" "))).collect();
    (!groups.is_empty()).then(|| msg!("check.cli.names", names = groups.join(", ")))
}

fn print(report: &CheckReport, file: &str, source: &str, console: &mut Console) {
    console.line(&report.notation);
    let remarks = report.remarks.iter().map(|remark| msg!("check.cli.remark", remark = remark));
    for message in names(&report.mapping).into_iter().chain(remarks) {
        console.line(visible(&console.say(&message)));
    }
    console.line("");
    for difference in &report.differences {
        console.styled(&under_source(difference, file, source, &console.catalogue));
    }
    if let count @ 1.. = report.difference_count as usize - report.differences.len() {
        console.line(console.say(&msg!("check.cli.more", count = count)));
    }
    let CheckReport { matched, expected, difference_count, .. } = report;
    console.line(console.say(&match difference_count {
        0 => msg!("check.cli.equal", count = expected),
        count => msg!("check.cli.different", count = count, matched = matched, expected = expected),
    }));
}

pub fn under_source(difference: &Difference, file: &str, source: &str, catalogue: &Catalogue) -> String {
    let byte = |utf16: u32| {
        let mut units = 0;
        let is_reached = |&(_, c): &(usize, char)| {
            units += c.len_utf16() as u32;
            units > utf16
        };
        source.char_indices().find(is_reached).map_or(source.len(), |(at, _)| at)
    };
    let in_listing = |line: u32| catalogue.say(&msg!("check.cli.in-listing", line = line));
    let snippet = Snippet {
        severity: Severity::Error,
        code: Some(&difference.cause),
        message: difference.message.clone(),
        help: difference.listing_line.map(in_listing),
        file,
        source,
        span: byte(difference.start)..byte(difference.end),
        place: position_in(source, byte(difference.start)),
    };
    snippet.render(catalogue)
}
