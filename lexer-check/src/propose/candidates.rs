//! Chooses the lines that drafts are made from.

use super::drafts::{Draft, drafts};
use super::proposal::Proposal;
use super::sample::shape;
use crate::align::Fit;
use crate::case::Case;
use crate::expected::Expected;
use crate::layout::{Field, Layout, Piece, Reach, Sort, Template};
use crate::read::cut::cut;
use hashbrown::{HashMap, HashSet};

/// Each draft is tried on the whole sample.
const LINES_DRAFTED: usize = 24;
const LINES_OF_ONE_SHAPE: usize = 3;
const MAX_DRAFTS: usize = 400;

/// The different drafts of some unexplained lines, of as many shapes as there are.
pub fn all_drafts(cases: &[Case], proposal: &Proposal) -> Vec<Draft> {
    let mut lines = vec![];
    let mut alike: HashMap<String, usize> = HashMap::new();
    for case in cases {
        for step in case.steps.iter().filter(|step| step.fit == Fit::Gap && !step.items.is_empty()) {
            let items = case.items(step);
            let nearby = &case.expected.source[items[0].span.start..items[items.len() - 1].span.end];
            for entry in step.tokens.clone().map(|token| case.listing.entry(token)) {
                let count = alike.entry(shape(entry.words)).or_default();
                *count += 1;
                // The user's own templates have the last word on the lines that they read.
                let is_open = entry.sort == Sort::Unclear || !proposal.has_given_tokens();
                lines.extend(
                    (is_open && *count <= LINES_OF_ONE_SHAPE).then_some((*count, case, entry, nearby)),
                );
            }
        }
    }
    lines.sort_by_key(|(count, ..)| *count);
    let layout = proposal.layout();
    let mut seen = HashSet::new();
    let mut all = vec![];
    for (_, case, entry, nearby) in lines.into_iter().take(LINES_DRAFTED) {
        all.extend(match after_stray_signs(entry.words, &layout, case.expected) {
            Some(draft) => vec![draft],
            None => drafts(case.sheet, entry.record, entry.words, nearby),
        });
    }
    // Where whole lines are tokens, a line that is cut into words is a wrong one or none.
    let has_whole_lines =
        !proposal.tokens.is_empty() && layout.of_tokens().all(|template| template.reach == Reach::Line);
    all.retain(|draft| {
        !(has_whole_lines && draft.template.reach == Reach::Part) && seen.insert(draft.clone())
    });
    all.truncate(MAX_DRAFTS);
    all
}

/// Flex copies text that no rule matches to its output, where it runs into the next token's line.
fn after_stray_signs(line: &str, layout: &Layout, expected: &Expected) -> Option<Draft> {
    let rest = line.trim_start_matches(|c: char| !c.is_ascii_alphanumeric() && !c.is_whitespace());
    let reads_rest = |template: &&Template| {
        let starts_firmly =
            matches!(template.pieces.first(), Some(Piece::Literal(_) | Piece::Field(Field::Kind)));
        starts_firmly
            && template.reach == Reach::Line
            && cut(template, rest, expected, "").is_some_and(|cut| cut.is_confirmed)
    };
    let is_glued = rest.len() < line.len() && rest.starts_with(char::is_alphabetic);
    let mut template = layout.of_tokens().find(reads_rest).filter(|_| is_glued)?.clone();
    template.pieces.insert(0, Piece::Field(Field::Unknown));
    Some(Draft { template, surroundings: vec![] })
}
