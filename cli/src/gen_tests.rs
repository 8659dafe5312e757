//! `lexlab gen-tests`.

use crate::console::{Console, Outcome, Status};
use crate::dialects;
use lexer_check::generate_tests;
use lexer_core::msg;
use lexer_core::text::show::visible;
use std::fs;
use std::path::Path;

pub fn run(dialect: &Path, folder: &Path, console: &mut Console) -> Outcome {
    let tests = generate_tests(&dialects::load(dialect, console)?, &console.catalogue);
    fs::create_dir_all(folder).map_err(|error| console.fail_to_write(folder, &error))?;
    for test in &tests {
        for (extension, text) in [("in", &test.input), ("expected", &test.expected)] {
            let path = folder.join(format!("{}.{extension}", test.name));
            fs::write(&path, text).map_err(|error| console.fail_to_write(&path, &error))?;
        }
    }
    let written = msg!("generate.written", count = tests.len(), folder = folder.display());
    console.line(visible(&console.say(&written)));

    // They are not deleted, since they may be the instructor's own.
    let is_other = |path: &Path| {
        path.extension().is_some_and(|extension| extension == "in")
            && tests.iter().all(|test| path.file_stem().is_none_or(|stem| *stem != *test.name))
    };
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    if let count @ 1.. = entries.filter(|entry| is_other(&entry.path())).count() {
        console.remark(&console.say(&msg!("generate.others", count = count)));
    }
    Ok(Status::Fine)
}
