//! Runs a student's program within limits of time and output. This is no sandbox.

use lexer_core::message::Message;
use lexer_core::msg;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

const PLACEHOLDER: &str = "{}";
const POLL: Duration = Duration::from_millis(2);
/// How long the pipes may stay open after the program has ended, held by something that it started.
const LINGER: Duration = Duration::from_millis(500);

/// A command as words. No shell ever sees it.
pub struct Program(Vec<String>);

pub enum Ending {
    Exited(ExitStatus),
    OutOfTime,
    TooMuchOutput,
}

pub struct Run {
    pub ending: Ending,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    pub duration: Duration,
}

/// Collects one pipe on a thread of its own, so that the program never waits for us.
struct Drain {
    bytes: Arc<Mutex<Vec<u8>>>,
    thread: JoinHandle<()>,
}

impl Drain {
    fn new(pipe: Option<impl Read + Send + 'static>, limit: usize) -> Self {
        let bytes = Arc::new(Mutex::new(vec![]));
        let shared = Arc::clone(&bytes);
        let thread = thread::spawn(move || {
            let Some(mut pipe) = pipe.map(|pipe| pipe.take(limit as u64 + 1)) else { return };
            let mut chunk = [0; 1 << 16];
            while let Ok(len @ 1..) = pipe.read(&mut chunk) {
                shared.lock().unwrap_or_else(PoisonError::into_inner).extend(&chunk[..len]);
            }
        });
        Self { bytes, thread }
    }

    fn len(&self) -> usize {
        self.bytes.lock().unwrap_or_else(PoisonError::into_inner).len()
    }

    fn take(self) -> Vec<u8> {
        std::mem::take(&mut self.bytes.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

impl Program {
    pub fn new(command: &str) -> Result<Self, Message> {
        // A backslash in a Windows path is no escape.
        let command = if cfg!(windows) { command.replace('\\', "\\\\") } else { command.to_owned() };
        let words = shlex::split(&command).ok_or_else(|| msg!("grade.open-quote"))?;
        let is_shell_syntax =
            |word: &&String| ["<", ">", "|", "&&", "||", ";", "2>&1", "<{}"].contains(&word.as_str());
        match words.iter().find(is_shell_syntax) {
            _ if words.is_empty() => Err(msg!("grade.no-command")),
            Some(word) => Err(msg!("grade.shell-syntax", word = word)),
            None if puts_name_in_script(&words) => Err(msg!("grade.name-in-script")),
            None => Ok(Self(words)),
        }
    }

    pub fn name(&self) -> &str {
        &self.0[0]
    }

    fn spawn(&self, file: &Path) -> io::Result<Child> {
        let filled = |word: &String| {
            let parts: Vec<OsString> = word.split(PLACEHOLDER).map(OsString::from).collect();
            parts.join(file.as_os_str())
        };
        let takes_name = self.0.iter().any(|word| word.contains(PLACEHOLDER));
        let mut command = Command::new(filled(&self.0[0]));
        command.args(self.0[1..].iter().map(filled)).stdout(Stdio::piped()).stderr(Stdio::piped());
        command.stdin(if takes_name { Stdio::null() } else { File::open(file)?.into() });
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        command.spawn()
    }

    /// `is_interrupted` is asked while the program runs, and ends it.
    pub fn run(
        &self,
        file: &Path,
        time: Duration,
        bytes: usize,
        is_interrupted: &dyn Fn() -> bool,
    ) -> io::Result<Run> {
        let start = Instant::now();
        let mut child = self.spawn(file)?;
        let drains = [Drain::new(child.stdout.take(), bytes), Drain::new(child.stderr.take(), bytes)];
        let overflows = || drains.iter().any(|drain| drain.len() > bytes);
        let mut status = child.try_wait();
        while matches!(status, Ok(None)) && !overflows() && start.elapsed() < time && !is_interrupted() {
            thread::sleep(POLL);
            status = child.try_wait();
        }
        let duration = start.elapsed();
        end(&mut child);
        while !drains.iter().all(|drain| drain.thread.is_finished()) && start.elapsed() < duration + LINGER {
            thread::sleep(POLL / 4);
        }
        let ending = match status? {
            _ if overflows() => Ending::TooMuchOutput,
            Some(status) => Ending::Exited(status),
            None => Ending::OutOfTime,
        };
        let [stdout, stderr] = drains.map(Drain::take);
        Ok(Run { ending, stdout, stderr, duration })
    }
}

/// `sh -c 'lexer < {}'` would have the shell read the file's name as code.
fn puts_name_in_script(words: &[String]) -> bool {
    let is_shell = |word: &String| {
        let name = Path::new(word).file_stem().unwrap_or_default();
        ["sh", "bash", "dash", "zsh", "ksh", "fish"].iter().any(|shell| name == *shell)
    };
    let arguments = words.iter().position(is_shell).map_or(&[][..], |shell| &words[shell + 1..]);
    let is_script_flag =
        |word: &String| word.starts_with('-') && !word.starts_with("--") && word.contains('c');
    arguments.windows(2).any(|pair| is_script_flag(&pair[0]) && pair[1].contains(PLACEHOLDER))
}

/// Ends the program and all that it started. Either may be gone already.
fn end(child: &mut Child) {
    #[cfg(unix)]
    let _ = rustix::process::kill_process_group(
        rustix::process::Pid::from_child(child),
        rustix::process::Signal::KILL,
    );
    let _ = child.kill();
    let _ = child.wait();
}
