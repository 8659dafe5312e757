//! Each small letter's capital, in a tenth of the download of the standard library's tables.

/// `count` letters, `step` apart, whose capitals are as far apart.
struct Run {
    small: u32,
    capital: u32,
    step: u32,
    count: u32,
}

fn only(mut chars: impl Iterator<Item = char>) -> Option<char> {
    chars.next().filter(|_| chars.next().is_none())
}

/// `ſ` and `ı` have none, since `S` and `I` do not lead back to them.
fn capital_of(c: char) -> Option<char> {
    only(c.to_uppercase())
        .filter(|&capital| capital != c && (c == 'ς' || only(capital.to_lowercase()) == Some(c)))
}

/// A Rust array, which `lexer-core/src/text/case.rs` includes.
pub fn table() -> String {
    let mut runs: Vec<Run> = vec![];
    for (small, capital) in ('\0'..=char::MAX).filter_map(|c| Some((c as u32, capital_of(c)? as u32))) {
        if let Some(run) = runs.last_mut() {
            // Capitals are in a block of their own, or alternate with their small letters.
            let step = if run.count == 1 { (small - run.small).min(2) } else { run.step };
            if (small, capital) == (run.small + step * run.count, run.capital + step * run.count) {
                (run.step, run.count) = (step, run.count + 1);
                continue;
            }
        }
        runs.push(Run { small, capital, step: 1, count: 1 });
    }
    let line = |Run { small, capital, step, count }: &Run| {
        format!("    Run {{ small: {small:#x}, capital: {capital:#x}, step: {step}, count: {count} }},\n")
    };
    format!("[\n{}]\n", runs.iter().map(line).collect::<String>())
}
