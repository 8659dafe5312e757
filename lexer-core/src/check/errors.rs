//! Matches the errors that a lexer reports with the reference's. They come apart from the tokens: a lexer may
//! print them in place, at the end or on standard error.

use super::Case;
use super::align::{Fit, Step};
use super::entry::{COLUMN, Complaint, LINE, readings};
use super::expected::Item;
use super::kinds::Mapping;
use super::tally::NONE;
use crate::Category;
use crate::prelude::*;

/// Errors that are considered for a complaint from each starting point.
const NEARBY: usize = 6;

pub(super) struct Errors {
    /// For each item, whether it is an error that the lexer reports.
    pub reported: Vec<bool>,
    /// For each step, a complaint about text that is no error.
    pub rejections: Vec<u32>,
    /// Whether the lexer gives a token after an error.
    pub goes_on: bool,
}

fn blames(complaint: &Complaint, item: &Item) -> Option<bool> {
    let own = &item.text[..item.text.floor_char_boundary(400)];
    match &complaint.text {
        Some(text) => Some(readings(text).iter().any(|text| own.contains(&**text) || text.starts_with(own))),
        None => {
            let start = own.lines().next().unwrap_or_default();
            let last_word = complaint.words.rsplit(' ').next().unwrap_or_default();
            let names_a_part =
                readings(last_word).iter().any(|word| word.chars().count() == 1 && own.contains(&**word));
            (complaint.words.contains(start) || names_a_part).then_some(true)
        }
    }
}

/// The steps that lie where the complaint stands in the listing.
fn steps_at(steps: &[Step], complaint: &Complaint) -> Range<usize> {
    let first = steps.partition_point(|step| step.entries.end < complaint.after);
    first..steps.partition_point(|step| step.entries.start <= complaint.after).max(first)
}

impl Errors {
    pub fn find(case: &Case, kinds: &Mapping) -> Self {
        let (items, entries, steps) = (&case.expected.items, &case.listing.entries, &case.alignment.steps);
        let mut found =
            Self { reported: vec![false; items.len()], rejections: vec![NONE; steps.len()], goes_on: false };
        for step in steps.iter().filter(|step| step.fit != Fit::Gap && step.items.len() == 1) {
            let is_error = items[step.items.start].rule.category == Category::Error;
            let listed = &entries[step.entries.clone()];
            let is_one_error = listed.len() == 1 || listed.iter().all(|entry| entry.kind == listed[0].kind);
            let is_unnamed =
                listed.len() == 1 && (listed[0].kind == NONE || (case.listing.has_only_tokens && !is_error));
            found.reported[step.items.start] = is_unnamed && items[step.items.start].error.is_some()
                || is_error && is_one_error && kinds.may_mean_error(listed[0].kind);
        }

        let errors: Vec<usize> = (0..items.len()).filter(|&at| items[at].error.is_some()).collect();
        let loses_text = |step: &Step| {
            step.fit != Fit::Pair && items[step.items.clone()].iter().any(|item| !item.is_optional())
        };
        let losses: Vec<usize> = (0..steps.len()).filter(|&at| loses_text(&steps[at])).collect();
        let (mut unreported, mut latest, mut next_loss) = (0, 0, 0);
        for (number, complaint) in (0..).zip(&case.listing.complaints) {
            let [line, column] = [complaint.numbers[LINE], complaint.numbers[COLUMN]];
            let here = steps_at(steps, complaint);
            let span = steps[here.clone()]
                .first()
                .zip(steps[here.clone()].last())
                .map_or(0..0, |(first, last)| first.items.start..last.items.end);
            let is_in_place =
                complaint.listing_line.is_some() && complaint.after > 0 && complaint.after < entries.len();
            unreported += errors[unreported..].iter().take_while(|&&at| found.reported[at]).count();
            let on_line = errors.partition_point(|&at| {
                (items[at].end.line, items[at].end.column) < (line, if column == NONE { 0 } else { column })
            });
            let starts = [unreported, latest, on_line, errors.partition_point(|&at| at < span.start)];
            let mut best = (0, 0);
            for candidate in starts.into_iter().flat_map(|start| start..errors.len().min(start + NEARBY)) {
                let (at, item) = (errors[candidate], &items[errors[candidate]]);
                let is_on_line = (item.start.line..=item.end.line).contains(&line);
                let is_here = complaint.listing_line.is_some() && span.contains(&at);
                let score = [
                    (is_on_line, 4),
                    (is_on_line && column.abs_diff(item.start.column) <= 1, 2),
                    (line != NONE && !is_on_line && line.abs_diff(item.start.line) > 1, -1),
                    (blames(complaint, item) == Some(true), 4),
                    (blames(complaint, item) == Some(false), -6),
                    (is_here, if is_in_place { 4 } else { 1 }),
                    (is_in_place && !is_here, -4),
                    (!found.reported[at], 2),
                ];
                let score: i32 =
                    score.into_iter().filter(|(holds, _)| *holds).map(|(_, points)| points).sum();
                best = if score > best.0 { (score, candidate) } else { best };
            }
            if best.0 > 0 {
                latest = best.1;
                found.reported[errors[latest]] = true;
                continue;
            }

            let is_vague = line == NONE && complaint.text.is_none() && !complaint.words.contains(['\'', '"']);
            let item_on_line = items.partition_point(|item| item.end.line < line);
            let step_on_line = steps.partition_point(|step| step.items.end <= item_on_line);
            let is_odd = |at: &usize| steps[*at].fit != Fit::Pair;
            let near = here
                .clone()
                .find(|at| is_odd(at) || case.is_cut_short(&steps[*at]))
                .filter(|_| complaint.listing_line.is_some());
            let reaches_line =
                |at: &usize| items.get(steps[*at].items.start).is_some_and(|item| item.start.line <= line);
            let by_line = (step_on_line..steps.len()).take(200).take_while(reaches_line).find(is_odd);
            let step = match (near, by_line) {
                (Some(step), _) if is_in_place || case.is_cut_short(&steps[step]) => step,
                _ if is_in_place => here.end - 1,
                (_, Some(step)) | (Some(step), _) => step,
                // A summary such as `2 errors` blames nothing.
                _ if is_vague
                    && found.reported.get(errors.get(latest).copied().unwrap_or(items.len()))
                        == Some(&true) =>
                {
                    continue;
                }
                _ if line == NONE && next_loss < losses.len() => {
                    next_loss += 1;
                    losses[next_loss - 1]
                }
                _ if is_vague && (complaint.listing_line.is_none() || complaint.words.ends_with(':')) => {
                    continue;
                }
                _ => step_on_line.min(steps.len().saturating_sub(1)),
            };
            found.rejections.resize(steps.len().max(1), NONE);
            found.rejections[step] = found.rejections[step].min(number);
        }
        let first = found.reported.iter().position(|&reported| reported).unwrap_or(items.len());
        found.goes_on = steps.iter().any(|step| step.fit == Fit::Pair && step.items.start > first);
        found
    }
}
