//! The native scan beside `logos`.

use lexer_core::{Category, Dialect};
use lexlab_bench::texts::{CPY, GLOSSA, PMF0, Sample};
use lexlab_bench::timing::{best_of, seconds};
use logos::Logos;
use std::ops::Range;

trait Peer: for<'a> Logos<'a, Source = str, Extras = (), Error = ()> + Copy {
    fn kind(self) -> &'static str;
}

include!(concat!(env!("OUT_DIR"), "/peers.rs"));

/// `logos` skips trivia, which we keep, and is told the number of tokens, which we are not.
fn scan_with_logos<P: Peer>(text: &str, tokens: usize) -> (Vec<P>, Vec<Range<u32>>) {
    let (mut kinds, mut spans) = (Vec::with_capacity(tokens), Vec::with_capacity(tokens));
    for (kind, span) in P::lexer(text).spanned() {
        kinds.push(kind.expect("the text has no errors"));
        spans.push(span.start as u32..span.end as u32);
    }
    (kinds, spans)
}

/// Returns the number of tokens.
fn check_agreement<P: Peer>(dialect: &Dialect, text: &str) -> usize {
    let lexed = dialect.tokenize(text);
    let ours: Vec<_> = lexed.tokens().filter(|token| token.category() != Category::Eof).collect();
    let (kinds, spans) = scan_with_logos::<P>(text, 0);
    for ((token, kind), span) in ours.iter().zip(&kinds).zip(spans) {
        assert_eq!((token.kind(), token.span()), (kind.kind(), span.start as usize..span.end as usize));
    }
    assert_eq!(ours.len(), kinds.len());
    ours.len()
}

fn race<P: Peer>(sample: &Sample) {
    let (dialect, text) = (Dialect::builtin(sample.dialect).unwrap(), sample.bytes(1_000_000));
    let tokens = check_agreement::<P>(&dialect, &text);
    let round = || {
        [
            seconds(|| dialect.scanner().scan(&text)),
            seconds(|| scan_with_logos::<P>(&text, tokens)),
            seconds(|| dialect.tokenize(&text)),
        ]
    };
    let [scan, logos, whole] = best_of(200, round).map(|seconds| text.len() as f64 / seconds / 1e6);
    println!("| {} | {scan:.0} | {logos:.0} | {:.2}x | {whole:.0} |", sample.title, scan / logos);
}

fn main() {
    println!("| Text | Scan, MB/s | `logos`, MB/s | Ratio | With diagnostics and positions, MB/s |");
    println!("|---|--:|--:|--:|--:|");
    race::<Pmf0>(&PMF0);
    race::<Cpy>(&CPY);
    race::<Glossa>(&GLOSSA);
}
