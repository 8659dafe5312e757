//! Goes through the findings, and proposes edits for each.

use super::proposal::{Proposal, Proposals, Suspect};
use super::signs::Signs;
use super::words::{Words, is_word_character};
use crate::diagnose::finding::{Cause, Finding};
use crate::diagnose::scanned::Scanned;
use crate::diagnose::twins::keyword_twin;
use crate::prelude::*;
use crate::text::unicode::{Script, only, plain_quote};

/// In order and apart from each other.
pub(super) fn propose(text: Scanned, context: &Range<usize>, findings: &[Finding]) -> Vec<Proposal> {
    let keyword_script = text.keyword_script();
    let mut proposals = Proposals::new(text, context.clone());
    let (mut words, mut signs) = (Words::new(keyword_script), Signs::new(text.dialect));
    let mut word: Vec<Suspect> = vec![];
    for (number, finding) in findings.iter().enumerate() {
        if finding.cause != Cause::ErrorToken(text.dialect.machine().unmatched) {
            propose_for_whole(number, finding, keyword_script, &mut proposals);
            continue;
        }
        for (at, c) in text.source[finding.span()].char_indices() {
            let suspect = Suspect { at: finding.span().start + at, c, finding: number };
            let continues = |last: &Suspect| text.source[last.at..suspect.at].chars().all(is_word_character);
            if !is_word_character(c) || !word.last().is_some_and(continues) {
                words.propose(&word, &mut proposals);
                word.clear();
            }
            if is_word_character(c) { word.push(suspect) } else { signs.propose(suspect, &mut proposals) }
        }
    }
    words.propose(&word, &mut proposals);
    proposals.finish()
}

fn propose_for_whole(
    number: usize,
    finding: &Finding,
    keyword_script: Option<Script>,
    proposals: &mut Proposals,
) {
    let text = proposals.text;
    let (dialect, found) = (text.dialect, &text.source[finding.span()]);
    let meant = match finding.cause {
        Cause::Warning(warning) => dialect.warning(warning).fix.clone(),
        Cause::LikeName { token, is_clear: true } => Some(text.text(token as usize).to_owned()),
        Cause::LostArrow { is_clear: true } => Some("<-".to_owned()),
        Cause::LikeKeyword { is_clear: true } => keyword_twin(dialect, found, true),
        Cause::ErrorToken(rule) if dialect.kind_of(rule).label() == "unterminated-string" => {
            let closes = |c: char| plain_quote(c).is_some_and(|quote| found.starts_with(quote));
            let ends_word =
                |&(at, quote): &(usize, &str)| !found[at + quote.len()..].starts_with(char::is_alphanumeric);
            if let Some((at, quote)) = found.match_indices(closes).find(ends_word) {
                let start = finding.span().start + at;
                proposals.replace(start..start + quote.len(), number, &found[..1]);
            }
            None
        }
        Cause::ErrorToken(_) => {
            let keyword = keyword_twin(dialect, found, false);
            // A lone letter may belong to the token before it, as the unit does in `100р`.
            if let Some(c) = only(found.chars()).filter(|c| keyword.is_none() && !c.is_ascii()) {
                proposals.replace_character(
                    Suspect { at: finding.span().start, c, finding: number },
                    keyword_script,
                );
            }
            keyword
        }
        _ => None,
    };
    if let Some(meant) = meant {
        proposals.replace(finding.span(), number, &meant);
    }
}
