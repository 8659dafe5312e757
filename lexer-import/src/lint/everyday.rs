//! Texts that every scanner meets: a Windows line break, a stray character and a subtraction.

use super::scanner::{Piece, Scanner};
use crate::tool::Tool;
use lexer_core::{Category, DialectError, msg};

/// Characters that few languages use, the most readable first.
const STRAYS: [&str; 8] = ["@", "$", "`", "~", "?", "#", "§", "\u{7}"];

pub fn carriage_returns(scanner: &Scanner) -> Vec<DialectError> {
    let seen = |text| {
        Some(Vec::from_iter(scanner.pieces(text)?.into_iter().filter(|piece| !piece.output.is_skipped())))
    };
    let finding = || {
        let (unix, windows) = (seen("\n")?, seen("\r\n")?);
        let is_worse = windows.len() > unix.len() && !unix.iter().any(|piece| piece.output.is_error());
        let rule = windows.first().filter(|_| is_worse)?.rule;
        Some(scanner.finding(rule, "\r\n", msg!("usual.return"), msg!("usual.return-help")))
    };
    Vec::from_iter(finding())
}

pub fn stray_characters(scanner: &Scanner) -> Vec<DialectError> {
    let (unmatched, tool) = (scanner.dialect.machine().unmatched, scanner.file.tool);
    let last_resort = scanner.whole(STRAYS[STRAYS.len() - 1]).filter(|piece| piece.output.is_skipped());
    let finding = STRAYS.into_iter().find_map(|stray| {
        let Piece { rule, .. } = *scanner.pieces(stray)?.first()?;
        let key = match () {
            _ if rule == unmatched && scanner.file.echoes => "usual.stray-echoed",
            // ANTLR reports it by itself.
            _ if rule == unmatched && tool != Tool::Antlr => "usual.stray-stops",
            _ if last_resort.as_ref().is_some_and(|piece| piece.rule == rule) => "usual.stray-skipped",
            _ => return None,
        };
        Some(scanner.finding(rule, stray, msg!(key), msg!("usual.stray-help")))
    });
    Vec::from_iter(finding)
}

pub fn signed_numbers(scanner: &Scanner) -> Vec<DialectError> {
    let mut rules = vec![];
    let mut findings = vec![];
    for (sign, number) in ["-", "+"].into_iter().flat_map(|sign| [(sign, "1"), (sign, "1.5")]) {
        let signed =
            scanner.whole(&format!("{sign}{number}")).filter(|piece| piece.category == Category::Number);
        let is_operator = scanner.whole(sign).is_some_and(|piece| piece.is_token());
        let Some(Piece { rule, .. }) = signed.filter(|piece| is_operator && !rules.contains(&piece.rule))
        else {
            continue;
        };
        let mut examples = ["a", "A", "1"].into_iter().map(|operand| format!("{operand}{sign}{number}"));
        let is_two = |text: &String| {
            scanner.pieces(text).is_some_and(|all| all.len() == 2 && all.iter().all(Piece::is_token))
        };
        if let Some(example) = examples.find(is_two) {
            rules.push(rule);
            findings.push(scanner.finding(
                rule,
                &example,
                msg!("usual.sign", sign = sign),
                msg!("usual.sign-help"),
            ));
        }
    }
    findings
}
