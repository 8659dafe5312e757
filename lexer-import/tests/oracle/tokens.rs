//! The same file gives the same spans and kinds here as under its tool.

use crate::compare::Tally;
use crate::random;
use crate::real::{Case, Tool, Verdict};
use crate::written;

/// More would bury the first.
const MAX_SHOWN: usize = 5;

fn compare_all(tool: Tool, cases: &[Case]) -> Tally {
    let (mut tally, mut differences, mut refused) = (Tally::default(), vec![], 0);
    for (case, verdict) in cases.iter().zip(tool.run(cases)) {
        let difference = match (lexer_import::import(&case.file, None), verdict) {
            (Ok(imported), Verdict::Accepted(matches)) => {
                assert_eq!((imported.dialect.id(), matches.len()), (&tool.id()[..], case.inputs.len()));
                let mut inputs = case.inputs.iter().zip(&matches);
                inputs.find_map(|(input, matches)| tally.compare(&imported.dialect, input, matches).err())
            }
            (Ok(_), Verdict::Refused(line)) => Some(format!("Only the tool refuses it, at line {line}.")),
            (Err(error), Verdict::Accepted(_)) => Some(format!("Only we refuse it: {error}")),
            (Err(_), Verdict::Refused(_)) => {
                refused += 1;
                None
            }
        };
        differences.extend(difference.map(|difference| format!("{}\n{difference}", case.file)));
    }
    println!("{tool:?}: {} files, {refused} refused by both, {tally:?}", cases.len());
    let count = differences.len();
    differences.sort_by_key(String::len);
    differences.truncate(MAX_SHOWN);
    assert!(count == 0, "{count} files differ:\n\n{}", differences.join("\n\n"));
    assert!(refused * 20 <= cases.len(), "too many files are refused");
    tally
}

fn check_written(tool: Tool) {
    let tally = compare_all(tool, &written::cases(tool));
    assert_eq!((tally.assumed, tally.split, tally.stopped), (0, 0, 0), "these files need no excuse");
    assert!(tally.tokens > 5000, "too few tokens are compared");
}

fn check_random(tool: Tool, usual_seeds: u64) {
    let cases = Vec::from_iter(random::seeds(usual_seeds).map(|seed| random::case(tool, seed)));
    let tally = compare_all(tool, &cases);
    assert!(tally.tokens > 200 * cases.len(), "too few tokens are compared");
    assert!(tally.assumed * 100 < tally.inputs, "too many inputs are excused by an assumption");
    assert!(
        (tally.split + tally.stopped) * 8 < tally.inputs,
        "too many inputs are not compared to their end"
    );
}

/// Where a tool's scanner goes against its own manual, we follow the manual and mark the rule.
#[test]
fn faults_of_the_tools_are_marked() {
    let faults = [
        // After a `|`, flex takes the trailing context into the token.
        (Tool::Flex, "%option noyywrap\n%%\nx |\na.+/b return T_A;\n", "aab"),
        // JFlex cuts the match of the first rule to the length of the second.
        (Tool::Jflex, "%%\n%char\n%type sym\n%%\naa |\nb / c { return sym.T_A; }\n[^] {}\n", "aa"),
        // JFlex loses a state when it negates.
        (Tool::Jflex, "%%\n%char\n%type sym\n%%\n!(!((a|ab)* c)) { return sym.T_A; }\n[^] {}\n", "abac"),
    ];
    for (tool, file, input) in faults {
        let tally = compare_all(tool, &[Case { file: file.to_owned(), inputs: vec![input.to_owned()] }]);
        assert_eq!(tally.assumed, 1, "{file}");
    }
}

#[test]
fn written_flex_files() {
    check_written(Tool::Flex);
}

#[test]
fn written_jflex_files() {
    check_written(Tool::Jflex);
}

#[test]
fn written_antlr_files() {
    check_written(Tool::Antlr);
}

#[test]
fn random_flex_files() {
    check_random(Tool::Flex, 60);
}

#[test]
fn random_jflex_files() {
    check_random(Tool::Jflex, 30);
}

#[test]
fn random_antlr_files() {
    check_random(Tool::Antlr, 100);
}
