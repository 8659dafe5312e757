//! `lexlab compare`.

use crate::arguments::{CompareArguments, CompareFormat};
use crate::console::{Console, Outcome, Status};
use crate::dialects;
use anstyle::Style;
use lexer_check::{Comparison, Counterexample, StreamToken, Undecided, compare};
use lexer_core::format::json::to_json;
use lexer_core::text::show::{excerpt, visible};
use lexer_core::{Dialect, msg};
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

const MAX_SHOWN_DIFFERENCES: usize = 50;

/// The fields of `--format json`, which are public.
#[derive(Serialize)]
struct Record<'a> {
    file: &'a str,
    equal: bool,
    differences: Vec<DifferenceRecord<'a>>,
    undecided: &'a [Undecided],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct DifferenceRecord<'a> {
    input: &'a str,
    cause: &'a str,
    message: &'a str,
    rule_line: Option<u32>,
}

/// A file that is refused does not stop the others.
pub fn run(arguments: &CompareArguments, console: &mut Console) -> Outcome {
    let reference = dialects::load(&arguments.dialect, console)?;
    let mut status = Status::Fine;
    for path in &arguments.files {
        let file = &path.to_string_lossy();
        let comparison = match dialects::open(path) {
            Ok(rules) => compare(&reference, &rules, &console.catalogue),
            Err(refusal) => {
                status = dialects::refuse(path, &refusal, console);
                let (message, rule_line) = refusal.reason(path, &console.catalogue);
                let undecided = &[Undecided { cause: "refused", message, rule_line }];
                if arguments.format == CompareFormat::Json {
                    console.line(
                        to_json(&Record { file, equal: false, differences: vec![], undecided })
                            .unwrap_or_default(),
                    );
                }
                continue;
            }
        };
        status = status.max(if comparison.equal { Status::Fine } else { Status::Findings });
        match arguments.format {
            CompareFormat::Json => console.line(to_json(&record(file, &comparison)).unwrap_or_default()),
            CompareFormat::Text => show(file, &reference, &comparison, console),
        }
        if console.is_closed() {
            break;
        }
    }
    Ok(status)
}

fn record<'a>(file: &'a str, comparison: &'a Comparison) -> Record<'a> {
    let record = |difference| {
        let &Counterexample { ref input, cause, ref message, rule_line, .. } = difference;
        DifferenceRecord { input, cause, message, rule_line }
    };
    let Comparison { equal, differences, undecided, .. } = comparison;
    Record { file, equal: *equal, differences: differences.iter().map(record).collect(), undecided }
}

fn show(file: &str, reference: &Dialect, comparison: &Comparison, console: &mut Console) {
    let (file, bold) = (visible(file), console.style(Style::new().bold()));
    let place = |line: Option<u32>| line.map_or(file.clone(), |line| format!("{file}:{line}"));
    console.line(format_args!("{bold}{file}: {}{bold:#}", visible(&comparison.summary)));
    let labels =
        [console.say(&msg!("compare.input")), visible(reference.name()), console.say(&msg!("compare.yours"))];
    let width = labels.iter().map(|label| label.width()).max().unwrap_or(0);
    for difference in comparison.differences.iter().take(MAX_SHOWN_DIFFERENCES) {
        let Counterexample { input, cause, message, rule_line, expected, found } = difference;
        console.line(format_args!("\n  {}: [{cause}] {}", place(*rule_line), visible(message)));
        let rows = [format!("`{}`", excerpt(input)), stream(expected, console), stream(found, console)];
        for (label, row) in labels.iter().zip(rows) {
            console.line(format_args!("    {label}{}  {row}", " ".repeat(width - label.width())));
        }
    }
    if let count @ 1.. = comparison.differences.len().saturating_sub(MAX_SHOWN_DIFFERENCES) {
        console.line(format_args!("\n  {}", console.say(&msg!("compare.more", count = count))));
    }
    if !comparison.undecided.is_empty() {
        console.line(format_args!("\n  {}:", console.say(&msg!("compare.open"))));
    }
    for Undecided { cause, message, .. } in &comparison.undecided {
        console.line(format_args!("    [{cause}] {}", visible(message)));
    }
    if !comparison.equal {
        console.line("");
    }
}

fn stream(tokens: &[StreamToken], console: &Console) -> String {
    let shown =
        Vec::from_iter(tokens.iter().map(|token| format!("{} `{}`", visible(&token.kind), token.text)));
    if shown.is_empty() { console.say(&msg!("compare.no-tokens")) } else { shown.join("  ") }
}
