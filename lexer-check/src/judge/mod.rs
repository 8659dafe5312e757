//! The judge compares the entries of a listing with the reference's tokens.
//!
//! Every field that a token is listed with is compared, or a remark says that it is not. A convention comes
//! from a closed list and must hold for all of the lexer's listings. What cannot be settled is a doubt.

pub mod finding;
mod gaps;
mod lexer;
pub mod naming;
mod places;
mod reports;
mod stopping;
mod values;

use crate::align::{Fit, Step};
use crate::case::{Case, Pair};
use crate::layout::Field;
use crate::names::{NameId, Names};
use crate::quoting::quotes;
use finding::{Cause, Finding};
use gaps::{Explained, Gap};
use lexer::Lexer;
use lexer_core::dialect::ERROR_KIND;
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::text::show::excerpt;
use reports::Reports;
use std::ops::Range;
use stopping::{OnError, Scope};

pub struct Judgement {
    pub findings: Vec<Finding>,
    pub remarks: Vec<Message>,
    /// The items that the lexer is held to: all, unless it stops at an error.
    pub scope: Range<usize>,
    /// For each item, whether it is listed, skipped or reported as it should be. Its place may be wrong.
    pub is_right: Vec<bool>,
    /// The tokens whose names are right, each with its name.
    pub named: Vec<(NameId, usize)>,
}

/// The cases are of one lexer.
pub fn judge(cases: &[Case], names: &Names, exact_kinds: bool) -> Vec<Judgement> {
    let lexer = Lexer::infer(cases, names, exact_kinds);
    let reports: Vec<Reports> =
        cases.iter().map(|case| Reports::find(case, |step| lexer.lists_as_error(case, step))).collect();
    let shown = cases.iter().zip(&reports).map(|(case, reports)| OnError::shown_by(case, reports));
    let on_error = shown.max().unwrap_or(OnError::ListsNoToken);
    let judge = |(number, (case, reports)): (usize, (&Case, &Reports))| {
        let scope = Scope::of(case, reports, on_error);
        let judgement = Judgement {
            findings: vec![],
            remarks: scope.remark.map(|key| msg!(key)).into_iter().collect(),
            scope: scope.items,
            is_right: vec![false; case.expected.items.len()],
            named: vec![],
        };
        Hearing { number, case, lexer: &lexer, reports, judgement }.run()
    };
    cases.iter().zip(&reports).enumerate().map(judge).collect()
}

/// The judging of one case.
struct Hearing<'a> {
    number: usize,
    case: &'a Case<'a>,
    lexer: &'a Lexer<'a>,
    reports: &'a Reports,
    judgement: Judgement,
}

