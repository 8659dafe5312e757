//! What a tool refuses is refused at its line, and what it accepts loads.
//!
//! A line of a table in `verdicts/` is a verdict, spaces, and a file in which `⏎` is LF and `␍` is CR:
//!
//! | Verdict | The tool | We |
//! |---|---|---|
//! | `ok` | accepts it | load it |
//! | `3` | refuses it at line 3 | do the same |
//! | `3/5` | refuses it at line 5, or without a line for 0 | refuse it at line 3, where the mistake is |
//! | `ok/3` | refuses it at line 3 | load it, for the reason in the comment above |
//! | `3/ok` | accepts it | refuse it at line 3, for the reason in the comment above |

use crate::real::{Case, Tool, Verdict};

fn our_verdict(tool: Tool, file: &str) -> String {
    match lexer_import::import(file, None) {
        Ok(imported) if imported.dialect.id() == tool.id() => "ok".to_owned(),
        Ok(imported) => format!("taken for {}", imported.dialect.id()),
        Err(error) => (file[..error.span().start].matches('\n').count() + 1).to_string(),
    }
}

fn check(tool: Tool, table: &str) {
    let rows = table.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let rows = Vec::from_iter(rows.map(|row| row.split_once(' ').unwrap()));
    let file = |written: &str| written.trim_start().replace('⏎', "\n").replace('␍', "\r");
    let cases = Vec::from_iter(rows.iter().map(|(_, written)| Case { file: file(written), inputs: vec![] }));
    let mut wrong = vec![];
    for (((expected, written), case), real) in rows.iter().zip(&cases).zip(tool.run(&cases)) {
        let real = match real {
            Verdict::Accepted(_) => "ok".to_owned(),
            Verdict::Refused(line) => line.to_string(),
        };
        let ours = our_verdict(tool, &case.file);
        let found = if ours == real { real } else { format!("{ours}/{real}") };
        if found != *expected {
            wrong.push(format!("{found} and not {expected}: {}", written.trim_start()));
        }
    }
    println!("{tool:?}: {} verdicts", rows.len());
    assert!(rows.len() > 50 && wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn flex() {
    check(Tool::Flex, include_str!("verdicts/flex.txt"));
}

#[test]
fn jflex() {
    check(Tool::Jflex, include_str!("verdicts/jflex.txt"));
}

#[test]
fn antlr() {
    check(Tool::Antlr, include_str!("verdicts/antlr.txt"));
}
