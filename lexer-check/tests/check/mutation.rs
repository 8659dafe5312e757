//! Measures the generated tests against lexers with one typical mistake each.
//!
//! `cargo test --release -p lexer-check mutation -- --ignored --nocapture` prints the figures.

use crate::mutants;
use hashbrown::HashSet;
use lexer_check::{CheckOptions, GeneratedTest, Submission, Verdict, check_all, generate_tests};
use lexer_core::dialect_file::compile;
use lexer_core::dialect_file::read::read;
use lexer_core::dialect_file::shipped::BUILTINS;
use lexer_core::format::course::Course;
use lexer_core::machine::StateId;
use lexer_core::{Catalogue, Dialect, Language};

/// False only if both automata give every text the same kind, length limit and nesting. Two that differ
/// could still list all sources alike, which counts against the tests.
fn differ(a: &Dialect, b: &Dialect) -> bool {
    let verdict = |dialect: &Dialect, state: StateId| {
        let outcome = dialect.main_automaton().outcome(state);
        let rule = outcome.rule().map(|rule| dialect.kind_of(rule))?;
        let name = if rule.category.is_trivia() { "" } else { rule.label() };
        Some((name.to_owned(), rule.max_length, outcome.opens.is_some()))
    };
    let [left, right] = [a, b].map(Dialect::main_automaton);
    let mut classes = HashSet::new();
    let is_new = |&c: &char| classes.insert((left.alphabet.class(c), right.alphabet.class(c)));
    let letters: Vec<char> = ('\0'..='\u{2fff}').filter(is_new).collect();
    let (mut seen, mut waiting) = (HashSet::new(), vec![(StateId::START, StateId::START)]);
    while let Some((here, there)) = waiting.pop() {
        if verdict(a, here) != verdict(b, there) {
            return true;
        }
        let next = letters.iter().map(|&c| (left.step(here, c), right.step(there, c)));
        waiting.extend(next.filter(|&pair| pair != (StateId::DEAD, StateId::DEAD) && seen.insert(pair)));
    }
    false
}

fn listing(dialect: &Dialect, test: &GeneratedTest, catalogue: &Catalogue) -> String {
    let (lexed, file) = (&dialect.tokenize(&test.input), &format!("{}.in", test.name));
    let mut listing = String::new();
    Course { lexed, catalogue, trivia: false, file }.write(&mut listing).unwrap();
    listing
}

fn fails_grading(
    dialect: &Dialect,
    mutant: &Dialect,
    tests: &[GeneratedTest],
    catalogue: &Catalogue,
) -> bool {
    let lexed: Vec<_> = tests.iter().map(|test| dialect.tokenize(&test.input)).collect();
    let listings: Vec<_> = tests.iter().map(|test| listing(mutant, test, catalogue)).collect();
    let submissions: Vec<_> = lexed
        .iter()
        .zip(&listings)
        .map(|(lexed, listing)| Submission { lexed, listing, complaints: "" })
        .collect();
    let options = CheckOptions { max_differences: Some(0), ..CheckOptions::default() };
    let reports = check_all(&submissions, &options, catalogue);
    reports.iter().any(|report| report.verdict != Verdict::Agrees)
}

/// Of every `stride`th mutant, how many differ, how many a diff catches and, if `grades`, how many `grade` does.
fn measure(stride: usize, grades: bool) -> [usize; 3] {
    let catalogue = Catalogue::new(Language::English);
    let mut totals = [0; 3];
    for builtin in BUILTINS {
        let (spec, dialect) = (read(builtin.file).unwrap(), Dialect::builtin(builtin.id).unwrap());
        let tests = generate_tests(&dialect, &catalogue);
        let catches =
            |lexer: &Dialect| tests.iter().any(|test| listing(lexer, test, &catalogue) != test.expected);
        // Otherwise every mutant would count as caught.
        assert!(!catches(&dialect), "{} fails its own tests", builtin.id);
        let mut counts = [0; 3];
        for (mistake, spec) in mutants::of(&spec).into_iter().step_by(stride) {
            let Some(mutant) = compile(spec).ok().filter(|mutant| differ(&dialect, mutant)) else { continue };
            let is_caught = catches(&mutant);
            let is_failed = grades && is_caught && fails_grading(&dialect, &mutant, &tests, &catalogue);
            if !is_caught || (grades && !is_failed) {
                println!(
                    "  {} {mistake}: missed by {}",
                    builtin.id,
                    if is_caught { "grade" } else { "the tests" }
                );
            }
            counts = [counts[0] + 1, counts[1] + usize::from(is_caught), counts[2] + usize::from(is_failed)];
        }
        let bytes: usize = tests.iter().map(|test| test.input.len()).sum();
        println!(
            "{}: {} tests, {bytes} bytes; differ, caught, failed by grade: {counts:?}",
            builtin.id,
            tests.len()
        );
        totals = [0, 1, 2].map(|at| totals[at] + counts[at]);
    }
    println!("all: {totals:?}");
    totals
}

#[test]
fn a_sample_of_the_mutants_is_caught() {
    let [differing, caught, _] = measure(11, false);
    assert!(differing > 150 && caught * 100 >= differing * 95, "{caught} of {differing}");
}

#[test]
#[ignore = "takes minutes"]
fn all_mutants_are_measured() {
    let [differing, caught, failed] = measure(1, true);
    assert!(failed * 100 >= differing * 95, "{caught} and {failed} of {differing}");
}