impl Hearing<'_> {
    fn run(mut self) -> Judgement {
        let case = self.case;
        for (number, step) in case.steps.iter().enumerate() {
            let rejection = self.reports.rejections.get(&number).copied();
            match case.pair(step) {
                Some(pair) => self.pair(&pair, step, rejection),
                None if rejection.is_none() && self.follows_from_rejection(number) => {}
                None => self.gap(step, rejection),
            }
        }
        if let Some(&report) = self.reports.rejections.get(&0).filter(|_| case.steps.is_empty()) {
            self.judgement
                .findings
                .push(Finding::new(Cause::FalseError, "check.false-error", 0..0, 0..0).about(report));
        }
        self.doubt_a_bare_report();
        self.note_what_is_not_compared();
        if case.pairs().next().is_some() {
            self.judgement.remarks.extend(self.lexer.places.remarks.iter().cloned());
        }
        if case.listing.has_blanks {
            self.remark(msg!("check.remark.trivia"));
        }
        self.judgement
    }

    /// Whether a step that is no pair only shows more of a false error just before it.
    fn follows_from_rejection(&self, number: usize) -> bool {
        let (steps, step) = (&self.case.steps, &self.case.steps[number]);
        let rejected = |back| {
            let earlier = number.checked_sub(back)?;
            self.reports.rejections.contains_key(&earlier).then(|| &steps[earlier])
        };
        let is_dropped = |step: &Step| !step.is_pair() && step.tokens.is_empty();
        let has_stopped = rejected(1).is_some() && number + 1 == steps.len() && step.tokens.is_empty();
        // The rejected text reached into this token, and the lexer lists what is left of it.
        let is_remnant =
            rejected(1).is_some_and(is_dropped) && step.fit == Fit::Recut && step.tokens.len() == 1;
        // It took the first of two equal tokens, which was then paired in place of the second.
        let texts = |step| self.case.items(step).iter().map(|item| item.text);
        let is_twin = rejected(2).is_some_and(is_dropped)
            && is_dropped(step)
            && texts(step).eq(texts(&steps[number - 1]));
        has_stopped || is_remnant || is_twin
    }

    fn remark(&mut self, remark: Message) {
        if self.judgement.remarks.iter().all(|known| known.key != remark.key) {
            self.judgement.remarks.push(remark);
        }
    }

    fn pair(&mut self, pair: &Pair, step: &Step, rejection: Option<usize>) {
        let (item, lexer, tokens) = (pair.item, self.lexer, || step.tokens.clone());
        let finding = |cause, key| Finding::new(cause, key, step.items.clone(), tokens());
        let name = pair.kind_name(lexer.names);
        let is_misnamed = || {
            lexer
                .kinds
                .mistake(name, pair.item, pair.at, tokens())
                .is_some_and(|mistake| !mistake.cause.is_doubt() && name.is_some())
        };
        // `1` is the value of `1.`, and also its first piece.
        if pair.is_cut_short() && item.is_token() && (rejection.is_some() || is_misnamed()) {
            return self.judgement.findings.push(finding(Cause::Split, "check.split"));
        }
        let wrong_category =
            || lexer.categories.mistake(Some(pair.listed.category?), pair.item, pair.at, tokens());
        let mistake = if item.is_comment() {
            (!self.case.listing.has_blanks && !self.case.expected.is_listed_by_course(item))
                .then(|| finding(Cause::CommentNotSkipped, "check.comment-listed"))
        } else if self.reports.unreported.contains(&pair.at) {
            Some(finding(Cause::ErrorNotReported, "check.error-accepted"))
        } else if item.is_token() {
            let wrong_kind = lexer.kinds.mistake(name, pair.item, pair.at, tokens());
            self.judgement.named.extend(name.filter(|_| wrong_kind.is_none()).map(|name| (name, pair.at)));
            wrong_kind
                .or_else(wrong_category)
                .or_else(|| lexer.values.mistake(pair, self.case.expected, tokens()))
        } else {
            None
        };
        self.judgement.is_right[pair.at] = mistake.is_none();
        let findings = &mut self.judgement.findings;
        findings.extend(mistake);
        findings.extend(lexer.places.mistake(self.number, pair.at, tokens()));
        findings
            .extend(rejection.map(|report| finding(Cause::FalseError, "check.false-error").about(report)));
    }

    fn gap(&mut self, step: &Step, rejection: Option<usize>) {
        let scope = &self.judgement.scope;
        let start = step.items.start.max(scope.start);
        let held = start..step.items.end.min(scope.end).max(start);
        // What a lexer says after it has stopped at an error is still about that error.
        let rejection = rejection.filter(|_| step.items.end <= scope.end && step.items.start >= scope.start);
        let gap = Gap {
            case: self.case,
            lexer: self.lexer,
            reports: self.reports,
            step,
            held: held.clone(),
            rejection,
        };
        let findings = match gap.explain() {
            Explained::Findings(findings) => findings,
            Explained::Recovery => {
                self.remark(msg!("check.remark.recovery"));
                self.lexer
                    .places
                    .mistake(self.number, step.items.start, step.tokens.clone())
                    .into_iter()
                    .collect()
            }
        };
        // What a lexer has not reached is neither right nor wrong.
        let is_reached = findings.is_empty() || step.tokens.end < self.case.listing.tokens.len();
        for at in held
            .filter(|at| self.case.expected.items[*at].is_optional() && !self.reports.unreported.contains(at))
        {
            self.judgement.is_right[at] = is_reached;
        }
        self.judgement.findings.extend(findings);
    }

    /// Any program can print `error`. One that lists no token at all must at least say more than that, and
    /// must not have been given valid text.
    fn doubt_a_bare_report(&mut self) {
        let (listing, scope) = (&self.case.listing, self.judgement.scope.clone());
        let is_bare = self.judgement.findings.is_empty() && self.lexer.listed_kinds.is_empty();
        let (Some(report), Some(error)) =
            (listing.reports.first().filter(|_| is_bare), self.case.expected.items.get(scope.start))
        else {
            return;
        };
        let words = listing.entries[report.entry].words;
        let says_more = words.contains(|c: char| c.is_ascii_digit())
            || quotes(words, error.text)
            || words.split_whitespace().count() > 2;
        if self.lexer.has_valid_source || (scope.start > 0 && !says_more) {
            self.judgement
                .findings
                .push(Finding::new(Cause::Unsettled, "check.bare-error", scope, 0..0).about(report.entry));
        }
    }

    fn note_what_is_not_compared(&mut self) {
        let pairs = || self.case.steps.iter().filter_map(|step| Some((step, self.case.pair(step)?)));
        let first_with = |field| pairs().find_map(|(step, pair)| Some((step, pair.entry.get(field)?)));
        let skipped = first_with(Field::Skipped).or(first_with(Field::Number));
        if let Some((step, part)) = first_with(Field::Unknown).filter(|_| self.judgement.findings.is_empty())
        {
            let finding =
                Finding::new(Cause::Unsettled, "check.unknown-part", step.items.clone(), step.tokens.clone());
            self.judgement
                .findings
                .push(Finding { blamed: Some(0..0), ..finding.with("part", excerpt(part)) });
        }
        if let Some((_, part)) = skipped {
            self.remark(msg!("check.remark.not-compared", part = excerpt(part)));
        }
        let says_more = |pair: &Pair| {
            pair.entry.cells.iter().any(|cell| !matches!(cell.field, Field::Kind | Field::Category))
        };
        if self.case.pairs().any(|pair| pair.item.layout.is_some() && says_more(&pair)) {
            self.remark(msg!("check.remark.layout"));
        }
        let expected = self.case.expected;
        if let Some(kind) = expected.left_out {
            self.remark(msg!("check.remark.left-out", kind = expected.kinds[kind].name));
        }
        if expected.errors().iter().any(|&error| expected.is_error_left_out(&expected.items[error])) {
            self.remark(msg!("check.remark.left-out", kind = ERROR_KIND));
        }
        if expected.sure_blocks.is_some() {
            self.remark(msg!("check.remark.stray-dedent"));
        }
    }
}
