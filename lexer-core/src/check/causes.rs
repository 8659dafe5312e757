//! Names the cause of each step of an alignment that is not right.

use super::Case;
use super::align::{Fit, Step};
use super::errors::Errors;
use super::expected::Item;
use super::findings::{Detail, Finding, quoted_line};
use super::kinds::Mapping;
use super::positions::{Conventions, Surveyor};
use super::tally::{NONE, Names};
use super::vocabulary::{self as words, mentions};
use crate::prelude::*;

/// Headings and closing lines that are named one by one.
const MAX_IGNORED_LINES: usize = 3;

/// What holds for all of a lexer's listings.
pub(super) struct Habits<'a> {
    pub names: &'a Names,
    pub kinds: &'a Mapping<'a>,
    pub conventions: &'a Conventions,
    pub goes_on_after_errors: bool,
}

pub(super) struct Verdict<'a> {
    case: &'a Case<'a>,
    errors: &'a Errors,
    habits: &'a Habits<'a>,
    pub findings: Vec<Finding>,
    pub remarks: Vec<Message>,
    pub matched: u32,
    /// The items that the lexer is held to: all, unless it stops at an error.
    pub scope: Range<usize>,
}

impl<'a> Verdict<'a> {
    pub fn new(case: &'a Case<'a>, errors: &'a Errors, habits: &'a Habits<'a>) -> Self {
        let scope = 0..case.expected.items.len();
        let mut verdict = Self { case, errors, habits, findings: vec![], remarks: vec![], matched: 0, scope };
        if case.pairs().next().is_some() {
            verdict.remarks = habits.conventions.remarks();
        }
        if case.listing.lists_blanks {
            verdict.remark("check.remark.trivia");
        }
        verdict.allow_stopping();
        let mut strays = verdict.strays_among_tokens().into_iter().peekable();
        let mut surveyor = Surveyor::new(case, habits.conventions);
        let nothing = [Step { fit: Fit::Gap, items: 0..0, entries: 0..0 }];
        let steps = if case.alignment.steps.is_empty() { &nothing[..] } else { &case.alignment.steps };
        for (number, step) in steps.iter().enumerate() {
            let rejection = errors.rejections.get(number).filter(|&&at| at != NONE).map(|&at| at as usize);
            let is_due = |at: &usize| {
                case.listing.strays[*at].after < step.entries.end + usize::from(step.fit == Fit::Gap)
            };
            let mut stands_for_a_token = false;
            while let Some(at) = strays.next_if(is_due) {
                stands_for_a_token = step.fit == Fit::Gap && step.entries.is_empty() && step.items.len() < 3;
                let items =
                    if stands_for_a_token { step.items.clone() } else { step.items.start..step.items.start };
                verdict.findings.push(Finding {
                    cause: "unreadable-line",
                    items,
                    entries: 0..0,
                    detail: Detail::Stray(at),
                });
            }
            match step.fit {
                Fit::Pair => verdict.pair(step, &mut surveyor, rejection),
                _ if stands_for_a_token => {}
                // The lexer stopped at the error that it saw in the step before.
                _ if number > 0
                    && number + 1 == steps.len()
                    && step.entries.is_empty()
                    && errors.rejections[number - 1] != NONE => {}
                _ => verdict.gap(step, rejection),
            }
        }
        verdict
    }

    fn remark(&mut self, key: &'static str) {
        if self.remarks.iter().all(|remark| remark.key != key) {
            self.remarks.push(msg!(key));
        }
    }

    fn add(&mut self, cause: &'static str, items: Range<usize>, step: &Step, detail: Detail) {
        self.findings.push(Finding { cause, items, entries: step.entries.clone(), detail });
    }

    /// Many lexers, and some courses' own, stop at the first error or print nothing else.
    fn allow_stopping(&mut self) {
        let (items, reported) = (&self.case.expected.items, &self.errors.reported);
        let Some(last) = reported.iter().rposition(|&reported| reported) else { return };
        if self.habits.goes_on_after_errors {
            return;
        }
        if items[last + 1..].iter().any(|item| !item.is_comment()) {
            self.scope.end = last + 1;
            self.remark("check.remark.stops");
        }
        let first = items.iter().position(|item| item.error.is_some()).unwrap_or(0);
        if self.case.listing.entries.is_empty()
            && reported[first]
            && items[..first].iter().any(Item::is_token)
        {
            self.scope = first..first + 1;
            self.remarks = vec![msg!("check.remark.only-error")];
        }
    }

