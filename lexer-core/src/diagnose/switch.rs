//! Notices that a text is written in another dialect.

use super::{Scanned, Severity, diagnose};
use crate::dialect::{Category, Dialect};
use crate::scan::Scan;

/// The start of a program shows its language as well as the whole does.
const SAMPLE_BYTES: usize = 16 * 1024;
const PATIENCE: u64 = 1 << 22;

struct Fit {
    errors: usize,
    /// The errors without a fix. A paste from Word has the others in every dialect.
    lasting: usize,
    keywords: usize,
}

fn fit(dialect: &Dialect, sample: &str) -> Option<Fit> {
    let scan = Scan::with_patience(dialect, sample, PATIENCE).ok()?;
    let count = |test: fn(Category) -> bool| {
        scan.rules.iter().filter(|&&rule| test(dialect.rule(rule).category)).count()
    };
    let findings = diagnose(Scanned { dialect, source: sample, scan: &scan }, PATIENCE).list;
    let lasting =
        findings.iter().filter(|finding| finding.severity() == Severity::Error && finding.fix.is_none());
    Some(Fit {
        lasting: lasting.count(),
        errors: count(|category| category == Category::Error),
        keywords: count(Category::is_reserved_word),
    })
}

/// The candidate that reads `source` with far fewer errors than `current`, and knows its words as well.
pub fn better_dialect<'a>(
    current: &Dialect,
    source: &str,
    candidates: impl IntoIterator<Item = &'a Dialect>,
) -> Option<&'a Dialect> {
    let sample = &source[..source.floor_char_boundary(SAMPLE_BYTES)];
    let own = fit(current, sample).filter(|own| own.errors > 0)?;
    let is_better = |(other, fit): &(&Dialect, Fit)| {
        let is_variant = other.spec.family == current.spec.family;
        let is_convincing =
            is_variant || fit.keywords > own.keywords || (own.errors >= 3 && fit.keywords == own.keywords);
        let has_far_fewer =
            fit.errors * 4 <= own.errors || (own.lasting > 0 && fit.lasting * 4 <= own.lasting);
        has_far_fewer && is_convincing
    };
    let fits = candidates.into_iter().filter_map(|other| Some((other, fit(other, sample)?)));
    fits.filter(is_better)
        .min_by_key(|(_, fit)| (fit.lasting, fit.errors, usize::MAX - fit.keywords))
        .map(|(other, _)| other)
}
