//! The time to check a student's listing in each notation, beside the time to scan and print its source, and
//! how that time grows.

use lexer_check::{CheckOptions, Verdict, check};
use lexer_core::format::{Export, Format};
use lexer_core::{Catalogue, Category, Dialect, Language, Lexed, Position, Token};
use lexlab_bench::texts::PMF0;
use lexlab_bench::timing::{best_of, seconds};

const TOKENS: usize = 100_000;

type Print = fn(&Lexed, &Catalogue) -> String;

fn lines(lexed: &Lexed, line: impl Fn(usize, Token, Position) -> String) -> String {
    let tokens = lexed.placed_tokens(false).filter(|(token, ..)| token.category() != Category::Eof);
    tokens.enumerate().map(|(number, (token, start, _))| line(number, token, start)).collect()
}

fn export(lexed: &Lexed, catalogue: &Catalogue, format: Format) -> String {
    let mut listing = String::new();
    let export = Export { lexed, catalogue, trivia: false, file: "a", encoding: "utf-8", part: None };
    export.write(format, &mut listing).unwrap();
    listing
}

/// Names that say nothing of their kinds.
fn numbered(kind: &str) -> String {
    format!("K{}", kind.bytes().fold(0u32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into())))
}

fn unless(is_left_out: bool, line: String) -> String {
    if is_left_out { String::new() } else { line }
}

const RIGHT: [(&str, Print); 9] = [
    ("`{kind} {text}`", |lexed, _| {
        lines(lexed, |_, token, _| format!("{} {}\n", token.kind(), token.text()))
    }),
    ("Kinds alone", |lexed, _| lines(lexed, |_, token, _| format!("{}\n", token.kind()))),
    ("Kinds alone, with names that say nothing", |lexed, _| {
        lines(lexed, |_, token, _| numbered(token.kind()) + "\n")
    }),
    ("Texts alone", |lexed, _| lines(lexed, |_, token, _| format!("{}\n", token.text()))),
    ("All on one line", |lexed, _| {
        lines(lexed, |_, token, _| format!("({}, {}) ", token.kind(), token.text()))
    }),
    ("Named fields with places", |lexed, _| {
        lines(lexed, |_, token, at| {
            format!(
                "Token(type={}, lexeme={:?}, line={}, col={})\n",
                token.kind(),
                token.text(),
                at.line,
                at.column
            )
        })
    }),
    ("The course's listing", |lexed, catalogue| export(lexed, catalogue, Format::Course)),
    ("CSV", |lexed, catalogue| export(lexed, catalogue, Format::Csv)),
    ("JSON", |lexed, catalogue| export(lexed, catalogue, Format::Json)),
];

const WRONG: [(&str, Print); 5] = [
    ("Every hundredth token is missing", |lexed, _| {
        lines(lexed, |number, token, _| {
            unless(number % 100 == 0, format!("{} {}\n", token.kind(), token.text()))
        })
    }),
    ("Kinds alone, every tenth missing", |lexed, _| {
        lines(lexed, |number, token, _| unless(number % 10 == 0, format!("{}\n", token.kind())))
    }),
    ("Kinds alone, in reverse", |lexed, _| {
        lines(lexed, |_, token, _| format!("\n{}", token.kind())).lines().rev().collect::<Vec<_>>().join("\n")
    }),
    ("The line never advances", |lexed, _| {
        lines(lexed, |_, token, at| format!("1:{} {} {}\n", at.column, token.kind(), token.text()))
    }),
    ("No text matches", |lexed, _| lines(lexed, |number, _, _| format!("WORD zz{number}\n"))),
];

fn main() {
    let (dialect, catalogue) = (Dialect::builtin("pmf0").unwrap(), Catalogue::new(Language::English));
    let programs = PMF0.bytes(100 * TOKENS);
    let sources = [TOKENS, 10 * TOKENS]
        .map(|count| &programs[..dialect.tokenize(&programs).tokens().nth(count).unwrap().span().start]);
    let options = CheckOptions { max_differences: Some(100), ..CheckOptions::default() };
    println!("| Listing | ms | Against scanning and printing it | Ten times the tokens |\n|---|--:|--:|--:|");
    for (number, (title, print)) in RIGHT.iter().chain(&WRONG).enumerate() {
        let [[time, printing], [long_time, _]] = sources.map(|source| {
            let lexed = dialect.tokenize(source);
            let listing = print(&lexed, &catalogue);
            let compare = || {
                assert_eq!(
                    check(&lexed, &listing, &options, &catalogue).verdict == Verdict::Agrees,
                    number < RIGHT.len(),
                    "{title}"
                )
            };
            best_of(2, || [seconds(compare), seconds(|| print(&dialect.tokenize(source), &catalogue))])
        });
        println!("| {title} | {:.0} | {:.0}x | {:.1}x |", time * 1e3, time / printing, long_time / time);
    }
}
