//! The command line, whose path is the argument: its speed beside a flex scanner, and its peak memory.

use lexlab_bench::c_peers::{build, output_of, scratch};
use lexlab_bench::texts::{FLEX_FILE, SAMPLES, Sample, is_layout};
use lexlab_bench::timing::{best_of, seconds};
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

const FORMATS: [&str; 3] = ["course", "json", "table"];
const ERRORS_BYTES: usize = 24_000_000;

fn tokens(dialect: &str, format: &str, file: &Path) -> Command {
    let mut command = Command::new(env::args_os().nth(1).expect("usage: command LEXLAB"));
    command.args(["tokens", "--dialect", dialect, "--format", format]).arg(file);
    command
}

/// From its start to its exit, with what it prints thrown away.
fn time(command: &mut Command) -> f64 {
    seconds(|| command.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap())
}

fn check_agreement(ours: &str, theirs: &str) {
    let is_compared = |line: &&str| line.contains('\t') && !is_layout(line.split('\t').next().unwrap());
    let (mut ours, theirs) = (ours.lines().filter(is_compared), theirs.lines().filter(is_compared));
    ours.next_back().expect("we print the end token too");
    assert!(ours.eq(theirs), "the listings differ");
}

fn speed(sample: &Sample) {
    let file = scratch("text");
    fs::write(&file, sample.bytes(6_000_000)).unwrap();
    let mut flex = Command::new(build("flex -8 -Cfa", "print.l", sample.dialect));
    let ours = |format| tokens(sample.argument(), format, &file);
    let outputs = FORMATS.map(|format| output_of(&mut ours(format)));
    check_agreement(&outputs[0], &output_of(flex.arg(&file)));

    let round = || {
        let [course, json, table] = FORMATS.map(|format| time(&mut ours(format)));
        [course, json, table, time(&mut flex)]
    };
    let times = best_of(15, round);
    let [course, json, table] = [0, 1, 2].map(|format| outputs[format].len() as f64 / times[format] / 1e6);
    let [our_time, .., flex_time] = times.map(|seconds| seconds * 1e3);
    println!(
        "| {} | {our_time:.0} | {flex_time:.0} | {:.1}x | {course:.0} | {json:.0} ({:.1}x) | {table:.0} ({:.1}x) |",
        sample.title,
        flex_time / our_time,
        json / course,
        table / course,
    );
}

fn memory(title: &str, dialect: &str, piece: &str) {
    let (file, report) = (scratch("text"), scratch("peak"));
    fs::write(&file, piece.repeat(ERRORS_BYTES / piece.len())).unwrap();
    let cells = FORMATS.map(|format| {
        let measured = tokens(dialect, format, &file);
        let mut command = Command::new("time");
        command.args(["--quiet", "--format", "%x %M", "--output"]).arg(&report);
        let seconds = time(command.arg(measured.get_program()).args(measured.get_args()));
        let report = fs::read_to_string(&report).unwrap();
        let kibibytes = report.trim().strip_prefix("1 ").expect("the exit status tells of lexical errors");
        format!("{:.1} ({seconds:.1} s)", kibibytes.parse::<f64>().unwrap() * 1024. / ERRORS_BYTES as f64)
    });
    println!("| {title} | {} |", cells.join(" | "));
}

fn main() {
    println!("| 6 MB of | `course`, ms | flex, ms | Ratio | `course`, MB/s | `json`, MB/s | `table`, MB/s |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    SAMPLES.iter().for_each(speed);
    println!("\n| Bytes a byte, for 24 MB of | `course` | `json` | `table` |");
    println!("|---|--:|--:|--:|");
    memory("Errors, most with a fix", "pmf0", "@ “a” – × ");
    memory("An error in every other byte", "pmf0", "@ ");
    memory("The same, with indentation", "chocopy", "@ ");
    memory("An error in every byte, to a flex file", FLEX_FILE, "@");
}
