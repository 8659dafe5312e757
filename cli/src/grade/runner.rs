//! Runs the program on a copy of each test, and keeps what it printed.

use super::process::{Ending, Program, Run};
use crate::check::decode_listing;
use crate::console::{Console, Outcome};
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::text::show::visible;
use signal_hook::consts::TERM_SIGNALS;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{fs, io};

const MIB: usize = 1 << 20;
/// A program may print this much, and as much again for each `BYTES_PER_MIB` of its input.
const OUTPUT_MIB: usize = 4;
const BYTES_PER_MIB: usize = 4096;
pub const CANNOT_START: &str = "cannot-start";

pub struct Input {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    pub source: String,
}

/// Why a test failed before any comparison.
#[derive(Clone)]
pub struct Fault {
    pub cause: &'static str,
    pub message: Message,
}

pub struct Output {
    /// What the program printed, or why there is nothing to compare.
    pub listing: Result<String, Fault>,
    pub complaints: String,
    /// The status, if the program chose to exit with a failure.
    pub failure: Option<i32>,
    pub duration: Duration,
}

pub fn run_all(
    program: &Program,
    inputs: &[Input],
    timeout: Duration,
    legacy: &str,
    console: &mut Console,
) -> Outcome<Vec<Output>> {
    // The program has a process group of its own, which neither Ctrl-C nor a hang-up reaches.
    let (is_interrupted, is_idle) = (Arc::new(AtomicBool::new(false)), Arc::new(AtomicBool::new(false)));
    #[cfg(unix)]
    let signals = TERM_SIGNALS.iter().chain(&[signal_hook::consts::SIGHUP]);
    #[cfg(not(unix))]
    let signals = TERM_SIGNALS.iter();
    for &signal in signals {
        let _ = signal_hook::flag::register_conditional_default(signal, Arc::clone(&is_idle));
        let _ = signal_hook::flag::register(signal, Arc::clone(&is_interrupted));
    }
    let is_interrupted = || is_interrupted.load(Ordering::Relaxed);

    let scratch =
        tempfile::tempdir().map_err(|error| console.fail_to_write(&std::env::temp_dir(), &error))?;
    let mut outputs = vec![];
    for input in inputs {
        let progress = msg!(
            "grade.progress",
            number = outputs.len() + 1,
            total = inputs.len(),
            file = input.path.display()
        );
        console.progress(&visible(&console.say(&progress)));
        let copy = copy_alone(input, scratch.path())
            .map_err(|error| console.fail_to_write(scratch.path(), &error))?;
        let limit = OUTPUT_MIB + input.source.len() / BYTES_PER_MIB;
        let run = program.run(&copy, timeout, limit * MIB, &is_interrupted);
        if is_interrupted() {
            console.progress("");
            return Err(console.fail(&msg!("grade.interrupted")));
        }
        outputs.push(match run {
            Ok(run) => output(run, timeout, limit, legacy),
            Err(error) => {
                let is_bare = !program.name().contains(std::path::is_separator);
                let key = if is_bare { "grade.cannot-find" } else { "grade.cannot-run" };
                let message = msg!(key, program = program.name(), reason = error);
                let listing = Err(Fault { cause: CANNOT_START, message });
                Output { listing, complaints: String::new(), failure: None, duration: Duration::ZERO }
            }
        });
    }
    is_idle.store(true, Ordering::Relaxed);
    console.progress("");
    Ok(outputs)
}

/// A test's own name says whether it is valid, and its listing may lie beside it. The copy has the same path
/// for every test, so that a lexer which prints the path prints the same line.
fn copy_alone(input: &Input, scratch: &Path) -> io::Result<PathBuf> {
    let folder = scratch.join("test");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    let copy = folder.join("input").with_extension(input.path.extension().unwrap_or_default());
    fs::write(&copy, &input.bytes)?;
    Ok(copy)
}

fn output(run: Run, timeout: Duration, limit: usize, legacy: &str) -> Output {
    let fault = |cause, message| Err(Fault { cause, message });
    let (mut complaints, mut failure) = (String::new(), None);
    let listing = match run.ending {
        Ending::OutOfTime => fault("timeout", msg!("grade.timeout", seconds = timeout.as_secs_f64())),
        Ending::TooMuchOutput => fault("too-much-output", msg!("grade.too-much-output", limit = limit)),
        Ending::Exited(status) => {
            complaints = decode_listing(&run.stderr, legacy).unwrap_or_default();
            failure = status.code().filter(|&code| code != 0);
            match status.code() {
                Some(code) if is_chosen(code, cfg!(windows)) => decode_listing(&run.stdout, legacy)
                    .or_else(|_| fault("unreadable-output", msg!("grade.not-text"))),
                Some(code @ 1..=255) => fault("crash", msg!("grade.exit-status", status = code)),
                _ => fault("crash", msg!("grade.crash", status = status)),
            }
        }
    };
    Output { listing, complaints, failure, duration: run.duration }
}

/// Whether a program may have exited with this status of its own accord.
fn is_chosen(status: i32, is_windows: bool) -> bool {
    if is_windows {
        // An exception is a huge negative status, such as 0xC0000005. `exit(-1)` is none.
        i16::try_from(status).is_ok()
    } else {
        // A shell reports a command that cannot run as 126 or 127, and a signal as 128 and its number.
        !(126..160).contains(&status)
    }
}

#[cfg(test)]
mod tests {
    use super::is_chosen;

    #[test]
    fn a_negative_status_on_windows_is_a_crash_only_if_it_is_an_exception() {
        let (access_violation, stack_overflow) = (0xC000_0005_u32 as i32, 0xC000_00FD_u32 as i32);
        let on_windows = [-1, 1, 139, access_violation, stack_overflow].map(|status| is_chosen(status, true));
        assert_eq!(on_windows, [true, true, true, false, false]);
        assert_eq!([255, 65, 127, 139].map(|status| is_chosen(status, false)), [true, true, false, false]);
    }
}
