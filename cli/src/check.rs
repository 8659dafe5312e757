//! `lexlab check`.

use crate::arguments::{CheckArguments, Comparison, ReportFormat};
use crate::console::{Console, Outcome, Status};
use crate::dialects;
use crate::input::{decode, read_bytes, read_source};
use crate::snippet::Snippet;
use lexer_check::{CheckOptions, CheckReport, Difference, Layout, Verdict, check};
use lexer_core::format::json::to_json;
use lexer_core::message::Message;
use lexer_core::text::position::position_in;
use lexer_core::text::show::visible;
use lexer_core::{Catalogue, Severity, msg};
use serde::Serialize;
use std::path::Path;

const MAX_SHOWN_DIFFERENCES: usize = 50;
const MAX_LISTING_MIB: usize = 256;

/// The fields of `--format json`, which are public.
#[derive(Serialize)]
struct Record<'a> {
    verdict: Verdict,
    equal: bool,
    checked: &'a [&'a str],
    differences: Vec<DifferenceRecord<'a>>,
    notation: &'a str,
    layout: &'a [String],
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
        let &Difference { cause, ref message, line, column, listing_line, .. } = difference;
        DifferenceRecord { cause, line, column, message, listing_line }
    };
    differences.iter().map(record).collect()
}

impl Comparison {
    pub fn options(&self, max_differences: Option<usize>, console: &mut Console) -> Outcome<CheckOptions> {
        let layout = Layout::parse(&self.template).map_err(|message| console.fail(&message))?;
        Ok(CheckOptions { layout, exact_kinds: self.exact_kinds, max_differences })
    }
}

/// A lexer that prints half of a character has still printed a listing, so damaged text is no refusal.
pub fn decode_listing(bytes: &[u8], legacy: &str) -> Result<String, Message> {
    match decode(bytes, None, legacy) {
        Ok(source) => Ok(source.text),
        Err(problem) if ["file.damaged-byte", "file.unmapped"].contains(&problem.key) => {
            Ok(String::from_utf8_lossy(bytes).into_owned())
        }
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
            decode_listing(&bytes.ok_or_else(|| msg!("file.too-large", limit = MAX_LISTING_MIB))?, legacy)
        })
        .map_err(|message| console.fail_in(&arguments.listing.to_string_lossy(), &message))?;

    let mut report = check(&dialect.tokenize(&source.text), &listing, &options, &console.catalogue);
    report.remarks.append(&mut report.left_out);
    let equal = report.verdict == Verdict::Agrees;
    if is_json {
        let CheckReport { verdict, checked, notation, layout, mapping, remarks, .. } = &report;
        let differences = records(&report.differences);
        let record =
            Record { verdict: *verdict, equal, checked, differences, notation, layout, mapping, remarks };
        console.line(to_json(&record).unwrap_or_default());
    } else {
        print(&report, &file, &source.text, console);
    }
    Ok(if equal { Status::Fine } else { Status::Findings })
}

/// The names that differ from the dialect's: `ID = T_Identifier, OP = T_Plus T_Minus`.
fn names(mapping: &[(String, String)]) -> Option<Message> {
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

/// How the listing was read, and what was compared.
pub fn reading(report: &CheckReport, catalogue: &Catalogue) -> Vec<String> {
    let mut lines = vec![format!("{} {}", report.notation, report.compared)];
    // The notation has said all of a layout of one template, unless that is for a table.
    if report.layout.iter().any(|template| !report.notation.contains(template)) {
        lines.push(catalogue.say(&msg!("check.cli.layout")));
        lines.extend(
            report
                .layout
                .iter()
                .map(|template| format!("  --template '{}'", template.replace('\'', r"'\''"))),
        );
    }
    let remarks = report.remarks.iter().map(|remark| msg!("check.cli.remark", remark = remark));
    lines.extend(names(&report.mapping).into_iter().chain(remarks).map(|message| catalogue.say(&message)));
    lines.iter().map(|line| visible(line)).collect()
}

fn print(report: &CheckReport, file: &str, source: &str, console: &mut Console) {
    reading(report, &console.catalogue).iter().for_each(|line| console.line(line));
    console.line("");
    for difference in &report.differences {
        console.styled(&under_source(difference, file, source, &console.catalogue));
    }
    if let count @ 1.. = report.difference_count as usize - report.differences.len() {
        console.line(console.say(&msg!("check.cli.more", count = count)));
    }
    console.line(&report.summary);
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
        severity: if difference.is_doubt { Severity::Warning } else { Severity::Error },
        code: Some(difference.cause),
        message: difference.message.clone(),
        help: difference.listing_line.map(in_listing),
        file,
        source,
        span: byte(difference.start)..byte(difference.end),
        place: position_in(source, byte(difference.start)),
    };
    snippet.render(catalogue)
}
