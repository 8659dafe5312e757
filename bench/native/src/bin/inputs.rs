//! Writes the rules and texts of the browser benchmarks into the folder given.

use lexlab_bench::c_peers::RULES_JSON;
use lexlab_bench::texts::SAMPLES;
use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    let folder = PathBuf::from(env::args_os().nth(1).expect("usage: inputs FOLDER"));
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("rules.json"), RULES_JSON)?;
    for sample in SAMPLES {
        let write =
            |size: &str, text: String| fs::write(folder.join(format!("{}-{size}.txt", sample.dialect)), text);
        write("megabyte", sample.bytes(1_000_000))?;
        write("nearly-a-megabyte", sample.bytes(900_000))?;
        for lines in [100, 10_000, 100_000] {
            write(&lines.to_string(), sample.lines(lines))?;
        }
    }
    Ok(())
}
