//! `lexlab tokens`.

use crate::arguments::{TokensFormat, TokensOptions};
use crate::console::{Console, Outcome, Status};
use crate::dialects;
use crate::input::{decode_leniently, decode_without_copy, encoding_name, source_bytes};
use crate::snippet::Snippet;
use crate::table;
use lexer_core::format::{Export, Format};
use lexer_core::recognise::{SAMPLE_BYTES, better_dialect};
use lexer_core::text::encoding::is_code_page;
use lexer_core::text::show::visible;
use lexer_core::{Dialect, Lexed, Severity, builtin, msg};
use std::cell::LazyCell;
use std::path::{Path, PathBuf};

const MAX_SHOWN_PROBLEMS: usize = 100;

struct Run<'a> {
    options: &'a TokensOptions,
    encoding: Option<String>,
    dialect: Option<Dialect>,
    builtins: LazyCell<Vec<Dialect>>,
    /// How many files have been printed, if there are several.
    part: Option<usize>,
}

pub fn run(options: &TokensOptions, console: &mut Console) -> Outcome {
    let files = if options.files.is_empty() { &[PathBuf::from("-")][..] } else { &options.files };
    let mut run = Run {
        options,
        encoding: options
            .encoding
            .as_deref()
            .map(encoding_name)
            .transpose()
            .map_err(|message| console.fail(&message))?,
        dialect: options.dialect.as_deref().map(|argument| dialects::load(argument, console)).transpose()?,
        builtins: LazyCell::new(|| Dialect::builtin_ids().filter_map(Dialect::builtin).collect()),
        part: (files.len() > 1).then_some(0),
    };
    let mut worst = Status::Fine;
    for path in files {
        let outcome = run.file(path, console);
        run.part = run.part.map(|part| part + usize::from(outcome.is_ok()));
        worst = worst.max(outcome.unwrap_or_else(|failure| failure));
        if console.is_closed() {
            break;
        }
    }
    Ok(worst)
}

impl Run<'_> {
    fn file(&self, path: &Path, console: &mut Console) -> Outcome {
        let file = &*path.to_string_lossy();
        let by_extension = || Dialect::builtin(&builtin::owner_of(file)?.id);
        let owner = self.dialect.is_none().then(by_extension).flatten();
        let dialect = self.dialect.as_ref().or(owner.as_ref());
        // A missing file or a PDF is the better thing to report than its unknown extension.
        let legacy = dialect.map_or("windows-1252", Dialect::legacy_encoding);
        let bytes = source_bytes(path).map_err(|message| console.fail_in(file, &message))?;
        let is_guessed = LazyCell::new(|| self.encoding.is_none() && is_code_page(&bytes));
        let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
        let reread = |code_page: &str| is_guessed.then(|| decode_leniently(sample, code_page))?;
        let source = decode_without_copy(&bytes, self.encoding.as_deref(), legacy).map_err(|message| {
            let failure = console.fail_in(file, &message);
            if let (Some(dialect), Some(text)) = (dialect, reread(legacy)) {
                self.offer_better(dialect, file, &text, &reread, console);
            }
            failure
        })?;
        let dialect = dialect
            .ok_or_else(|| console.fail_in(file, &msg!("cli.no-dialect", ids = dialects::builtin_ids())))?;

        let lexed = dialect.tokenize(&source.text);
        let catalogue = console.catalogue.clone();
        let (trivia, format) = (self.options.trivia, self.options.format);
        let export = Export {
            lexed: &lexed,
            catalogue: &catalogue,
            trivia,
            file,
            encoding: &source.encoding,
            part: self.part,
        };
        let heading = visible(&console.say(&msg!(
            "cli.read-as",
            file = file,
            dialect = dialect.name(),
            encoding = source.encoding
        )));
        match format {
            TokensFormat::Table => {
                console.line(format_args!("{}{heading}", if self.part > Some(0) { "\n" } else { "" }))
            }
            TokensFormat::Json => {}
            _ if source.encoding != "utf-8" => console.remark(&heading),
            _ => {}
        }
        if format == TokensFormat::Course && self.part.is_some() {
            console.line(format_args!("==> {} <==", visible(file)));
        }
        let written = match format {
            TokensFormat::Table => table::write(&export, console),
            TokensFormat::Json => export.write(Format::Json, console),
            TokensFormat::Csv => export.write(Format::Csv, console),
            TokensFormat::Course => export.write(Format::Course, console),
        };
        if written.is_ok() && format != TokensFormat::Json {
            problems(&lexed, file, &source.text, console);
            self.offer_better(dialect, file, &source.text, &reread, console);
        }
        Ok(if lexed.error_count() > 0 { Status::Findings } else { Status::Fine })
    }

    fn offer_better(
        &self,
        dialect: &Dialect,
        file: &str,
        text: &str,
        reread: &dyn Fn(&str) -> Option<String>,
        console: &mut Console,
    ) {
        // They are loaded only if the text fits its own dialect poorly.
        let candidates = (0..).map_while(|index| self.builtins.get(index));
        if let Some(other) = better_dialect(dialect, text, candidates, reread) {
            let hint =
                msg!("cli.better-dialect", file = visible(file), dialect = other.name(), id = other.id());
            console.remark(&console.say(&hint));
        }
    }
}

fn problems(lexed: &Lexed, file: &str, source: &str, console: &mut Console) {
    // Errors have the first claim on the room, so that warnings cannot hide why the command failed.
    let mut room_for_warnings = MAX_SHOWN_PROBLEMS.saturating_sub(lexed.error_count());
    let has_room = |diagnostic: &lexer_core::Diagnostic| {
        diagnostic.severity() == Severity::Error
            || room_for_warnings.checked_sub(1).inspect(|&left| room_for_warnings = left).is_some()
    };
    for diagnostic in lexed.diagnostics().filter(has_room).take(MAX_SHOWN_PROBLEMS) {
        let snippet = Snippet {
            severity: diagnostic.severity(),
            code: Some(diagnostic.code()),
            message: diagnostic.message(&console.catalogue),
            help: diagnostic.help(&console.catalogue),
            file,
            source,
            span: diagnostic.span(),
            place: lexed.position(diagnostic.span().start),
        };
        console.remark(&snippet.render(&console.catalogue));
    }
    if let Some(count @ 1..) = lexed.diagnostics().len().checked_sub(MAX_SHOWN_PROBLEMS) {
        console.remark(&console.say(&msg!("cli.more", file = visible(file), count = count)));
    }
}
