//! `lexlab grade`.

mod junit;
mod platforms;
mod process;
mod report;
mod results;
mod runner;

use crate::arguments::{GradeArguments, GradeFormat};
use crate::console::{Console, Outcome, Status};
use crate::dialects;
use crate::input::{decode, source_bytes};
use lexer_check::{Submission, check_all};
use lexer_core::{Dialect, Lexed, msg};
use process::Program;
use results::{Results, Test};
use runner::{Input, run_all};
use std::path::{Path, PathBuf};

const MAX_DIFFERENCES: usize = 100;

pub fn run(arguments: &GradeArguments, console: &mut Console) -> Outcome {
    let options = arguments.comparison.options(Some(MAX_DIFFERENCES), console)?;
    let program = Program::new(&arguments.run).map_err(|message| console.fail(&message))?;
    let dialect = dialects::load(&arguments.dialect, console)?;
    let (inputs, mut status) = read_inputs(&arguments.files, &dialect, console);
    if inputs.is_empty() {
        return Err(Status::Failure);
    }
    let outputs = run_all(&program, &inputs, arguments.timeout, dialect.legacy_encoding(), console)?;

    let lexed: Vec<Lexed> = inputs.iter().map(|input| dialect.tokenize(&input.source)).collect();
    let submissions = outputs.iter().zip(&lexed).filter_map(|(output, lexed)| {
        Some(Submission { lexed, listing: output.listing.as_ref().ok()?, complaints: &output.complaints })
    });
    let mut reports = check_all(&submissions.collect::<Vec<_>>(), &options, &console.catalogue).into_iter();
    let mut tests = vec![];
    for (input, output) in inputs.iter().zip(outputs) {
        let report = output.listing.as_ref().ok().and_then(|_| reports.next());
        tests.push(Test::new(input, output, report));
    }
    let results = Results { tests, catalogue: &console.catalogue.clone() };

    match arguments.format {
        GradeFormat::Text => console.styled(&report::text(&results)),
        GradeFormat::Json => console.line(report::json(&results)),
        GradeFormat::Junit => console.line(junit::junit(&results, dialect.id())),
        GradeFormat::Gradescope => console.line(platforms::gradescope(&results)),
        GradeFormat::Vpl => console.line(platforms::vpl(&results)),
    }
    if arguments.format != GradeFormat::Text {
        console.remark(&results.summary());
    }
    if let Some(fault) = results.cannot_start() {
        status = console.fail(&fault.message);
    }
    Ok(status.max(if results.tests.iter().all(Test::has_passed) { Status::Fine } else { Status::Findings }))
}

/// A folder stands for the `.in` files in it.
fn read_inputs(files: &[PathBuf], dialect: &Dialect, console: &mut Console) -> (Vec<Input>, Status) {
    let (mut inputs, mut status) = (vec![], Status::Fine);
    for argument in files {
        let paths = if argument.is_dir() { tests_in(argument) } else { vec![argument.clone()] };
        if paths.is_empty() {
            status = console.fail_in(&argument.to_string_lossy(), &msg!("grade.no-tests"));
        }
        for path in paths {
            let bytes =
                if path == Path::new("-") { Err(msg!("grade.standard-input")) } else { source_bytes(&path) };
            match bytes.and_then(|bytes| Ok((decode(&bytes, None, dialect.legacy_encoding())?, bytes))) {
                Ok((source, bytes)) => inputs.push(Input { path, bytes, source: source.text }),
                Err(message) => status = console.fail_in(&path.to_string_lossy(), &message),
            }
        }
    }
    (inputs, status)
}

fn tests_in(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut paths: Vec<PathBuf> =
        entries.filter(|path| path.extension().is_some_and(|end| end == "in")).collect();
    paths.sort();
    paths
}
