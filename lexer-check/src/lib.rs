//! Compares what a student's lexer printed with a dialect's tokens, says where and why they differ, and marks it.
//!
//! ```text
//! the dialect's [listing], the user's templates, or a proposal → layout ─┐
//!                                                        listing → read → entries → align → judge → verdict
//!                                                                    expected tokens ─┘
//! ```
//!
//! Where the lexer is itself a set of rules, `compare` proves it equal or finds a text on which it is not.
//!
//! It serves the command line and the page, and is not public: it changes with any release.

mod align;
mod case;
mod compare;
mod counting;
mod expected;
mod generate;
mod judge;
mod layout;
mod marks;
mod names;
mod propose;
mod quoting;
mod read;
mod report;
mod sample;

pub use compare::{Comparison, Counterexample, StreamToken, Undecided, compare};
pub use generate::{GeneratedTest, generate_tests};
pub use layout::{Layout, Sort};
pub use marks::{Advice, Marks};
pub use report::{CheckReport, Difference, PreviewLine, PreviewPart, Verdict};

use case::{Case, Excerpt};
use expected::Expected;
use expected::kinds::Kinds;
use layout::Reach;
use lexer_core::{Catalogue, Lexed};
use names::Names;
use read::clean::cleaned;
use read::sheet::Sheet;
use report::Reporter;

#[derive(Clone, Debug, Default)]
pub struct CheckOptions {
    /// The user's templates. More are proposed for the lines that these do not read.
    pub layout: Layout,
    /// Demands the dialect's own names for the kinds.
    pub exact_kinds: bool,
    /// Words only this many of the differences.
    pub max_differences: Option<usize>,
}

/// What a lexer printed for one source.
#[derive(Clone, Copy)]
pub struct Submission<'a> {
    pub lexed: &'a Lexed<'a>,
    pub listing: &'a str,
    /// Its standard error, where only reports of errors count.
    pub complaints: &'a str,
}

pub fn check(lexed: &Lexed, listing: &str, options: &CheckOptions, catalogue: &Catalogue) -> CheckReport {
    check_all(&[Submission { lexed, listing, complaints: "" }], options, catalogue).remove(0)
}

/// A listing of a short text, in which a check finds one difference: the mistake that was planted.
pub fn sample_listing(lexed: &Lexed, catalogue: &Catalogue) -> Option<String> {
    let report = |listing: &str| check(lexed, listing, &CheckOptions::default(), catalogue);
    let listings =
        sample::listings(lexed).filter(|listings| report(&listings.right).verdict == Verdict::Agrees)?;
    listings.wrong.into_iter().find(|listing| {
        let CheckReport { verdict, difference_count, .. } = report(listing);
        verdict == Verdict::Differs && difference_count == 1
    })
}

/// Checks listings of one lexer for one dialect. They share one layout, and one set of names and conventions.
pub fn check_all(
    submissions: &[Submission],
    options: &CheckOptions,
    catalogue: &Catalogue,
) -> Vec<CheckReport> {
    let Some(first) = submissions.first() else { return vec![] };
    let kinds = Kinds::of(first.lexed.dialect());
    let given = &options.layout;
    // Templates for lines say that the listing is no table.
    let finds_tables =
        given.of_tokens().next().is_none() || given.of_tokens().any(|template| template.reach == Reach::Row);

    let expected: Vec<Expected> =
        submissions.iter().map(|submission| Expected::new(submission.lexed, &kinds)).collect();
    let clean = |printed: &Submission| {
        [printed.listing, printed.complaints].map(|text| cleaned(text, printed.lexed.source()))
    };
    let texts: Vec<[String; 2]> = submissions.iter().map(clean).collect();
    let sheets: Vec<Sheet> = (expected.iter().zip(&texts))
        .map(|(expected, [listing, complaints])| Sheet::new(expected, listing, complaints, finds_tables))
        .collect();

    let mut names = Names::new(&kinds);
    let mut layout = propose::propose(&sheets, given, &mut names);
    let mut cases = Case::all(&sheets.iter().map(Excerpt::whole).collect::<Vec<_>>(), &layout, &mut names);
    case::drop_idle_templates(&mut layout, given, &mut cases);
    let judgements = judge::judge(&cases, &names, options.exact_kinds);

    let reporter = Reporter {
        layout: &layout,
        given,
        names: &names,
        catalogue,
        max_differences: options.max_differences.unwrap_or(usize::MAX),
    };
    cases.iter().zip(&judgements).map(|(case, judgement)| reporter.report(case, judgement)).collect()
}
