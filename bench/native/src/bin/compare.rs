//! The time to check a student's listing of 100,000 tokens.

use lexer_core::internal::{CheckOptions, check};
use lexer_core::{Catalogue, Category, Dialect, Language};
use lexlab_bench::texts::PMF0;
use lexlab_bench::timing::{best_of, seconds};

const TOKENS: usize = 100_000;

fn main() {
    let (dialect, catalogue) = (Dialect::builtin("pmf0").unwrap(), Catalogue::new(Language::English));
    let programs = PMF0.bytes(10 * TOKENS);
    let end = dialect.tokenize(&programs).tokens().nth(TOKENS).unwrap().span().start;
    let (source, sequel) = programs.split_at(end);
    let lexed = dialect.tokenize(source);
    let lines_of = |text: &str| -> Vec<String> {
        let lexed = dialect.tokenize(text);
        let tokens = lexed.tokens().filter(|token| token.category() != Category::Eof).take(TOKENS);
        tokens.map(|token| format!("{} {}\n", token.kind(), token.text())).collect()
    };
    let right = lines_of(source);
    let gapped = right.chunks(100).flat_map(|hundred| &hundred[1..]).cloned().collect();
    let listings: [(&str, String); 4] = [
        ("Everything matches", right.concat()),
        ("Every hundredth token is missing", gapped),
        ("It is of another program", lines_of(sequel).concat()),
        ("Nothing matches", (0..TOKENS).map(|number| format!("WORD zz{number}\n")).collect()),
    ];
    println!("| Listing | Differences | ms |\n|---|--:|--:|");
    for (title, listing) in &listings {
        let compare = || check(&lexed, listing, &CheckOptions::default(), &catalogue);
        let report = compare();
        assert_eq!(report.equal, *listing == listings[0].1, "{title}");
        let [time] = best_of(3, || [seconds(compare)]);
        println!("| {title} | {} | {:.0} |", report.difference_count, time * 1e3);
    }
}
