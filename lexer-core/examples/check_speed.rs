//! Times the check of 100,000 tokens: `cargo run --release -p lexer-core --example check_speed`.

use lexer_core::internal::{Builtin, CheckOptions, check};
use lexer_core::{Catalogue, Category, Dialect, Language};
use std::time::Instant;

const TOKENS: usize = 100_000;

fn main() {
    let (dialect, catalogue) = (Dialect::builtin("pmf0").unwrap(), Catalogue::new(Language::English));
    let example = dialect.tokenize(Builtin::find("pmf0").unwrap().examples[1].1);
    let mut source = String::new();
    // Each copy of the example has names of its own.
    for copy in 0..TOKENS.div_ceil(example.tokens().count() - 1) {
        for token in example.tokens_with_trivia() {
            source += token.text();
            source.extend((token.category() == Category::Identifier).then(|| copy.to_string()));
        }
    }
    let lexed = dialect.tokenize(&source);
    let rows: Vec<_> =
        lexed.placed_tokens(false).map(|(token, at, _)| (token.kind(), token.text(), at)).collect();
    let line =
        |at: usize| format!("{} '{}' {}:{}\n", rows[at].0, rows[at].1, rows[at].2.line, rows[at].2.column);
    let scrambled = |at: usize| at * at % 7919 * 11 % rows.len();
    let listings: [(&str, &dyn Fn(usize) -> String); 7] = [
        ("all right", &line),
        ("every tenth token missing", &|at| if at % 10 == 0 { String::new() } else { line(at) }),
        ("no text matches", &|at| format!("WORD 'other{at}'\n")),
        ("scrambled", &|at| line(scrambled(at))),
        ("no line can be read", &|at| format!("?? this is {at} ({})\n", "no token ".repeat(at % 4))),
        ("kinds alone, all right", &|at| format!("{}\n", rows[at].0)),
        ("kinds alone, scrambled", &|at| format!("{}\n", rows[scrambled(at)].0)),
    ];
    let options = CheckOptions { max_differences: Some(100), ..CheckOptions::default() };
    println!("{} tokens, best of 3", rows.len());
    for (name, print) in listings {
        let listing: String = (0..rows.len()).map(print).collect();
        let timed = |_| {
            let start = Instant::now();
            let differences = check(&lexed, &listing, &options, &catalogue).difference_count;
            (start.elapsed(), differences)
        };
        let (time, differences) = (0..3).map(timed).min().unwrap();
        println!("{name:<28}{:>6} ms{differences:>8} differences", time.as_millis());
    }
}
