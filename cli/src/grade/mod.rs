//! `lexlab grade`.

mod process;
mod report;

use crate::arguments::{GradeArguments, GradeFormat};
use crate::check::decode_listing;
use crate::console::{Console, Status};
use crate::input::read_source;
use crate::{Outcome, dialects};
use lexer_core::internal::{CheckReport, Message, Submission, check_all, visible};
use lexer_core::{Dialect, Lexed, Severity, msg};
use process::{Ending, Program};
use signal_hook::consts::TERM_SIGNALS;
use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

const MIB: usize = 1 << 20;
/// A program may print this much, and as much again for each `BYTES_PER_MIB` of its input.
const OUTPUT_MIB: usize = 4;
const BYTES_PER_MIB: usize = 4096;
const MAX_DIFFERENCES: u32 = 100;

/// Why a test failed before any comparison.
pub struct Fault {
    pub cause: &'static str,
    pub message: String,
}

pub struct Test {
    pub file: String,
    pub source: String,
    pub duration: Duration,
    /// The program's output, or why there is none to compare.
    pub listing: Result<String, Fault>,
    pub complaints: String,
    pub report: CheckReport,
}

impl Test {
    pub fn has_passed(&self) -> bool {
        self.listing.is_ok() && self.report.equal
    }
}

pub fn run(arguments: &GradeArguments, console: &mut Console) -> Outcome {
    let options = arguments.comparison.options(Some(MAX_DIFFERENCES), console)?;
    let program = Program::new(&arguments.run).map_err(|message| console.fail(&message))?;
    let dialect = dialects::load(&arguments.dialect, console)?;
    let (inputs, mut status) = read_inputs(&arguments.files, &dialect, console);
    if inputs.is_empty() {
        return Err(Status::Failure);
    }

    // The program has a process group of its own, which Ctrl-C does not reach.
    let (is_interrupted, is_idle) = (Arc::new(AtomicBool::new(false)), Arc::new(AtomicBool::new(false)));
    for &signal in TERM_SIGNALS {
        let _ = signal_hook::flag::register_conditional_default(signal, Arc::clone(&is_idle));
        let _ = signal_hook::flag::register(signal, Arc::clone(&is_interrupted));
    }
    let is_interrupted = || is_interrupted.load(Ordering::Relaxed);
    let lexed: Vec<Lexed> = inputs.iter().map(|(_, source)| dialect.tokenize(source)).collect();
    let mut tests = vec![];
    for ((path, source), lexed) in inputs.iter().zip(&lexed) {
        let file = path.to_string_lossy().into_owned();
        console.progress(&visible(&console.say(&msg!(
            "grade.progress",
            number = tests.len() + 1,
            total = inputs.len(),
            file = file
        ))));
        let limit = OUTPUT_MIB + source.len() / BYTES_PER_MIB;
        let run = program.run(path, arguments.timeout, limit * MIB, &is_interrupted).map_err(|error| {
            console.progress("");
            console.fail(&msg!("grade.cannot-run", program = program.name(), reason = error))
        })?;
        if is_interrupted() {
            console.progress("");
            return Err(console.fail(&msg!("grade.interrupted")));
        }
        let decode = |bytes| decode_listing(bytes, dialect.legacy_encoding());
        let complaints = if matches!(run.ending, Ending::Exited(_)) {
            decode(run.stderr).unwrap_or_default()
        } else {
            String::new()
        };
        let listing = match run.ending {
            Ending::OutOfTime => {
                Err(("timeout", msg!("grade.timeout", seconds = arguments.timeout.as_secs_f64())))
            }
            Ending::TooMuchOutput => Err(("too-much-output", msg!("grade.too-much-output", limit = limit))),
            Ending::Exited(status) => match crash(status, lexed) {
                Some(message) => Err(("crash", message)),
                None => decode(run.stdout).map_err(|_| ("unreadable-output", msg!("grade.not-text"))),
            },
        };
        let listing = listing.map_err(|(cause, message)| Fault { cause, message: console.say(&message) });
        tests.push(Test {
            file,
            source: source.clone(),
            duration: run.duration,
            listing,
            complaints,
            report: CheckReport::default(),
        });
    }
    is_idle.store(true, Ordering::Relaxed);
    console.progress("");

    let finished = tests.iter().zip(&lexed).filter_map(|(test, lexed)| {
        Some(Submission { lexed, listing: test.listing.as_ref().ok()?, complaints: &test.complaints })
    });
    let reports = check_all(&finished.collect::<Vec<_>>(), &options, &console.catalogue);
    tests
        .iter_mut()
        .filter(|test| test.listing.is_ok())
        .zip(reports)
        .for_each(|(test, report)| test.report = report);

    match arguments.format {
        GradeFormat::Text => report::text(&tests, console),
        GradeFormat::Json => console.line(report::json(&tests)),
        GradeFormat::Junit => console.line(report::junit(&tests, dialect.id())),
    }
    if arguments.format != GradeFormat::Text {
        console.remark(&console.say(&report::summary(&tests)));
    }
    if !tests.iter().all(Test::has_passed) {
        status = status.max(Status::Findings);
    }
    Ok(status)
}

/// A lexer may well exit with a failure for a source with errors.
fn crash(status: ExitStatus, lexed: &Lexed) -> Option<Message> {
    let has_errors = lexed.diagnostics().any(|diagnostic| diagnostic.severity() == Severity::Error);
    match status.code() {
        Some(0) => None,
        // A shell reports a signal as 128 and its number, and Windows an exception as a negative status.
        Some(1..=125 | 160..=255) if has_errors => None,
        Some(code @ 1..=255) => Some(msg!("grade.exit-status", status = code)),
        _ => Some(msg!("grade.crash", status = status)),
    }
}

/// Each file with its text. A folder stands for the `.in` files in it.
fn read_inputs(
    files: &[PathBuf],
    dialect: &Dialect,
    console: &mut Console,
) -> (Vec<(PathBuf, String)>, Status) {
    let (mut inputs, mut status) = (vec![], Status::Fine);
    for argument in files {
        let paths = if argument.is_dir() { tests_in(argument) } else { vec![argument.clone()] };
        if paths.is_empty() {
            status = console.fail_in(&argument.to_string_lossy(), &msg!("grade.no-tests"));
        }
        for path in paths {
            let source = match path == Path::new("-") {
                true => Err(msg!("grade.standard-input")),
                false => read_source(&path, None, dialect.legacy_encoding()),
            };
            match source {
                Ok(source) => inputs.push((path, source.text)),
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
