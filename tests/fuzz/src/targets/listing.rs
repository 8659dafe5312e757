//! A dialect's id, a source, its listing, and the templates to read that with.

use crate::check_invariants::check_listing;
use crate::invariants::{DIALECTS, exported};
use crate::mutate::Material;
use crate::programs::{dialect_named, programs};
use crate::repository::{literals, words};
use crate::target::{Target, dice_for, joined, parts};
use lexer_core::Lexed;
use lexer_core::format::Format;

const FORMATS: [Format; 5] = [Format::Course, Format::Csv, Format::Json, Format::Markdown, Format::Tabs];
/// Each prints a token by its first line.
const LAYOUTS: [&str; 8] = [
    "{kind}",
    "{line}:{column} {kind} {text}\n{error}Error on line {line}: {message}\n{ignore}Total: {number}",
    "<{kind}, {text}> {more}",
    "{text} line {line} cols {column}-{lastColumn} is {kind} (value = {value})",
    "Token(type={category}, text='{text}', pos={offset})",
    "{number}. {kind}\\n  text: \"{text}\"",
    "| {text} | {kind} | {endLine} |\n{ignore}{source}",
    "{table}{kind},{text},{line}",
];

/// Each program is listed in one format and in one layout, which is given or has to be proposed.
pub fn target() -> Target {
    let (programs, mut seeds) = (programs(), vec![]);
    for (number, program) in programs.iter().enumerate() {
        let (lexed, layout) = (program.dialect.tokenize(program.text), LAYOUTS[number % LAYOUTS.len()]);
        let seed = |listing: &str, layout| joined(&[program.dialect.id(), program.text, listing, layout]);
        seeds.extend([
            seed(&exported(&lexed, FORMATS[number % FORMATS.len()], false), ""),
            seed(&printed(&lexed, layout), layout),
            seed(&printed(&lexed, layout), ""),
        ]);
    }
    for same in programs.chunk_by(|a, b| a.dialect.id() == b.dialect.id()) {
        seeds.extend(LAYOUTS.map(|layout| joined(&[same[0].dialect.id(), same[0].text, "", layout])));
    }
    Target::of_text(seeds, Material::new(literals("lexer-check/tests"), words("lexer-check/src")), check)
}

fn check(input: &[u8]) {
    let ([name, source, listing, layout], dice) = (parts(input), &mut dice_for(input));
    let dialect = dialect_named(&name);
    if !listing.is_empty() {
        return check_listing(dialect, &source, &listing, Some(&layout));
    }
    // No mutation changes a source and its listing alike, so one that is missing is printed now. Another dialect
    // stands for a lexer with mistakes.
    let lexer = if dice.bool() { dialect } else { dice.choice(DIALECTS.iter()).unwrap() };
    let listing = printed(&lexer.tokenize(&source), &layout);
    check_listing(dialect, &source, &listing, (dice.u8(..4) == 0).then_some(&layout));
}

/// As a lexer would print its tokens, up to the size of a long listing.
fn printed(lexed: &Lexed, layout: &str) -> String {
    const MAX_BYTES: usize = 30_000;
    let template =
        layout.lines().next().unwrap_or_default().replace("{table}", "").replace("\\n", "\n") + "\n";
    let mut listing = String::new();
    for (number, (token, start, end)) in lexed.placed_tokens(false).enumerate() {
        let fields = [
            ("{more}\n", String::new()),
            ("{number}", (number + 1).to_string()),
            ("{kind}", token.kind().to_owned()),
            ("{category}", token.category().name().to_owned()),
            ("{line}", start.line.to_string()),
            ("{endLine}", end.line.to_string()),
            ("{column}", start.column.to_string()),
            ("{lastColumn}", (end.column - 1).to_string()),
            ("{offset}", start.utf16.to_string()),
            ("{value}", token.value().unwrap_or_default()),
            ("{text}", token.text().to_owned()),
        ];
        listing += &fields.iter().fold(template.clone(), |line, (field, text)| line.replace(field, text));
        if listing.len() > MAX_BYTES {
            break;
        }
    }
    listing
}
