//! Reads seeds and words from the project's own files. Paths start at its root.

use std::fs;
use std::path::{Path, PathBuf};

/// Longer strings are sentences, and not something that a parser looks for.
const MAX_WORD_BYTES: usize = 30;

/// The files at or under `path` whose names have this ending, in the order of their names.
pub fn texts(path: &str, ending: &str) -> Vec<String> {
    let mut files = files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path));
    files.retain(|file| file.to_string_lossy().ends_with(ending));
    files.sort();
    assert!(!files.is_empty(), "{path} has no {ending} file");
    files.iter().map(|file| fs::read_to_string(file).unwrap()).collect()
}

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

/// Roughly the string literals of the Rust code under `path`. Those of a test are inputs worth a try.
pub fn literals(path: &str) -> Vec<String> {
    let unescaped = |literal: &str| {
        literal.replace("\\n", "\n").replace("\\t", "\t").replace('\u{1}', "\\").replace('\u{2}', "\"")
    };
    let of_line = |line: &str| {
        let line = line.replace("\\\\", "\u{1}").replace("\\\"", "\u{2}").replace("'\"'", "");
        Vec::from_iter(line.split('"').skip(1).step_by(2).map(unescaped))
    };
    let mut literals =
        Vec::from_iter(texts(path, ".rs").iter().flat_map(|code| code.lines()).flat_map(of_line));
    literals.retain(|literal| !literal.is_empty());
    literals.sort();
    literals.dedup();
    literals
}

/// What the parser under `path` looks for. So a new key or option gets fuzzed without being listed here.
pub fn words(path: &str) -> Vec<String> {
    literals(path).into_iter().filter(|literal| literal.len() <= MAX_WORD_BYTES).collect()
}
