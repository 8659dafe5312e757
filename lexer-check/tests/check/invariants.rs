//! What holds for the check of any listing. The fuzzer uses it too.

use lexer_check::{CheckOptions, Layout, Verdict, check};
use lexer_core::{Catalogue, Dialect, Language};
use std::sync::LazyLock;

static ENGLISH: LazyLock<Catalogue> = LazyLock::new(|| Catalogue::new(Language::English));

/// `templates` has one on each line.
pub fn check_listing(dialect: &Dialect, source: &str, listing: &str, templates: Option<&str>) {
    let lexed = dialect.tokenize(source);
    let templates = Vec::from_iter(templates.unwrap_or_default().lines().map(str::to_owned));
    let Ok(layout) = Layout::parse(&templates) else { return };
    let report = check(&lexed, listing, &CheckOptions { layout, ..CheckOptions::default() }, &ENGLISH);
    if report.verdict == Verdict::Agrees {
        assert!(report.expected == 0 || !listing.trim().is_empty(), "nothing agrees with {source:?}");
        assert_eq!(report.matched, report.expected, "{listing:?} agrees with {source:?}");
    }
    for difference in &report.differences {
        assert!(difference.start <= difference.end && difference.end <= lexed.position(source.len()).utf16);
        assert!((difference.token as usize) < lexed.tokens_with_trivia().len());
        assert!(
            difference.listing_line.is_none_or(|line| line as usize <= listing.split(['\n', '\r']).count())
        );
    }
    let messages = report.differences.iter().map(|difference| &difference.message);
    for message in
        messages.chain(&report.remarks).chain([&report.notation, &report.compared, &report.summary])
    {
        assert!(!message.starts_with("check.") && !message.contains(char::is_control), "{message:?}");
    }
    assert!(Layout::parse(&report.layout).is_ok(), "{:?} cannot be given back", report.layout);
}
