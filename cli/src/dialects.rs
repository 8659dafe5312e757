//! Loading a dialect, `lexlab dialects` and `lexlab lint`.

use crate::console::{Console, Outcome, Status};
use crate::input::{decode, decode_leniently, read_bytes};
use crate::snippet::Snippet;
use lexer_core::dialect_file::encoding::dialect_file_encoding;
use lexer_core::dialect_file::read::MAX_DIALECT_BYTES;
use lexer_core::dialect_file::shipped::Builtin;
use lexer_core::dialect_file::{is_rule_file, rule_set};
use lexer_core::message::Message;
use lexer_core::rules::RuleSet;
use lexer_core::text::position::position_in;
use lexer_core::text::show::{excerpt, visible};
use lexer_core::{Catalogue, Dialect, DialectError, Severity, msg};
use lexer_import::Imported;
use std::path::Path;

pub fn builtin_ids() -> String {
    Dialect::builtin_ids().collect::<Vec<_>>().join(", ")
}

/// A file with one of these extensions is another tool's, unless it states a dialect file's `format`.
const RULE_FILE_EXTENSIONS: [&str; 7] = ["l", "ll", "lex", "flex", "jflex", "jlex", "g4"];

/// A dialect file, or a flex, JFlex or ANTLR file.
pub struct File {
    pub text: String,
    is_foreign: bool,
}

/// Why a file gives no dialect.
pub enum Refusal {
    Unknown,
    Unreadable(Message),
    Mistake(File, Box<DialectError>),
}

/// The dialect with this id, or in the file at this path.
pub fn load(argument: &Path, console: &mut Console) -> Outcome<Dialect> {
    let dialect = open(argument).map_err(|refusal| refuse(argument, &refusal, console))?;
    let mut lines = Vec::from_iter(
        dialect.kinds().iter().filter(|kind| kind.doubt.is_some()).filter_map(|kind| kind.line),
    );
    lines.sort_unstable();
    lines.dedup();
    if let [first, ..] = lines[..] {
        let remark = msg!("cli.assumed", file = argument.display(), count = lines.len(), line = first);
        console.remark(&visible(&console.say(&remark)));
    }
    Ok(dialect)
}

/// The same, and prints nothing.
pub fn open(argument: &Path) -> Result<Dialect, Refusal> {
    if let Some(builtin) = argument.to_str().and_then(Dialect::builtin) {
        return Ok(builtin);
    }
    let file = read(argument)?;
    let dialect = match file.is_foreign {
        true => import(argument, &file).map(|imported| imported.dialect),
        false => Dialect::from_toml(&file.text),
    };
    dialect.map_err(|error| Refusal::Mistake(file, error))
}

/// The dialect, with the patterns that it was compiled from.
pub fn open_with_rules(argument: &Path) -> Result<(Dialect, RuleSet), Refusal> {
    let file = read(argument)?;
    let both = match file.is_foreign {
        true => import(argument, &file).map(|imported| (imported.dialect, imported.rule_set)),
        false => Dialect::from_toml(&file.text).and_then(|dialect| Ok((dialect, rule_set(&file.text)?))),
    };
    both.map_err(|error| Refusal::Mistake(file, error))
}

fn import(argument: &Path, file: &File) -> Result<Imported, Box<DialectError>> {
    let name = argument.file_name().filter(|&name| name != "-").map(|name| excerpt(&name.to_string_lossy()));
    lexer_import::import(&file.text, name.as_deref())
}

fn read(argument: &Path) -> Result<File, Refusal> {
    let name = argument.to_string_lossy();
    if let Some(builtin) = Builtin::find(&name) {
        return Ok(File { text: builtin.file.to_owned(), is_foreign: false });
    }
    if name != "-" && !argument.exists() {
        return Err(Refusal::Unknown);
    }
    let extension = argument.extension().unwrap_or_default().to_ascii_lowercase();
    // In UTF-16 a file at the limit takes twice the bytes.
    let file = read_bytes(argument, 2 * MAX_DIALECT_BYTES + 2).and_then(|bytes| {
        let bytes = bytes.ok_or_else(|| msg!("file.dialect-too-large", limit = MAX_DIALECT_BYTES / 1024))?;
        let guess = decode_leniently(&bytes, &lexer_import::encoding_of(&bytes)?).unwrap_or_default();
        let is_dialect_file = || guess.lines().any(|line| line.replace(' ', "").starts_with("format="));
        if is_rule_file(&guess)
            || (RULE_FILE_EXTENSIONS.iter().any(|own| extension == *own) && !is_dialect_file())
        {
            return Ok(File { text: guess, is_foreign: true });
        }
        let encoding = dialect_file_encoding(&bytes)?;
        Ok(File { text: decode(&bytes, Some(&encoding), &encoding)?.text, is_foreign: false })
    });
    file.map_err(Refusal::Unreadable)
}

fn unknown(argument: &Path) -> Message {
    msg!("cli.unknown-dialect", name = argument.display(), ids = builtin_ids())
}

impl Refusal {
    /// With the line at fault, if there is one.
    pub fn reason(&self, argument: &Path, catalogue: &Catalogue) -> (String, Option<u32>) {
        match self {
            Self::Unknown => (catalogue.say(&unknown(argument)), None),
            Self::Unreadable(message) => (catalogue.say(message), None),
            Self::Mistake(file, error) => {
                (error.message(catalogue), Some(position_in(&file.text, error.span().start).line))
            }
        }
    }
}

pub fn refuse(argument: &Path, refusal: &Refusal, console: &mut Console) -> Status {
    match refusal {
        Refusal::Unknown => console.fail(&unknown(argument)),
        Refusal::Unreadable(message) => console.fail_in(&argument.to_string_lossy(), message),
        Refusal::Mistake(file, error) => {
            show(argument, &file.text, error, Severity::Error, console);
            Status::Failure
        }
    }
}

pub fn show(argument: &Path, file: &str, error: &DialectError, severity: Severity, console: &mut Console) {
    let snippet = Snippet {
        severity,
        code: None,
        message: error.message(&console.catalogue),
        help: error.help(&console.catalogue),
        file: &argument.to_string_lossy(),
        source: file,
        span: error.span(),
        place: position_in(file, error.span().start),
    };
    console.remark(&snippet.render(&console.catalogue));
}

pub fn lint(argument: &Path, console: &mut Console) -> Outcome {
    let file = read(argument).map_err(|refusal| refuse(argument, &refusal, console))?;
    let findings = match file.is_foreign {
        true => import(argument, &file).map(|imported| imported.lint()),
        false => Dialect::from_toml(&file.text).map(|dialect| lexer_core::dialect_file::lint::lint(&dialect)),
    };
    let findings = findings.map_err(|error| {
        show(argument, &file.text, &error, Severity::Error, console);
        Status::Failure
    })?;
    for finding in &findings {
        show(argument, &file.text, finding, Severity::Warning, console);
    }
    if !findings.is_empty() {
        return Ok(Status::Findings);
    }
    console.line(visible(&console.say(&msg!("cli.lint-clean", file = argument.display()))));
    Ok(Status::Fine)
}

pub fn list(console: &mut Console) -> Outcome {
    for dialect in Dialect::builtin_ids().filter_map(Dialect::builtin) {
        let summary = &dialect.settings().summary;
        let extensions: Vec<String> =
            summary.extensions.iter().map(|extension| format!(".{extension}")).collect();
        console.line(format_args!(
            "{:<15}{:<19}{:<19}{}",
            summary.id,
            summary.name,
            extensions.join(" "),
            summary.description.get(console.catalogue.language()).unwrap_or_default()
        ));
    }
    Ok(Status::Fine)
}
