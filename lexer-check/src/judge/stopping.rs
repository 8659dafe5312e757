//! Many lexers, and some courses' own, stop at the first error or print nothing but that error.

use super::reports::Reports;
use crate::case::Case;
use std::ops::Range;

/// What a lexer does when its source has an error. It must do the same in every listing.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum OnError {
    ListsNoToken,
    StopsListing,
    GoesOn,
}

/// The first error of the source, if the lexer reports it.
fn first_reported(case: &Case, reports: &Reports) -> Option<usize> {
    let first = case.expected.items.iter().position(|item| item.error.is_some());
    first.filter(|first| !reports.unreported.contains(first))
}

impl OnError {
    /// The least that one listing shows its lexer to do.
    pub fn shown_by(case: &Case, reports: &Reports) -> Self {
        let is_reported = |&(at, item): &(usize, &crate::expected::Item)| {
            item.error.is_some() && !reports.unreported.contains(&at)
        };
        let Some((first, _)) = case.expected.items.iter().enumerate().find(is_reported) else {
            return Self::ListsNoToken;
        };
        if case.steps.iter().any(|step| {
            !step.tokens.is_empty()
                && step.items.end > first + 1
                && (step.is_pair() || step.items.start <= first + 1 && case.loses_token(step))
        }) {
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
        let is_reported = |at: &usize| items[*at].error.is_some() && !reports.unreported.contains(at);
        let Some(last) = (0..items.len()).rfind(is_reported).filter(|_| on_error < OnError::GoesOn) else {
            return all;
        };
        let first = first_reported(case, reports);
        let has_token_before = |first: &usize| items[..*first].iter().any(|item| item.is_token());
        match first.filter(has_token_before) {
            Some(first) if on_error == OnError::ListsNoToken && case.listing.tokens.is_empty() => {
                Self { items: first..first + 1, remark: Some("check.remark.only-error") }
            }
            _ if items[last + 1..].iter().all(|item| item.is_comment()) => all,
            _ => {
                let stop = first.unwrap_or(last);
                Self { items: 0..stop + 1, remark: Some("check.remark.stops") }
            }
        }
    }
}
