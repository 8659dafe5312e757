//! The typed patterns of a lesson, and a text to run.

use crate::checks::check_mistake;
use crate::invariants::ENGLISH;
use crate::mutate::Material;
use crate::repository::{literals, words};
use crate::target::{Target, dice_for, joined, parts};
use lexer_explain::lesson::{FileFormat, Lesson, Position, Stage, Subject, Topic};

const PATTERNS: [&str; 4] = [
    "(a|b)*abb",
    "if\nelse\n[a-z_][a-z0-9_]*\n[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?\n<=?|>=?|==",
    "\"([^\"\\\\\\n]|\\\\.)*\"\n/\\*([^*]|\\*+[^*/])*\\*+/\n//.*",
    "(?i)αν|ж{2,3}\n(0|1(01*0)*1)+\n\\p{Greek}\\w?()",
];

pub fn target() -> Target {
    let seeds = PATTERNS.map(|patterns| joined(&[patterns, "abb 1.5"])).into();
    let donors = literals("lexer-explain/tests/lesson");
    Target::of_text(seeds, Material::new(donors, words("lexer-explain/src/lesson/subject")), check)
}

fn check(input: &[u8]) {
    use FileFormat::*;
    let ([patterns, text], dice) = (parts(input), &mut dice_for(input));
    let lesson = match Subject::typed(&patterns).map(Lesson::new) {
        Ok(Ok(lesson)) => lesson,
        Ok(Err(_)) => return,
        Err(mistake) => return check_mistake(&mistake, &patterns),
    };
    let stage = dice.choice([Stage::Nfa, Stage::Dfa, Stage::Minimal]).unwrap();
    let format = dice.choice([Json, Dot, Svg, Tikz, Jflap, Markdown, Latex]).unwrap();
    drop(lesson.export(stage, format, &ENGLISH));

    let topic = dice.choice([Topic::Nfa, Topic::Dfa, Topic::Minimal, Topic::Run]).unwrap();
    let mut position = Position { topic, step: 0, text };
    let Ok(steps) = lesson.step_count(&position, &ENGLISH) else { return };
    position.step = dice.usize(..steps);
    assert!(!lesson.frame(&position, &ENGLISH).unwrap().sentences.is_empty());
    let table = lesson.table(&position, None, &ENGLISH).unwrap();
    assert!(table.rows.iter().all(|row| row.len() == table.head.len()));
    // Any text will do as a student's answers.
    lesson.remarks(&position, &Vec::from_iter(position.text.lines().map(str::to_owned)), &ENGLISH);
}
