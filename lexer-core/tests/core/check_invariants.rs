//! What holds for the check of any listing. The fuzzer uses it too.

use lexer_core::internal::{CheckOptions, check};
use lexer_core::{Catalogue, Dialect, Language};
use std::sync::LazyLock;

static ENGLISH: LazyLock<Catalogue> = LazyLock::new(|| Catalogue::new(Language::English));

pub fn check_listing(dialect: &Dialect, source: &str, listing: &str, template: Option<&str>) {
    let lexed = dialect.tokenize(source);
    let options = CheckOptions { template: template.map(str::to_owned), ..CheckOptions::default() };
    let report = check(&lexed, listing, &options, &ENGLISH);
    assert_eq!(report.equal, report.differences.is_empty());
    assert_eq!(report.difference_count as usize, report.differences.len());
    assert!(report.matched <= report.expected);
    for difference in &report.differences {
        assert!(difference.start <= difference.end && difference.end <= lexed.position(source.len()).utf16);
        assert!((difference.token as usize) < lexed.tokens_with_trivia().len());
    }
    let messages = report.differences.iter().map(|difference| &difference.message);
    for message in messages.chain(&report.remarks).chain([&report.notation]) {
        assert!(!message.starts_with("check.") && !message.contains(char::is_control), "{message:?}");
    }
}
