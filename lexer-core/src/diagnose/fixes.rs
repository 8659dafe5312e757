//! Decides which proposed edits become fixes, by making them all and scanning the result.

use super::context::{Neighbour, before, is_inside_statement};
use super::doubts::Doubts;
use super::proposals::{Proposal, propose};
use super::quotes::can_open;
use super::{Cause, Finding, Fix, Scanned};
use crate::dialect::{Category, Dialect, Form};
use crate::prelude::*;
use crate::scan::Scan;
use crate::scan::value::inside;
use crate::text::is_line_break;

/// Each round scans the text once. Three options for each edit settle well within this.
const MAX_ROUNDS: usize = 8;
/// How many tokens of a line are looked at, and how many characters of each.
const MAX_LINE: usize = 200;
/// Edits in one word are joined into one fix up to this length.
const MAX_JOINED_WORD: usize = 120;
/// Every diagnostic repeats its fix, so a fix shared without bound would make the output quadratic.
const MAX_SHARERS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    /// With the token that it lands in, if edits there belong together.
    Good(Option<usize>),
    /// It lands inside a string or a comment, where any character is welcome.
    Needless,
    Bad,
}

struct Edit {
    proposal: Proposal,
    option: usize,
    verdict: Verdict,
}

impl Edit {
    fn is_spent(&self) -> bool {
        self.option >= self.proposal.options.len()
    }

    fn text(&self) -> &str {
        &self.proposal.options[self.option]
    }
}

/// The text with every edit made.
struct Trial {
    source: String,
    scan: Scan,
    /// Where each edit has landed.
    spans: Vec<Range<usize>>,
}

impl Trial {
    fn new(text: Scanned, edits: &[Edit], patience: u64) -> Option<Self> {
        let mut source = String::with_capacity(text.source.len());
        let mut spans = Vec::with_capacity(edits.len());
        let mut copied = 0;
        for edit in edits {
            source.push_str(&text.source[copied..edit.proposal.span.start]);
            spans.push(source.len()..source.len() + edit.text().len());
            source.push_str(edit.text());
            copied = edit.proposal.span.end;
        }
        source.push_str(&text.source[copied..]);
        let scan = Scan::with_patience(text.dialect, &source, patience).ok()?;
        Some(Self { source, scan, spans })
    }

    fn mended<'a>(&'a self, dialect: &'a Dialect) -> Scanned<'a> {
        Scanned { dialect, source: &self.source, scan: &self.scan }
    }
}

pub(super) fn plan(text: Scanned, findings: &mut [Finding], patience: u64) -> Vec<Fix> {
    let untried = |proposal| Edit { proposal, option: 0, verdict: Verdict::Bad };
    let mut edits: Vec<Edit> = propose(text, findings).into_iter().map(untried).collect();
    let Some(trial) = settle(text, &mut edits, patience) else { return vec![] };
    let doubts = Doubts::find(trial.mended(text.dialect));
    for (edit, span) in edits.iter_mut().zip(&trial.spans) {
        // By its token's start, so that the two quotes of a string fare alike.
        let at = trial.scan.span(trial.scan.token_at(span.start)).start;
        let is_sign = !text.source[edit.proposal.span.clone()].contains(char::is_alphabetic);
        let is_foreign_code = doubts.is_foreign_text() && !(is_sign && doubts.is_on_native_line(at));
        // Among foreign words, one more is no slip: `с` in `# сумма с нулём`.
        let is_prose = edit.proposal.is_foreign_word && doubts.is_on_foreign_line(at);
        if is_foreign_code || is_prose || doubts.is_quoted(span.start) {
            edit.verdict = Verdict::Needless;
        }
    }
    edits.retain(|edit| matches!(edit.verdict, Verdict::Good(_)));
    join(text.source, &edits, findings)
}

/// Moves each bad edit on to its next option until none is bad, and returns the last trial.
fn settle(text: Scanned, edits: &mut Vec<Edit>, patience: u64) -> Option<Trial> {
    let mut round = 1;
    while !edits.is_empty() {
        let trial = Trial::new(text, edits, patience)?;
        judge(text, edits, &trial);
        if round == MAX_ROUNDS || edits.iter().all(|edit| edit.verdict != Verdict::Bad) {
            return Some(trial);
        }
        for word in edits.chunk_by_mut(|a, b| a.proposal.word.is_some() && a.proposal.word == b.proposal.word)
        {
            word.iter_mut().for_each(|edit| edit.option += usize::from(edit.verdict == Verdict::Bad));
            if word.iter().any(Edit::is_spent) {
                word.iter_mut().for_each(|edit| edit.option = usize::MAX);
            }
        }
        edits.retain(|edit| !edit.is_spent());
        round += 1;
    }
    None
}

fn judge(text: Scanned, edits: &mut [Edit], trial: &Trial) {
    let (mended, Trial { scan, spans, .. }) = (trial.mended(text.dialect), trial);
    let ends_with_edit = |end: usize| spans.binary_search_by_key(&end, |span| span.end).is_ok();
    let mut token = 0;
    for (edit, span) in edits.iter_mut().zip(spans) {
        while token + 1 < scan.len() && scan.ends[token] as usize <= span.start {
            token += 1;
        }
        let opens_string =
            span.start <= scan.span(token).start && mended.rule(token).category == Category::String;
        let is_stray_quote = opens_string
            && !span.is_empty()
            && (!can_open(text.source, edit.proposal.span.start)
                || (!ends_with_edit(scan.span(token).end) && leaves_line_open(mended, token)));
        edit.verdict = if is_stray_quote { Verdict::Bad } else { verdict(mended, token, span) };
    }
}

