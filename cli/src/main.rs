//! The `lexlab` command: arguments, files and printing.

mod arguments;
mod automaton;
mod check;
mod compare;
mod console;
mod dialects;
mod gen_tests;
mod grade;
mod input;
mod snippet;
mod table;
mod tokens;

use arguments::{Arguments, Command};
use clap::Parser;
use console::Console;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut console = Console::new(arguments.lang);
    let status = match &arguments.command {
        Command::Tokens(options) => tokens::run(options, &mut console),
        Command::Check(arguments) => check::run(arguments, &mut console),
        Command::Compare(arguments) => compare::run(arguments, &mut console),
        Command::GenTests { dialect, out } => gen_tests::run(dialect, out, &mut console),
        Command::Grade(arguments) => grade::run(arguments, &mut console),
        Command::Automaton(arguments) => automaton::run(arguments, &mut console),
        Command::Dialects => dialects::list(&mut console),
        Command::Lint { dialect } => dialects::lint(dialect, &mut console),
    };
    ExitCode::from(console.finish(status.unwrap_or_else(|failure| failure)) as u8)
}
