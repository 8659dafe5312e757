//! The comparison of random flex files, against trying every short text.

use crate::support::ENGLISH;
use fastrand::Rng;
use lexer_check::{Undecided, compare};
use lexer_core::{Dialect, Severity};
use std::ops::Range;

const ALPHABET: [char; 4] = ['+', '-', '\n', '@'];
const LONGEST: usize = 5;

fn pattern(rng: &mut Rng, depth: u32) -> String {
    let part = |rng: &mut Rng| pattern(rng, depth - 1);
    match rng.u8(if depth == 0 { 0..1 } else { 0..6 }) {
        0 => rng.choice([r"\+", "-", r"\n", "[-+]", ".", "[^+]"]).unwrap().to_owned(),
        1 | 2 => part(rng) + &part(rng),
        3 => format!("({}|{})", part(rng), part(rng)),
        4 => format!("({})+", part(rng)),
        _ => format!("{}({})*", part(rng), part(rng)),
    }
}

/// Every token has one name, so only the cuts can differ.
fn rule(rng: &mut Rng) -> String {
    let start = rng.choice(["", "", "", "", "^", "<IN>", "<IN>", "<*>"]).unwrap();
    let context = rng.choice(["", "", "", "", "", "$", "/-", r"/\+\+"]).unwrap();
    let actions = [
        "return T;",
        "return T;",
        "return T;",
        ";",
        ";",
        "yyerror();",
        "yymore();",
        "BEGIN(IN);",
        "BEGIN(0);",
        "{ BEGIN(0); return T; }",
    ];
    format!("{start}{}{context} {}\n", pattern(rng, 2), rng.choice(actions).unwrap())
}

fn dialect(rules: &[String]) -> Dialect {
    lexer_import::import(&format!("%x IN\n%%\n{}", rules.concat()), None).unwrap().dialect
}

/// What two equal scanners share: the tokens before the first error, and where that starts.
fn outcome(dialect: &Dialect, text: &str) -> (Vec<Range<usize>>, Option<usize>) {
    let lexed = dialect.tokenize(text);
    let errors = lexed.diagnostics().filter(|diagnostic| diagnostic.severity() == Severity::Error);
    let error = errors.map(|error| error.span().start).min();
    let spans = lexed.tokens().map(|token| token.span());
    (spans.take_while(|span| span.start < error.unwrap_or(text.len())).collect(), error)
}

#[test]
fn it_finds_a_shortest_difference_and_no_false_one() {
    let longer = |texts: &Vec<String>| {
        Some(Vec::from_iter(texts.iter().flat_map(|text| ALPHABET.map(|c| format!("{text}{c}")))))
    };
    let texts =
        Vec::from_iter(std::iter::successors(Some(vec![String::new()]), longer).take(LONGEST + 1).flatten());
    let (mut equal, mut different) = (0, 0);
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let rules = Vec::from_iter((0..rng.usize(2..6)).map(|_| rule(rng)));
        let (mut changed, at) = (rules.clone(), rng.usize(1..rules.len()));
        match rng.u8(..3) {
            0 => changed.swap(at - 1, at),
            1 => changed[at] = rule(rng),
            _ => changed.push(rule(rng)),
        }
        let has_end_rule = rng.bool();
        if has_end_rule {
            changed.push("<IN><<EOF>> yyerror();\n".to_owned());
        }
        let (reference, other) = (dialect(&rules), dialect(&changed));
        let differs = |text: &str| outcome(&reference, text) != outcome(&other, text);
        let comparison = compare(&reference, &other, &ENGLISH);
        let case = format!("seed {seed}:\n{}\n{}\n{comparison:?}", rules.concat(), changed.concat());

        assert!(comparison.differences.iter().all(|difference| differs(&difference.input)), "{case}");
        if !comparison.undecided.is_empty() {
            // The error for a mode that is left open stands at its opener, which the search has passed.
            let has_reason = |part: &Undecided| has_end_rule || part.cause == "work-limit";
            assert!(comparison.undecided.iter().all(has_reason) && !comparison.equal, "{case}");
            continue;
        }
        let shortest = comparison.differences.first().map(|difference| difference.input.chars().count());
        let tried = texts.iter().find(|text| differs(text));
        // It may be shorter than any that was tried, since flex takes a letter such as `α` for two characters.
        assert!(
            tried.is_none_or(|text| shortest.is_some_and(|length| length <= text.len())),
            "{tried:?} {case}"
        );
        *(if comparison.equal { &mut equal } else { &mut different }) += 1;
    }
    assert!(equal > 100 && different > 100, "{equal} {different}");
}