    /// The unreadable lines that matter. Those around a complete list of tokens are a heading or a summary.
    fn strays_among_tokens(&mut self) -> Vec<usize> {
        let (listing, steps) = (&self.case.listing, &self.case.alignment.steps);
        let lacks_tokens = |step: Option<&Step>| {
            let is_missed =
                |at: usize| self.scope.contains(&at) && !self.case.expected.items[at].is_optional();
            step.is_some_and(|step| {
                step.fit == Fit::Gap && step.entries.is_empty() && step.items.clone().any(is_missed)
            })
        };
        let lacks = [lacks_tokens(steps.first()), lacks_tokens(steps.last())];
        let mut keys: Vec<usize> = listing
            .strays
            .iter()
            .enumerate()
            .map(|(at, stray)| stray.after * listing.strays.len() + at)
            .collect();
        keys.sort_unstable();
        let (mut among, mut ignored) = (vec![], 0);
        for at in keys.into_iter().map(|key| key % listing.strays.len()) {
            let stray = &listing.strays[at];
            let is_heading = stray.after == 0 && !lacks[0];
            let is_summary = stray.after == listing.entries.len() && !lacks[1];
            if !is_heading && !is_summary {
                among.push(at);
            } else if ignored < MAX_IGNORED_LINES {
                ignored += 1;
                self.remarks.push(msg!(
                    "check.remark.ignored",
                    line = stray.listing_line,
                    words = quoted_line(&stray.words)
                ));
            }
        }
        among
    }

    fn pair(&mut self, step: &Step, surveyor: &mut Surveyor, rejection: Option<usize>) {
        let (item, entry) =
            (&self.case.expected.items[step.items.start], &self.case.listing.entries[step.entries.start]);
        let (here, before) = (step.items.clone(), self.findings.len());
        let position = surveyor.mistake(item, entry);
        if rejection.is_some() && self.case.is_cut_short(step) {
            return self.add("split", here, step, Detail::Tokens("check.split"));
        }
        if item.is_comment() {
            if !self.case.listing.lists_blanks {
                self.add("comment-not-skipped", here.clone(), step, Detail::Tokens("check.comment-listed"));
            }
        } else if item.error.is_some() && !self.errors.reported[here.start] {
            self.add("error-not-reported", here.clone(), step, Detail::Tokens("check.error-accepted"));
        } else if let Some(mistake) =
            item.is_token().then(|| self.habits.kinds.mistake(item, entry)).flatten()
        {
            self.add(mistake.cause, here.clone(), step, Detail::Kind(mistake));
        } else if let Some((key, printed, right)) = position {
            self.add("wrong-position", here.clone(), step, Detail::Position(key, printed, right));
        }
        self.matched += u32::from(item.is_token() && self.findings.len() == before);
        if let Some(complaint) = rejection {
            self.add("false-error", here, step, Detail::Complaint("check.false-error", complaint));
        }
    }

    /// Whether the step's entries were cut from this comment or error.
    fn holds_entries(&self, item: &Item, step: &Step) -> bool {
        let entries = &self.case.listing.entries[step.entries.clone()];
        let is_inside = |text: &String| self.case.expected.holds(item.span.clone(), text);
        !entries.is_empty() && entries.iter().take(2).all(|entry| entry.text.as_ref().is_none_or(is_inside))
    }

