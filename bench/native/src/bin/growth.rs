//! Memory, and how cost grows with the text. Apart from `speed`, because counting allocations slows them.

use lexer_core::Dialect;
use lexlab_bench::texts::{CHOCOPY, IMPORTED, PMF0, SAMPLES};
use lexlab_bench::timing::{best_of, seconds};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

fn bytes_per_token() {
    println!("| Text | Bytes a token, trivia counted | Bytes a token, trivia not counted |");
    println!("|---|--:|--:|");
    for sample in SAMPLES {
        let (dialect, text) = (sample.load(), sample.bytes(1_000_000));
        let before = HEAP.current_usage();
        let lexed = dialect.tokenize(&text);
        let kept = (HEAP.current_usage() - before) as f64;
        let [all, solid] =
            [lexed.tokens_with_trivia().len(), lexed.tokens().count()].map(|n| kept / n as f64);
        println!("| {} | {all:.1} | {solid:.1} |", sample.title);
    }
}

/// Tokenises, and asks for every value and for the place and the fix of every diagnostic.
fn read_everything(dialect: &Dialect, text: &str) -> usize {
    let lexed = dialect.tokenize(text);
    let values: usize = lexed.tokens().filter_map(|token| token.value()).map(|value| value.len()).sum();
    let columns = lexed.diagnostics().map(|found| lexed.position(found.span().start).column as usize);
    values + columns.sum::<usize>() + lexed.diagnostics().filter_map(|found| found.fix()).count()
}

fn scaling_row(title: &str, dialect: &Dialect, text_of: impl Fn(usize) -> String) {
    let texts = [text_of(400_000), text_of(4_000_000)];
    let [short_time, long_time] =
        best_of(7, || texts.each_ref().map(|text| seconds(|| read_everything(dialect, text))));
    let [short_peak, long_peak] = texts.each_ref().map(|text| {
        HEAP.reset_peak_usage();
        let before = HEAP.current_usage();
        read_everything(dialect, text);
        (HEAP.peak_usage() - before) as f64
    });
    let (time, memory) = (long_time / short_time, long_peak / short_peak);
    println!("| {title} | {time:.1}x | {memory:.1}x | {:.0} | {:.0} |", long_time * 1e3, long_peak / 1e6);
}

fn scaling() {
    println!("| From 0.4 to 4 MB of | Time | Peak memory | At 4 MB, ms | At 4 MB, MB |");
    println!("|---|--:|--:|--:|--:|");
    let pmf0 = Dialect::builtin("pmf0").unwrap();
    let repeated = |piece: &'static str| move |bytes: usize| piece.repeat(bytes / piece.len());
    scaling_row("Programs", &pmf0, |bytes| PMF0.bytes(bytes));
    scaling_row("Programs with indentation", &CHOCOPY.load(), |bytes| CHOCOPY.bytes(bytes));
    scaling_row("Programs, by a flex file", &IMPORTED.load(), |bytes| IMPORTED.bytes(bytes));
    scaling_row("One line", &pmf0, |bytes| PMF0.bytes(bytes).replace("//", ";").replace('\n', " "));
    scaling_row("One decimal number", &pmf0, repeated("1234567890"));
    scaling_row("One hexadecimal number", &pmf0, |bytes| format!("0x{}", repeated("12aE")(bytes)));
    scaling_row("Errors, most with a fix", &pmf0, repeated("@ “a” – × "));
    scaling_row("Warnings", &pmf0, repeated(".5 1e9 "));
    let rule = |kind, pattern| {
        format!("[[rule]]\nkind = '{kind}'\ncategory = 'identifier'\npattern = '{pattern}'\n")
    };
    let backs_up =
        Dialect::from_toml(&format!("format = 1\nid = 'ab'\n{}{}", rule("A", "a"), rule("B", "a*b")));
    scaling_row("`a`, with the rules `a` and `a*b`", &backs_up.unwrap(), repeated("a"));
}

fn main() {
    bytes_per_token();
    println!();
    scaling();
}
