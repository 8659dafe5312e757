//! Reads a flex, JFlex or ANTLR file as a dialect. Patterns mean what the tool makes of them. Actions are read,
//! never run, and what cannot be settled is assumed and marked.
//!
//! ```text
//! file ─flex, jflex or antlr→ RuleFile ─action→ an effect for each rule ─lower→ RuleSet → Dialect ─lint→ findings
//! ```
//!
//! It serves the command line and the page, and is not public: it changes with any release.

mod action;
mod algebra;
mod antlr;
mod code;
mod corrections;
mod cursor;
mod flex;
mod jflex;
mod lint;
mod lower;
mod rule_file;
mod shape;
mod tool;
mod unicode;

pub use corrections::{CATEGORIES, with_category};

use algebra::Algebra;
use lexer_core::dialect_file::error::{Result, mistake};
use lexer_core::dialect_file::read::MAX_DIALECT_BYTES;
use lexer_core::message::Message;
use lexer_core::text::encoding::{choose_encoding, is_code_page};
use lexer_core::{Category, Dialect, DialectError, msg};
use lower::Lowered;
use rule_file::{MAX_REMARKS, RuleFile};
use tool::Tool;

pub struct Imported {
    pub dialect: Dialect,
    file: RuleFile,
    origins: lower::Origins,
}

/// Refuses what the file's own tool would. `name` is what messages call the dialect.
pub fn import(file: &str, name: Option<&str>) -> Result<Imported> {
    if file.len() > MAX_DIALECT_BYTES {
        return Err(mistake(None, msg!("file.dialect-too-large", limit = MAX_DIALECT_BYTES / 1024)));
    }
    // The readers know only `\n`. The exchange keeps every offset.
    let text = file.replace("\r\n", " \n").replace('\r', "\n");
    let mut algebra = Algebra::default();
    let mut file = match Tool::of(&text) {
        Tool::Flex => flex::read(&text, &mut algebra),
        Tool::Jflex => jflex::read(&text, &mut algebra),
        Tool::Antlr => antlr::read(&text, &mut algebra),
    }?;
    file.remarks.truncate(MAX_REMARKS);
    if let Some(name) = name {
        file.name = name.to_owned();
    }
    let Lowered { dialect, origins } = lower::lower(&mut file, &text, &mut algebra)?;
    Ok(Imported { dialect, file, origins })
}

impl Imported {
    /// What was assumed, and the usual mistakes, in the order of the file.
    pub fn lint(&self) -> Vec<DialectError> {
        lint::findings(&self.dialect, &self.file, &self.origins)
    }

    /// Each kind of token once, in the order of the file.
    pub fn categories(&self) -> Vec<(String, Category)> {
        corrections::categories(&self.dialect)
    }
}

/// The WHATWG name of the encoding to read a rule file in. Such a file cannot state its code page.
pub fn encoding_of(bytes: &[u8]) -> std::result::Result<String, Message> {
    if !is_code_page(bytes) {
        // A few damaged bytes are mostly in a comment, and the tools pass over them too.
        let lenient = |problem: Message| {
            if problem.key == "file.damaged-byte" { Ok("utf-8".to_owned()) } else { Err(problem) }
        };
        return choose_encoding(bytes, None, "windows-1252").or_else(lenient);
    }
    let mut detector = chardetng::EncodingDetector::new();
    detector.feed(bytes, true);
    Ok(detector.guess(None, false).name().to_lowercase())
}
