//! What several targets check, beside the invariants of the crates' own tests.

use crate::check_invariants::check_listing;
use crate::invariants::{
    ENGLISH, check_all, check_diagnostics, check_exports, check_tokens, check_trace, exported,
};
use fastrand::Rng;
use lexer_core::format::Format;
use lexer_core::table::{self, Filter, Table};
use lexer_core::{Dialect, DialectError, Lexed};
use lexer_edit::{Origin, Span};

pub fn check_text(dialect: &Dialect, source: &str, dice: &mut Rng) {
    let lexed = dialect.tokenize(source);
    check_diagnostics(&lexed, source);
    let token = dice.usize(..lexed.tokens_with_trivia().len());
    // The slower a check, the rarer. Drawing an automaton takes as long as a hundred scans.
    match dice.u8(..64) {
        0 => check_all(dialect, source),
        1..6 => check_exports(&lexed),
        6..16 => check_table(&lexed, lexed.token(token).text()),
        16..32 => {
            check_trace(&lexed, token);
            lexer_explain::explain(&lexed, token, &ENGLISH);
        }
        _ => check_tokens(&lexed, source),
    }
}

/// Asks for all that the page shows of a text.
fn check_table(lexed: &Lexed, query: &str) {
    let rows = Table::new(lexed, Filter { trivia: true, category: None, query });
    for index in 0..rows.row_count() {
        assert_eq!(rows.index_of(rows.row(index).token), Some(index));
    }
    for (index, token) in lexed.tokens_with_trivia().enumerate() {
        std::hint::black_box((token.value(), table::problem_of(lexed, index)));
        assert!(table::token_at_caret(lexed, token.span().start) < lexed.tokens_with_trivia().len());
    }
}

/// For a dialect that was just compiled, from any notation.
pub fn check_dialect(dialect: &Dialect, source: &str, dice: &mut Rng) {
    check_text(dialect, source, dice);
    match dice.u8(..16) {
        0 | 1 => {
            let stored = Dialect::from_bytes(&dialect.to_bytes()).expect("its tables can be read back");
            let listing = |dialect: &Dialect| exported(&dialect.tokenize(source), Format::Json, true);
            assert_eq!(listing(&stored), listing(dialect));
        }
        2 | 3 => drop(lexer_explain::reference(dialect, &ENGLISH)),
        4 => {
            check_listing(dialect, source, &exported(&dialect.tokenize(source), Format::Course, false), None)
        }
        _ => {}
    }
}

pub fn check_mistake(mistake: &DialectError, file: &str) {
    assert!(file.get(mistake.span()).is_some(), "{mistake:?} is not placed in the file");
    let words = mistake.message(&ENGLISH) + &mistake.help(&ENGLISH).unwrap_or_default();
    assert!(!words.contains(char::is_control), "{words:?}");
}

/// The editor throws on a span that is turned round or leaves the file.
pub fn check_spans(spans: impl IntoIterator<Item = Span>, file: &str) {
    let length = file.encode_utf16().count() as u32;
    spans.into_iter().for_each(|span| assert!(span.start <= span.end && span.end <= length, "{span:?}"));
}

pub fn check_origins(origins: Vec<Origin>, file: &str) {
    let span = |origin| if let Origin::Written { span } = origin { Some(span) } else { None };
    check_spans(origins.into_iter().filter_map(span), file);
}
