//! The command line's grammar.

use clap::{Args, Parser, Subcommand, ValueEnum};
use lexer_core::Language;
use std::path::PathBuf;

/// Tokenise course languages, check a student's lexer against the reference and generate tests for it.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 fine, 1 lexical errors or a difference, 2 bad arguments, file or dialect."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// The language of messages: en, el, sr or ru
    #[arg(long, global = true, value_name = "CODE", default_value = "en", value_parser = language)]
    pub lang: Language,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the tokens of each file, and its errors under their source line
    Tokens(TokensOptions),
    /// List the built-in dialects
    Dialects,
    /// Report mistakes in a dialect, and rules that can never win
    Lint {
        /// A built-in id, or the path of a dialect file
        dialect: PathBuf,
    },
    /// Compare what a student's lexer printed with the reference, and explain each difference
    Check(CheckArguments),
}

#[derive(Args)]
pub struct TokensOptions {
    /// A built-in id, or the path of a dialect file [default: by the file's extension]
    #[arg(long)]
    pub dialect: Option<PathBuf>,
    #[arg(long, value_enum, default_value_t = TokensFormat::Table)]
    pub format: TokensFormat,
    /// Include blanks and comments
    #[arg(long)]
    pub trivia: bool,
    /// Read the files in this encoding, such as windows-1253 [default: detected]
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
    /// Source files; - is standard input
    #[arg(value_name = "FILE", required_unless_present = "dialect")]
    pub files: Vec<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum TokensFormat {
    /// Aligned columns
    Table,
    /// One object for each file, on one line
    Json,
    /// Safe to open in a spreadsheet
    Csv,
    /// The listing that the course's own lexer prints
    Course,
}

#[derive(Args)]
pub struct CheckArguments {
    /// A built-in id, or the path of a dialect file
    #[arg(long)]
    pub dialect: PathBuf,
    #[arg(long, value_enum, default_value_t = ReportFormat::Text)]
    pub format: ReportFormat,
    #[command(flatten)]
    pub comparison: Comparison,
    /// The program that was scanned; - is standard input
    pub source: PathBuf,
    /// What the lexer printed for it; - is standard input
    pub listing: PathBuf,
}

#[derive(Args)]
pub struct Comparison {
    /// The layout of a line, such as '{line}: {kind} {text}'; {_} skips a part [default: recognised]
    #[arg(long, allow_hyphen_values = true)]
    pub template: Option<String>,
    /// Demand the dialect's own names for the kinds
    #[arg(long)]
    pub exact_kinds: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum ReportFormat {
    /// Each difference under its source line
    Text,
    /// One object, on one line
    Json,
}

fn language(tag: &str) -> Result<Language, String> {
    let codes: Vec<&str> = Language::ALL.iter().map(|language| language.code()).collect();
    Language::from_tag(tag).ok_or_else(|| format!("choose from {}", codes.join(", ")))
}
