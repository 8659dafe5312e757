//! The native scan beside `logos`, re2c and flex.

use lexer_core::{Category, Dialect};
use lexlab_bench::c_peers::{build, output_of, rules_of, scratch};
use lexlab_bench::texts::{CHOCOPY, CPY, GLOSSA, IMPORTED, PMF0, Sample, is_layout};
use lexlab_bench::timing::{best_of, seconds};
use logos::Logos;
use std::ops::Range;
use std::path::Path;
use std::process::Command;

/// The peers take turns, and a turn has as many rounds as in `peers/scan.h`.
const TURNS: usize = 20;
const ROUNDS: usize = 10;
/// re2c counts with the faster of its bit vectors and its computed jumps.
const C_PEERS: [(&str, &str); 3] =
    [("re2c -b", "scan.re"), ("re2c -g", "scan.re"), ("flex -8 -Cfa", "scan.l")];

trait Peer: for<'a> Logos<'a, Source = str, Extras = (), Error = ()> + Copy {
    fn kind(self) -> &'static str;
}

include!(concat!(env!("OUT_DIR"), "/peers.rs"));

type Token = (String, Range<usize>);

/// The peers skip trivia, which we keep, and are given room for their tokens, which we are not.
fn scan_with_logos<P: Peer>(text: &str, tokens: usize) -> (Vec<P>, Vec<Range<u32>>) {
    let (mut kinds, mut spans) = (Vec::with_capacity(tokens), Vec::with_capacity(tokens));
    for (kind, span) in P::lexer(text).spanned() {
        kinds.push(kind.expect("the text has no errors"));
        spans.push(span.start as u32..span.end as u32);
    }
    (kinds, spans)
}

fn tokens_of_c_peer(program: &Path, file: &Path, dialect: &str) -> Vec<Token> {
    let rules = rules_of(dialect);
    let token = |line: &str| {
        let numbers: Vec<usize> = line.split(' ').map(|number| number.parse().unwrap()).collect();
        (rules[numbers[0]].kind.clone(), numbers[1]..numbers[2])
    };
    output_of(Command::new(program).arg(file).arg("tokens")).lines().map(token).collect()
}

fn check_agreement(dialect: &Dialect, text: &str, theirs: Vec<Token>) {
    let lexed = dialect.tokenize(text);
    let ours = lexed.tokens().filter(|token| token.category() != Category::Eof && !is_layout(token.kind()));
    let mut theirs = theirs.into_iter().filter(|(kind, _)| !is_layout(kind));
    for token in ours {
        assert_eq!(Some((token.kind().to_owned(), token.span())), theirs.next());
    }
    assert_eq!(theirs.next(), None);
}

fn race<P: Peer>(sample: &Sample) {
    let (dialect, text, file) = (sample.load(), sample.bytes(1_000_000), scratch("text"));
    std::fs::write(&file, &text).unwrap();
    let programs = C_PEERS.map(|(generator, frame)| build(generator, frame, sample.dialect));
    for program in &programs {
        check_agreement(&dialect, &text, tokens_of_c_peer(program, &file, sample.dialect));
    }
    let tokens: Vec<Token> =
        P::lexer(&text).spanned().map(|(kind, span)| (kind.unwrap().kind().to_owned(), span)).collect();
    let count = tokens.len();
    check_agreement(&dialect, &text, tokens);

    let turn = || {
        let [scan] = best_of(ROUNDS, || [seconds(|| dialect.scanner().scan(&text))]);
        let [whole] = best_of(ROUNDS, || [seconds(|| dialect.tokenize(&text))]);
        let [logos] = best_of(ROUNDS, || [seconds(|| scan_with_logos::<P>(&text, count))]);
        let [vectors, jumps, flex]: [f64; 3] = programs
            .each_ref()
            .map(|program| output_of(Command::new(program).arg(&file)).trim().parse().unwrap());
        [scan, logos, vectors.min(jumps), flex, whole]
    };
    let [scan, logos, re2c, flex, whole] =
        best_of(TURNS, turn).map(|seconds| text.len() as f64 / seconds / 1e6);
    let ratio = scan / logos.max(re2c).max(flex);
    println!(
        "| {} | {scan:.0} | {logos:.0} | {re2c:.0} | {flex:.0} | {ratio:.1}x | {whole:.0} |",
        sample.title
    );
}

fn main() {
    // Once so large a block is freed, glibc reuses smaller ones. So we write to warm memory, as the peers do.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(30 << 20)));
    println!(
        "| MB/s | Scan | `logos` | re2c | `flex -Cfa` | To the fastest | With diagnostics and positions |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|");
    race::<Pmf0>(&PMF0);
    race::<Cpy>(&CPY);
    race::<Glossa>(&GLOSSA);
    race::<ChocoPy>(&CHOCOPY);
    race::<Pmf0>(&IMPORTED);
}
