//! What was assumed about a rule file, and the mistakes that students often make in one.
//!
//! No reference is needed. Each check scans a few texts that it makes from the rules, and a finding quotes the text
//! that went wrong.

mod comments;
mod everyday;
mod patterns;
mod scanner;

use crate::lower::Origins;
use crate::rule_file::RuleFile;
use lexer_core::dialect_file::error::mistake;
use lexer_core::{Dialect, DialectError};
use scanner::{MAX_FINDINGS, Scanner};

pub fn findings(dialect: &Dialect, file: &RuleFile, origins: &Origins) -> Vec<DialectError> {
    let scanner = Scanner { dialect, file, origins };
    let checks = [
        assumptions,
        everyday::carriage_returns,
        everyday::stray_characters,
        everyday::signed_numbers,
        comments::findings,
        patterns::hidden_rules,
        patterns::oddities,
    ];
    let mut findings = file.remarks.clone();
    for check in checks {
        let before = findings.len();
        for finding in check(&scanner) {
            let is_new = findings.len() < before + MAX_FINDINGS && !findings.contains(&finding);
            findings.extend(is_new.then_some(finding));
        }
    }
    findings.sort_by_key(|finding| finding.span().start);
    findings
}

fn assumptions(scanner: &Scanner) -> Vec<DialectError> {
    let origins = scanner.origins.iter().flatten();
    let marks = origins.flat_map(|origin| {
        let place = &scanner.file.rules[origin.written].place;
        origin.assumptions.iter().map(|assumption| *mistake(place.clone(), assumption.message.clone()))
    });
    marks.collect()
}