/// A lone quote that pairs with the opener of a real string turns the strings after it inside out.
fn leaves_line_open(mended: Scanned, token: usize) -> bool {
    let is_last = |&token: &usize| {
        matches!(mended.rule(token).form, Form::Unclosed(_))
            || mended.text(token).chars().take(MAX_LINE).any(is_line_break)
    };
    let last = (token..mended.scan.len()).take(MAX_LINE).find(is_last);
    last.is_some_and(|last| matches!(mended.rule(last).category, Category::String | Category::Error))
}

fn verdict(mended: Scanned, token: usize, edit: &Range<usize>) -> Verdict {
    let (rule, span) = (mended.rule(token), mended.scan.span(token));
    let opens = edit.start <= span.start;
    if edit.is_empty() && opens {
        return Verdict::Good(None);
    }
    match rule.category {
        Category::Error if !opens && matches!(rule.form, Form::Unclosed(_)) => Verdict::Needless,
        Category::Error if edit.is_empty() => Verdict::Good(None),
        Category::Error => Verdict::Bad,
        _ if edit.end > span.end => Verdict::Bad,
        Category::String | Category::Comment => {
            let body = inside(rule, mended.text(token));
            let is_inside =
                !opens && edit.start - span.start >= body.start && edit.end - span.start <= body.end;
            if is_inside {
                Verdict::Needless
            } else if matches!(rule.form, Form::Line(_))
                && may_be_code(mended, span.start, mended.text(token))
            {
                Verdict::Bad
            } else {
                Verdict::Good(Some(token))
            }
        }
        Category::Operator if !opens && may_be_sign(mended, token) => Verdict::Bad,
        Category::Whitespace => Verdict::Good(None),
        _ => Verdict::Good((span.len() <= MAX_JOINED_WORD).then_some(token)),
    }
}

/// Whether a line comment from `at` could hide code: the division in `a // 2`, or the rest of `http://a`.
fn may_be_code(mended: Scanned, at: usize, comment: &str) -> bool {
    // Two words in a row, the first of them foreign, are prose and no divisor.
    let mut words = comment.split_whitespace().skip_while(|word| !word.contains(char::is_alphanumeric));
    let is_prose = words.next().is_some_and(|word| word.chars().all(|c| c.is_alphabetic() && !c.is_ascii()))
        && words.next().is_some_and(|word| word.starts_with(char::is_alphabetic));
    !is_prose
        && (before(mended, at).is_some_and(Neighbour::ends_operand) || mended.source[..at].ends_with(':'))
}

/// Whether the `-` that ends an operator may be the next operand's sign, as in `ΑΝ α<−1`.
fn may_be_sign(mended: Scanned, token: usize) -> bool {
    let is_glued = !mended.source[mended.scan.span(token).end..].starts_with(char::is_whitespace);
    mended.text(token).ends_with('-') && is_glued && is_inside_statement(mended, token)
}

/// Joins the edits of one token, and of one finding, so that each fix is valid when applied alone.
fn join(source: &str, edits: &[Edit], findings: &mut [Finding]) -> Vec<Fix> {
    let mut fixes: Vec<Fix> = vec![];
    let mut sharers = 0;
    for group in edits.chunk_by(|a, b| a.verdict == b.verdict && a.verdict != Verdict::Good(None)) {
        let fix_of = |edit: &Edit| findings[edit.proposal.finding].fix;
        let continues = fix_of(&group[0]).is_some_and(|fix| fix as usize + 1 == fixes.len());
        let has_new_finding = group.iter().any(|edit| fix_of(edit).is_none());
        if has_new_finding && (!continues || sharers >= MAX_SHARERS) {
            let start = group[0].proposal.span.start;
            fixes.push(Fix { span: start..start, text: String::new() });
            sharers = 0;
        } else if !continues {
            // A fix that no finding offers would be applied by "Fix all" unseen.
            continue;
        }
        let number = fixes.len() - 1;
        let fix = &mut fixes[number];
        for edit in group {
            fix.text.extend([&source[fix.span.end..edit.proposal.span.start], edit.text()]);
            fix.span.end = edit.proposal.span.end;
            let offered = &mut findings[edit.proposal.finding].fix;
            sharers += usize::from(offered.is_none());
            offered.get_or_insert(number as u32);
        }
    }
    share_with_covered(&fixes, findings);
    fixes
}

/// An error between curly quotes goes away with them, so it needs their fix and no advice of its own.
fn share_with_covered(fixes: &[Fix], findings: &mut [Finding]) {
    for (number, fix) in (0..).zip(fixes) {
        let first = findings.partition_point(|finding| finding.span().start < fix.span.start);
        let covered = findings[first..].iter_mut().take_while(|finding| finding.span().end <= fix.span.end);
        for error in covered.filter(|finding| matches!(finding.cause, Cause::ErrorToken(_))).take(MAX_SHARERS)
        {
            error.fix.get_or_insert(number);
        }
    }
}