    fn gap(&mut self, step: &Step, rejection: Option<usize>) {
        let (items, entries) = (&self.case.expected.items, &self.case.listing.entries[step.entries.clone()]);
        let range = step.items.start.max(self.scope.start)..step.items.end.min(self.scope.end);
        let first_required = range.clone().find(|&at| !items[at].is_optional());
        let last_required = range.clone().rfind(|&at| !items[at].is_optional());
        let required = first_required.zip(last_required).map(|(first, last)| first..last + 1);
        let is_missed = |at: &usize| items[*at].error.is_some() && !self.errors.reported[*at];
        let missed: Vec<usize> = range.clone().filter(is_missed).collect();
        let is_recut = step.fit == Fit::Recut;

        // What follows from a missed error is the same mistake, and an error inside lost text is part of it.
        let leads = |at: usize| first_required.is_none_or(|first| at < first) || !entries.is_empty();
        if missed.first().is_some_and(|&at| leads(at)) {
            let key = if entries.is_empty() { "check.error-skipped" } else { "check.error-accepted" };
            let separate = if entries.is_empty() && required.is_none() { missed.len() } else { 1 };
            for &at in &missed[..separate] {
                self.add("error-not-reported", at..at + 1, step, Detail::Tokens(key));
            }
            return;
        }
        let opens = |at: usize| is_recut && at == range.start;
        let has_texts = entries.iter().any(|entry| entry.text.is_some());
        let is_source = |at: &usize| {
            let may_hold = required.is_none()
                || (has_texts && entries.len() > required.clone().map_or(0, |required| required.len()));
            items[*at].is_optional() && (opens(*at) || (may_hold && self.holds_entries(&items[*at], step)))
        };
        if let Some(at) = range.clone().take(8).find(is_source) {
            if items[at].is_comment() {
                return self.add(
                    "comment-not-skipped",
                    at..at + 1,
                    step,
                    Detail::Tokens("check.comment-scanned"),
                );
            } else if required.is_none() {
                return self.remark("check.remark.recovery");
            }
        }
        let Some(required) = required.or_else(|| is_recut.then(|| range.clone())) else {
            return self.surplus(step, rejection);
        };
        if entries.is_empty() {
            let follows_comment = required.start > 0 && items[required.start - 1].is_comment();
            let (cause, detail) = match rejection {
                Some(complaint) => ("false-error", Detail::Complaint("check.rejected", complaint)),
                None if self.case.listing.entries.is_empty() => ("missing", Detail::Tokens("check.nothing")),
                None if follows_comment => ("missing", Detail::Tokens("check.missing-after-comment")),
                None if step.items.end == items.len() && required.len() > 1 => {
                    ("missing", Detail::Tokens("check.ends-early"))
                }
                None => ("missing", Detail::Tokens("check.missing")),
            };
            return self.add(cause, required, step, detail);
        }
        let own = items[required.start].text;
        let (cause, key) = match self.case.listing.text(&entries[0]) {
            Some(text) if is_recut && text.len() < own.len() => ("split", "check.split"),
            Some(_) if is_recut => ("merged", "check.merged"),
            Some(text) if own.starts_with(text) && (entries.len() > 1 || rejection.is_some()) => {
                ("split", "check.split")
            }
            Some(text) if text.starts_with(own) && required.len() > 1 => ("merged", "check.merged"),
            None if required.len() == 1 && entries.len() > 1 => ("split", "check.split"),
            None if required.len() > 1 && entries.len() == 1 => ("merged", "check.merged"),
            _ => ("wrong-text", "check.wrong-text"),
        };
        let shown = if is_recut { range } else { required };
        let key = if cause == "split" && shown.len() > 1 { "check.recut" } else { key };
        self.add(cause, shown, step, Detail::Tokens(key));
    }

    /// A step that lacks no token.
    fn surplus(&mut self, step: &Step, rejection: Option<usize>) {
        let (items, listing) = (&self.case.expected.items, &self.case.listing);
        let entries = &listing.entries[step.entries.clone()];
        let comment = step.items.clone().find(|&at| items[at].is_comment());
        let place = step.items.end..step.items.end;
        match (entries, rejection, comment) {
            ([], Some(complaint), Some(at)) => self.add(
                "comment-not-skipped",
                at..at + 1,
                step,
                Detail::Complaint("check.comment-rejected", complaint),
            ),
            ([], Some(complaint), None) => {
                self.add("false-error", place, step, Detail::Complaint("check.false-error", complaint))
            }
            ([], ..) => {}
            ([entry], _, Some(at)) if mentions(self.habits.names.name(entry.kind), words::COMMENT) => {
                self.add("comment-not-skipped", at..at + 1, step, Detail::Tokens("check.comment-listed"))
            }
            ([entry], ..)
                if step.entries.start == 0
                    && entry.text.is_none()
                    && self.habits.kinds.is_unused(entry.kind)
                    && words::is(self.habits.names.name(entry.kind), words::HEADING) => {}
            // A last token with a name of its own and no text from the source is the end token.
            ([entry], ..)
                if step.entries.end == listing.entries.len()
                    && step.items.end == items.len()
                    && (entry.kind == NONE || self.habits.kinds.is_unused(entry.kind))
                    && entry.text.as_ref().is_none_or(|text| {
                        mentions(text, words::END)
                            || (entry.kind != NONE
                                && !text.chars().all(char::is_alphanumeric)
                                && !self.case.expected.could_print(text))
                    }) => {}
            _ => self.add("extra", place, step, Detail::Tokens("check.extra")),
        }
    }
}
