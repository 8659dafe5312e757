use lexer_check::{CheckOptions, CheckReport, Layout, check};
use lexer_core::{Catalogue, Dialect, Language};
use std::sync::LazyLock;

pub static ENGLISH: LazyLock<Catalogue> = LazyLock::new(|| Catalogue::new(Language::English));
pub static DIALECTS: LazyLock<Vec<Dialect>> =
    LazyLock::new(|| Dialect::builtin_ids().filter_map(Dialect::builtin).collect());

pub fn builtin(id: &str) -> &'static Dialect {
    DIALECTS.iter().find(|dialect| dialect.id() == id).unwrap()
}

pub fn with_templates(templates: &[impl ToString]) -> CheckOptions {
    let templates: Vec<String> = templates.iter().map(ToString::to_string).collect();
    CheckOptions { layout: Layout::parse(&templates).unwrap(), ..CheckOptions::default() }
}

/// In `listing`, ` ¶ ` stands for a line break.
pub fn report(dialect: &str, source: &str, listing: &str, options: &CheckOptions) -> CheckReport {
    check(&builtin(dialect).tokenize(source), &listing.replace(" ¶ ", "\n"), options, &ENGLISH)
}

/// Each difference's cause and place.
pub fn summary(report: &CheckReport) -> String {
    let places =
        report.differences.iter().map(|found| format!("{} {}:{}", found.cause, found.line, found.column));
    places.collect::<Vec<_>>().join(", ")
}

/// Each case is a source, a listing and its [`summary`].
#[track_caller]
pub fn assert_cases(dialect: &str, cases: &[(&str, &str, &str)]) {
    let failure = |(source, listing, expected): &(&str, &str, &str)| {
        let report = report(dialect, source, listing, &CheckOptions::default());
        let found = summary(&report);
        (found != *expected)
            .then(|| format!("{source:?} {listing:?}: [{found}], not [{expected}]. {:?}", report.layout))
    };
    let failures: Vec<String> = cases.iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

/// How many seeds a property is tried on. `PROPERTY_RUNS` asks for a longer search.
pub fn runs(usual: u64) -> u64 {
    std::env::var("PROPERTY_RUNS").map_or(usual, |runs| runs.parse().unwrap())
}
