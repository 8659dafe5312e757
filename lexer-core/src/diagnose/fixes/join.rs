//! Joins edits into fixes, and tells which fix a finding offers.

use super::trial::Edit;
use super::verdict::Verdict;
use crate::diagnose::finding::{Cause, Finding, Fix};
use crate::id::{IdVec, id_type};
use crate::prelude::*;

/// Every diagnostic repeats its fix, so a fix shared without bound would make the output quadratic.
const MAX_SHARERS: usize = 16;

id_type! {
    struct FixId(u32);
}

#[derive(Clone, Debug, Default)]
pub struct Fixes {
    /// In order, and apart from each other.
    list: IdVec<FixId, Fix>,
    findings: Vec<Finding>,
    /// For each finding. Two can share a fix, as a pair of quotes does.
    offers: Vec<Option<FixId>>,
    /// Only the fixes that lie wholly within this are given out.
    scope: Range<usize>,
}

impl Fixes {
    pub fn all(&self) -> impl Iterator<Item = &Fix> {
        self.list.iter().filter(|fix| self.is_in_scope(fix))
    }

    pub fn of(&self, finding: Finding) -> Option<&Fix> {
        let alike = self.first_from(finding.span().start)..self.first_from(finding.span().start + 1);
        let index = alike.into_iter().find(|&index| self.findings[index] == finding)?;
        Some(&self.list[self.offers[index]?]).filter(|fix| self.is_in_scope(fix))
    }

    /// Keeps the fixes of two passages from overlapping.
    pub fn inside(self, span: &Range<usize>) -> Self {
        Self { scope: span.clone(), ..self }
    }

    fn is_in_scope(&self, fix: &Fix) -> bool {
        self.scope.start <= fix.span.start && fix.span.end <= self.scope.end
    }

    fn first_from(&self, offset: usize) -> usize {
        self.findings.partition_point(|finding| finding.span().start < offset)
    }

    /// Joins the edits of one token, and of one finding, so that each fix is valid when applied alone.
    pub(super) fn join(source: &str, edits: &[Edit], findings: Vec<Finding>) -> Self {
        let (mut list, mut offers) = (IdVec::<FixId, Fix>::default(), vec![None; findings.len()]);
        let mut sharers = 0;
        let are_joint =
            |a: &Edit, b: &Edit| a.verdict == b.verdict && a.verdict != Verdict::Good { joint_token: None };
        for group in edits.chunk_by(are_joint) {
            let fix_of = |edit: &Edit| offers[edit.proposal.finding];
            let continued = fix_of(&group[0]).filter(|&fix| Some(fix) == list.ids().next_back());
            let has_new_finding = group.iter().any(|edit| fix_of(edit).is_none());
            let id = match continued {
                Some(id) if !has_new_finding || sharers < MAX_SHARERS => id,
                // A fix that no finding offers would be applied by "Fix all" unseen.
                None if !has_new_finding => continue,
                _ => {
                    let start = group[0].proposal.span.start;
                    sharers = 0;
                    list.push(Fix { span: start..start, text: String::new() })
                }
            };
            let fix = &mut list[id];
            for edit in group {
                fix.text.extend([&source[fix.span.end..edit.proposal.span.start], edit.text()]);
                fix.span.end = edit.proposal.span.end;
                let offer = &mut offers[edit.proposal.finding];
                sharers += usize::from(offer.is_none());
                offer.get_or_insert(id);
            }
        }
        let mut fixes = Self { list, findings, offers, scope: 0..source.len() };
        fixes.share_with_covered();
        fixes
    }

    /// An error between curly quotes goes away with them, so it needs their fix and no advice of its own.
    fn share_with_covered(&mut self) {
        for (id, fix) in self.list.with_ids() {
            let covered = (self.first_from(fix.span.start)..self.findings.len())
                .take_while(|&index| self.findings[index].span().end <= fix.span.end);
            let errors = covered.filter(|&index| matches!(self.findings[index].cause, Cause::ErrorToken(_)));
            for error in errors.take(MAX_SHARERS) {
                self.offers[error].get_or_insert(id);
            }
        }
    }
}
