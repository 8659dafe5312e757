//! Compares what a student's lexer printed with the reference tokens, and says where and why they differ.
//!
//! ```text
//! listing → read → entries → align → pairs → kinds, positions ─┬→ report
//!                  reported errors → errors   gaps → causes ───┘
//! ```

mod align;
mod causes;
mod entry;
mod errors;
mod expected;
mod findings;
mod guess;
mod kinds;
mod positions;
mod read;
mod report;
mod resync;
mod roles;
mod tally;
mod vocabulary;

pub use read::template::check_template;
pub use report::{CheckReport, Difference, ReadToken};

use crate::Lexed;
use crate::prelude::*;
use align::{Alignment, Fit};
use entry::{Entry, Listing};
use expected::{Expected, Item};
use tally::Names;

#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase", default)]
pub struct CheckOptions {
    /// How a line is laid out, such as `{line}: {kind} {text}`. `{_}` skips a part.
    pub template: Option<String>,
    /// Demands the dialect's own names for the kinds.
    pub exact_kinds: bool,
    /// Words only this many of the differences.
    pub max_differences: Option<u32>,
}

/// What a lexer printed for one source.
#[derive(Clone, Copy)]
pub struct Submission<'a> {
    pub lexed: &'a Lexed<'a>,
    pub listing: &'a str,
    /// Its standard error, where only reports of errors count.
    pub complaints: &'a str,
}

/// One source with its listing, read and aligned.
struct Case<'a> {
    expected: Expected<'a>,
    listing: Listing,
    alignment: Alignment,
}

impl<'a> Case<'a> {
    /// Whether a pair's entry is only the start of its item, as `10` is of `10p`, whose value it also is.
    fn is_cut_short(&self, step: &align::Step) -> bool {
        let is_start = |text: &str| {
            let own = self.expected.items[step.items.start].text;
            own.len() > text.len() && own.starts_with(text)
        };
        step.fit == Fit::Pair
            && self.listing.text(&self.listing.entries[step.entries.start]).is_some_and(is_start)
    }

    fn pairs(&self) -> impl Iterator<Item = (&Item<'a>, &Entry)> {
        let pairs = self.alignment.steps.iter().filter(|step| step.fit == Fit::Pair);
        pairs.map(|step| (&self.expected.items[step.items.start], &self.listing.entries[step.entries.start]))
    }
}

pub fn check(lexed: &Lexed, listing: &str, options: &CheckOptions, catalogue: &Catalogue) -> CheckReport {
    check_all(&[Submission { lexed, listing, complaints: "" }], options, catalogue).remove(0)
}

/// Checks listings of one lexer for one dialect. Its notation, names and conventions are inferred from all
/// of them, so that a short listing cannot pass off a mistake as a habit.
pub fn check_all(
    submissions: &[Submission],
    options: &CheckOptions,
    catalogue: &Catalogue,
) -> Vec<CheckReport> {
    let Some(first) = submissions.first() else { return vec![] };
    let dialect = first.lexed.dialect;
    let mut cases: Vec<Case> = submissions
        .iter()
        .map(|submission| Case {
            expected: Expected::new(submission.lexed),
            listing: Listing::default(),
            alignment: Alignment::default(),
        })
        .collect();
    let template = options.template.as_deref().filter(|template| !template.trim().is_empty());
    if let Some(Err(problem)) = template.map(check_template) {
        return cases.iter().map(|case| report::refusal(case, &problem, catalogue)).collect();
    }

    let mut names = Names::default();
    read::read_all(&mut cases, submissions, template, &mut names);
    guess::align_all(&mut cases, &names, dialect);
    roles::assign(&mut cases, &mut names);
    let kinds = kinds::Mapping::infer(&cases, &names, dialect, options.exact_kinds);
    let conventions = positions::Conventions::infer(&cases);
    let errors: Vec<_> = cases.iter().map(|case| errors::Errors::find(case, &kinds)).collect();
    let goes_on_after_errors = errors.iter().any(|errors| errors.goes_on);
    let habits =
        causes::Habits { names: &names, kinds: &kinds, conventions: &conventions, goes_on_after_errors };
    let report = |(case, errors)| report::report(case, errors, &habits, options.max_differences, catalogue);
    cases.iter().zip(&errors).map(report).collect()
}
