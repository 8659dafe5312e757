//! Runs the real tools. Each has a driver in `drivers/` that prints what its scanner does, one line for each input.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    Flex,
    Jflex,
    Antlr,
}

/// A rule file, and the texts to scan with it. Its kinds start with `T_`, except in ANTLR.
pub struct Case {
    pub file: String,
    pub inputs: Vec<String>,
}

pub enum Verdict {
    /// For each input, the scanner's matches as `end:mode:outcome`, with spaces between them.
    Accepted(Vec<String>),
    /// At this line, or 0 if the tool names none.
    Refused(usize),
}

const JARS: [&str; 7] =
    ["jflex", "cup_runtime", "antlr4", "antlr4-runtime", "antlr3-runtime", "stringtemplate4", "treelayout"];

impl Tool {
    /// The id of its dialects.
    pub fn id(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    pub fn run(self, cases: &[Case]) -> Vec<Verdict> {
        let root = tempfile::tempdir().unwrap();
        let folders = Vec::from_iter((0..cases.len()).map(|number| root.path().join(number.to_string())));
        for (case, folder) in cases.iter().zip(&folders) {
            fs::create_dir(folder).unwrap();
            fs::write(folder.join("rules"), &case.file).unwrap();
            fs::write(folder.join("kinds"), kinds(&case.file)).unwrap();
            let inputs: String = case.inputs.iter().map(|input| format!("{input}\0")).collect();
            fs::write(folder.join("inputs"), inputs).unwrap();
        }
        match self {
            Self::Flex => cases.iter().zip(&folders).for_each(|(case, folder)| run_flex(case, folder)),
            Self::Jflex => run_java("JflexDriver.java", root.path(), cases.len()),
            Self::Antlr => run_java("AntlrDriver.java", root.path(), cases.len()),
        }
        folders.iter().map(|folder| verdict(folder)).collect()
    }
}

/// As the members of an `enum`.
fn kinds(file: &str) -> String {
    let words = file.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let kinds = BTreeSet::from_iter(words.filter(|word| word.starts_with("T_")));
    kinds.iter().map(|kind| format!("{kind},")).collect()
}

/// A driver leaves either `refused` or `matches` in the folder of a case.
fn verdict(folder: &Path) -> Verdict {
    match fs::read_to_string(folder.join("refused")) {
        Ok(line) => Verdict::Refused(line.parse().unwrap_or(0)),
        Err(_) => {
            let matches = fs::read_to_string(folder.join("matches")).unwrap();
            Verdict::Accepted(matches.lines().map(str::to_owned).collect())
        }
    }
}

fn driver(name: &str) -> String {
    format!("{}/tests/oracle/drivers/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn output(command: &mut Command) -> Output {
    command.output().unwrap_or_else(|error| panic!("{command:?}: {error}. scripts/test installs the tools."))
}

fn succeed(command: &mut Command) -> Vec<u8> {
    let Output { status, stdout, stderr } = output(command);
    assert!(status.success(), "{command:?}: {status}\n{}", String::from_utf8_lossy(&stderr));
    stdout
}

fn run_flex(case: &Case, folder: &Path) {
    let flex = output(Command::new("flex").arg("rules").env("LC_ALL", "C").current_dir(folder));
    if !flex.status.success() {
        let messages = String::from_utf8_lossy(&flex.stderr);
        let first = messages.lines().find(|message| !message.contains("warning"));
        let line = first.and_then(|message| message.split(':').nth(1));
        return fs::write(folder.join("refused"), line.unwrap_or_default()).unwrap();
    }
    let mut matches = vec![];
    if !case.inputs.is_empty() {
        succeed(Command::new("cc").args(["-w", "-I.", "-oscanner", &driver("flex.c")]).current_dir(folder));
        matches = succeed(Command::new(folder.join("scanner")).current_dir(folder));
    }
    fs::write(folder.join("matches"), matches).unwrap();
}

/// One JVM takes all the cases, since starting it costs more than most of them.
fn run_java(source: &str, root: &Path, count: usize) {
    let class_path = JARS.map(|jar| format!("/usr/share/java/{jar}.jar")).join(":");
    let options =
        ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-cp", &class_path];
    succeed(Command::new("java").args(options).arg(driver(source)).arg(count.to_string()).current_dir(root));
}
