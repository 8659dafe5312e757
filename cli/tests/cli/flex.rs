//! A right flex scanner for Pmf0, to plant bugs in and to build with the real flex.

use crate::support::Folder;
use std::process::Command;

pub const SCANNER: &str = include_str!("../flex/pmf0.l");

/// The scanner with each first text replaced by the second.
pub fn edited(edits: &[(&str, &str)]) -> String {
    edits.iter().fold(SCANNER.to_owned(), |scanner, (right, wrong)| {
        assert!(scanner.contains(right), "{right}");
        scanner.replacen(right, wrong, 1)
    })
}

/// A folder with `lexer.l` and the program `lexer`.
pub fn compiled(scanner: &str) -> Folder {
    let folder = Folder::with(&[("lexer.l", scanner.as_bytes())]);
    for (tool, arguments) in [("flex", &["--nowarn", "lexer.l"][..]), ("cc", &["-o", "lexer", "lex.yy.c"])] {
        let status = Command::new(tool).args(arguments).current_dir(folder.path("")).status();
        assert!(status.as_ref().is_ok_and(|status| status.success()), "{tool}: {status:?}");
    }
    folder
}
