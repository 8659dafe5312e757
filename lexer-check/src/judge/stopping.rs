//! Many lexers, and some courses' own, stop at the first error or print nothing but that error.

use super::reports::Reports;
use crate::align::Step;
use crate::case::Case;
use crate::expected::Item;
use std::ops::Range;

/// What a lexer does when its source has an error. It must do the same in every listing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum OnError {
    ListsNoToken,
    StopsListing,
    GoesOn,
}

/// The items whose errors the lexer reports.
fn reported<'a>(case: &'a Case, reports: &'a Reports) -> impl DoubleEndedIterator<Item = usize> + 'a {
    case.expected.errors().iter().copied().filter(|error| !reports.unreported.contains(error))
}

impl OnError {
    /// The least that one listing shows its lexer to do.
    pub fn shown_by(case: &Case, reports: &Reports) -> Self {
        let Some(first) = reported(case, reports).next() else { return Self::ListsNoToken };
        let is_after = |step: &&Step| !step.tokens.is_empty() && step.items.end > first + 1;
        if case.steps.iter().filter(is_after).any(|step| step.is_pair() || case.loses_token(step)) {
            Self::GoesOn
        } else if case.pairs().any(|pair| pair.at < first) {
            Self::StopsListing
        } else {
            Self::ListsNoToken
        }
    }
}

/// What one listing is held to.
pub struct Scope {
    pub items: Range<usize>,
    /// The key of a remark that says why it is not all.
    pub remark: Option<&'static str>,
}

impl Scope {
    pub fn of(case: &Case, reports: &Reports, on_error: OnError) -> Self {
        let items = &case.expected.items;
        let all = Self { items: 0..items.len(), remark: None };
        let Some(last) = reported(case, reports).next_back().filter(|_| on_error < OnError::GoesOn) else {
            return all;
        };
        let first =
            case.expected.errors().first().copied().filter(|first| !reports.unreported.contains(first));
        let is_only_error = on_error == OnError::ListsNoToken && case.listing.tokens.is_empty();
        match first {
            Some(first) if is_only_error && items[..first].iter().any(Item::is_token) => {
                Self { items: first..first + 1, remark: Some("check.remark.only-error") }
            }
            _ if items[last + 1..].iter().all(Item::is_comment) => all,
            _ => Self { items: 0..first.unwrap_or(last) + 1, remark: Some("check.remark.stops") },
        }
    }
}
