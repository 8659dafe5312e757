//! Standard output and standard error, in the user's language.

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use lexer_core::format::printer::Sink;
use lexer_core::message::Message;
use lexer_core::text::show::visible;
use lexer_core::{Catalogue, Language, msg};
use std::fmt;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Fine = 0,
    Findings = 1,
    Failure = 2,
}

/// `Err` ends the command early, once the reason has been printed.
pub type Outcome<T = Status> = Result<T, Status>;

pub struct Console {
    pub catalogue: Rc<Catalogue>,
    out: BufWriter<io::Stdout>,
    is_coloured: bool,
    write_error: Option<io::Error>,
}

impl Console {
    pub fn new(language: Language) -> Self {
        Self {
            catalogue: Rc::new(Catalogue::new(language)),
            out: BufWriter::with_capacity(1 << 16, io::stdout()),
            is_coloured: AutoStream::auto(io::stdout()).current_choice() == ColorChoice::AlwaysAnsi,
            write_error: None,
        }
    }

    pub fn say(&self, message: &Message) -> String {
        self.catalogue.say(message)
    }

    /// `style` if standard output shows colour, and otherwise none.
    pub fn style(&self, style: Style) -> Style {
        if self.is_coloured { style } else { Style::new() }
    }

    /// Prints a line on standard output. A failure is kept for [`Self::finish`].
    pub fn line(&mut self, line: impl fmt::Display) {
        let _ = fmt::Write::write_fmt(self, format_args!("{line}\n"));
    }

    /// Like [`Self::line`], for text that has styles in it.
    pub fn styled(&mut self, text: &str) {
        if self.is_coloured { self.line(text) } else { self.line(anstream::adapter::strip_str(text)) }
    }

    /// Prints on standard error, after all that standard output has been given.
    pub fn remark(&mut self, text: &str) {
        self.flush();
        let _ = writeln!(anstream::stderr(), "{text}");
    }

    pub fn fail(&mut self, message: &Message) -> Status {
        let red = AnsiColor::BrightRed.on_default().bold();
        self.remark(&format!(
            "{red}{}{red:#}: {}",
            self.say(&msg!("cli.error")),
            visible(&self.say(message))
        ));
        Status::Failure
    }

    pub fn fail_in(&mut self, file: &str, message: &Message) -> Status {
        self.fail(&msg!("cli.in-file", file = file, message = self.say(message)))
    }

    pub fn fail_to_write(&mut self, path: &Path, error: &io::Error) -> Status {
        self.fail_in(&path.to_string_lossy(), &msg!("generate.unwritable", reason = error))
    }

    /// A line on standard error. On a terminal it replaces the last one, and an empty one clears it.
    pub fn progress(&mut self, text: &str) {
        if io::stderr().is_terminal() {
            let _ = write!(io::stderr(), "\r\x1b[K{text}");
        } else if !text.is_empty() {
            self.remark(text);
        }
    }

    pub fn flush(&mut self) {
        if let Err(error) = self.out.flush() {
            self.write_error.get_or_insert(error);
        }
    }

    /// Whether the reader has gone, as `head` does.
    pub fn is_closed(&self) -> bool {
        self.write_error.is_some()
    }

    pub fn finish(mut self, status: Status) -> Status {
        self.flush();
        match self.write_error.take().filter(|error| error.kind() != io::ErrorKind::BrokenPipe) {
            Some(error) => self.fail(&msg!("cli.unwritable", reason = error)),
            None => status,
        }
    }
}

impl fmt::Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.take(text.as_bytes())
    }
}

impl Sink for Console {
    fn take(&mut self, text: &[u8]) -> fmt::Result {
        self.out.write_all(text).map_err(|error| {
            self.write_error.get_or_insert(error);
            fmt::Error
        })
    }
}
