//! The rule files of `files/`. Each has a `.txt` beside it, whose lines are inputs, with `⏎` for LF and `␍` for CR.

use crate::real::{Case, Tool};
use fastrand::Rng;
use std::collections::BTreeSet;
use std::fs;

const INPUTS_PER_FILE: usize = 150;

/// Each file is also tried with CRLF. More inputs are made by joining pieces of the written ones.
pub fn cases(tool: Tool) -> Vec<Case> {
    let extension = match tool {
        Tool::Flex => "l",
        Tool::Jflex => "flex",
        Tool::Antlr => "g4",
    };
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/oracle/files")).unwrap();
    let paths = BTreeSet::from_iter(folder.map(|entry| entry.unwrap().path()));
    let mut cases = vec![];
    for path in paths.iter().filter(|path| path.extension().is_some_and(|own| own == extension)) {
        let file = fs::read_to_string(path).unwrap();
        let samples = fs::read_to_string(format!("{}.txt", path.display())).unwrap();
        let mut inputs =
            Vec::from_iter(samples.lines().map(|line| line.replace('⏎', "\n").replace('␍', "\r")));
        let characters = Vec::from_iter(inputs.concat().chars());
        let mut rng = Rng::with_seed(1);
        let mut piece =
            || String::from_iter(characters[rng.usize(..characters.len())..].iter().take(rng.usize(1..12)));
        inputs.resize_with(INPUTS_PER_FILE, || (0..6).map(|_| piece()).collect());
        cases.push(Case { file: file.replace('\n', "\r\n"), inputs: inputs.clone() });
        cases.push(Case { file, inputs });
    }
    cases
}
