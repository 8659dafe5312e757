//! Any text is a listing that can be checked.

use crate::invariants::check_listing;
use crate::support::{DIALECTS, ENGLISH, builtin, runs};
use fastrand::Rng;
use lexer_check::{CheckOptions, Verdict, check};
use lexer_core::format::{Export, Format};

const PIECES: &[&str] = &[
    "\n",
    "\n",
    "\n",
    " ",
    " ",
    "\t",
    "ID",
    "if",
    "x",
    "é",
    "1",
    "23",
    "<",
    ">",
    "=",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ",",
    ":",
    "|",
    "'",
    "\"",
    "\\",
    "/*",
    "*/",
    "//",
    "@",
    "#",
    "error",
    "line",
    "kind,text\n",
    "{\"type\":",
    "\"x\"}",
    "{text}",
    "{kind}",
    "{_}",
    "{more}",
    "\r",
];

fn text(random: &mut Rng, pieces: usize) -> String {
    (0..random.usize(..pieces)).map(|_| PIECES[random.usize(..PIECES.len())]).collect()
}

#[test]
fn any_listing_gives_a_sound_report() {
    for seed in 0..runs(1500) {
        let random = &mut Rng::with_seed(seed);
        let (source, listing) = (text(random, 30), text(random, 50));
        let template = (random.u8(..5) == 0).then(|| text(random, 5) + "{text}" + &text(random, 3));
        let dialect = &DIALECTS[random.usize(..DIALECTS.len())];
        let run = std::panic::catch_unwind(|| check_listing(dialect, &source, &listing, template.as_deref()));
        assert!(run.is_ok(), "{} {source:?} {listing:?} {template:?}", dialect.id());
    }
}

#[test]
fn a_csv_that_is_guarded_against_formulas_is_read_back() {
    for seed in 0..runs(256) {
        let random = &mut Rng::with_seed(seed);
        let body: String = (0..random.usize(..=12))
            .filter_map(|_| random.choice(b"';,\n =+a-"))
            .map(|&c| char::from(c))
            .collect();
        let source = format!("x = \"{body}\";");
        let (lexed, mut listing) = (builtin("cpy").tokenize(&source), String::new());
        let export = Export {
            lexed: &lexed,
            catalogue: &ENGLISH,
            trivia: false,
            file: "a",
            encoding: "utf-8",
            part: None,
        };
        export.write(Format::Csv, &mut listing).unwrap();
        assert_eq!(
            check(&lexed, &listing, &CheckOptions::default(), &ENGLISH).verdict,
            Verdict::Agrees,
            "{listing}"
        );
    }
}
