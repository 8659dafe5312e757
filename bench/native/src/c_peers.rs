//! Builds scanners with re2c and flex, from the rules that `build.rs` restates and the frames in `peers/`.

use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Repetition};
use regex_syntax::utf8::Utf8Sequences;
use serde::Deserialize;
use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const RULES_JSON: &str = include_str!(concat!(env!("OUT_DIR"), "/rules.json"));
const FRAMES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/peers");

#[derive(Deserialize)]
pub struct Rule {
    pub kind: String,
    role: String,
    source: String,
    literal: bool,
}

pub fn rules_of(dialect: &str) -> Vec<Rule> {
    serde_json::from_str::<HashMap<String, Vec<Rule>>>(RULES_JSON).unwrap().remove(dialect).unwrap()
}

/// A place for what the benchmarks build and write.
pub fn scratch(name: &str) -> PathBuf {
    Path::new(env!("OUT_DIR")).join(name)
}

/// What the command prints. It must succeed.
pub fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The program that `generator`, such as `flex -Cfa`, makes of a frame with a dialect's rules.
pub fn build(generator: &str, frame: &str, dialect: &str) -> PathBuf {
    let line = |(number, Rule { kind, role, source, literal }): (usize, &Rule)| {
        let tree =
            if *literal { Hir::literal(source.as_bytes()) } else { regex_syntax::parse(source).unwrap() };
        let action = if role == "trivia" { "SKIP".into() } else { format!("EMIT({number}, {kind:?})") };
        format!("{} {{ {action} }}\n", in_bytes(&tree))
    };
    let rules: String = rules_of(dialect).iter().enumerate().map(line).collect();
    let name = format!("{generator} {frame} {dialect}").replace([' ', '.'], "-");
    let [specification, code, program] =
        [".in", ".c", ""].map(|extension| scratch(&(name.clone() + extension)));
    let frame = fs::read_to_string(Path::new(FRAMES).join(frame)).unwrap();
    fs::write(&specification, frame.replace("RULES\n", &rules)).unwrap();
    let words: Vec<&str> = generator.split(' ').collect();
    output_of(Command::new(words[0]).args(&words[1..]).arg("-o").args([&code, &specification]));
    output_of(Command::new("cc").args(["-O2", "-I", FRAMES, "-o"]).args([&program, &code]));
    program
}

/// A pattern over the bytes of UTF-8, in the syntax that the two tools share.
fn in_bytes(tree: &Hir) -> String {
    let each = |trees: &[Hir]| trees.iter().map(in_bytes).collect::<Vec<_>>();
    match tree.kind() {
        HirKind::Literal(literal) => literal.0.iter().map(|&byte| format!("[\\x{byte:02x}]")).collect(),
        HirKind::Class(Class::Unicode(class)) => class_in_bytes(class),
        HirKind::Concat(parts) => each(parts).concat(),
        HirKind::Alternation(choices) => format!("({})", each(choices).join("|")),
        HirKind::Repetition(Repetition { min, max, sub, .. }) => {
            let sign = match (min, max) {
                (0, Some(1)) => '?',
                (0, None) => '*',
                (1, None) => '+',
                _ => unimplemented!("no peer's rule counts"),
            };
            format!("({}){sign}", in_bytes(sub))
        }
        other => unimplemented!("no peer's rule has {other:?}"),
    }
}

fn class_in_bytes(class: &ClassUnicode) -> String {
    // A NUL ends the text.
    let range = |first: u8, last: u8| format!("[\\x{:02x}-\\x{last:02x}]", first.max(1));
    let choices = class.iter().flat_map(|characters| match (characters.start(), characters.end()) {
        // The users of these tools let any bytes into a comment, which is faster than checking them.
        (first, char::MAX) => vec![range(first as u8, u8::MAX)],
        (first, last) => Utf8Sequences::new(first, last)
            .map(|bytes| bytes.as_slice().iter().map(|byte| range(byte.start, byte.end)).collect())
            .collect(),
    });
    format!("({})", choices.collect::<Vec<String>>().join("|"))
}
