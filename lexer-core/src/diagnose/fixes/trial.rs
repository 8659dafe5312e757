//! Tries proposals out, by making them all and scanning the result.

use super::proposal::Proposal;
use super::verdict::{Verdict, leaves_line_open, verdict};
use crate::diagnose::quotes::can_open;
use crate::diagnose::scanned::Scanned;
use crate::dialect::{Category, Dialect};
use crate::prelude::*;
use crate::scan::{Patience, Tokens};

/// Each round scans the text once. Three options for each edit settle well within this.
const MAX_ROUNDS: usize = 8;

/// A proposal with the option that is being tried.
pub(super) struct Edit {
    pub proposal: Proposal,
    /// `None` once all have failed.
    option: Option<usize>,
    pub verdict: Verdict,
}

impl Edit {
    pub fn untried(proposal: Proposal) -> Self {
        Self { proposal, option: Some(0), verdict: Verdict::Bad }
    }

    pub fn text(&self) -> &str {
        self.option.map_or("", |option| &self.proposal.options[option])
    }

    fn try_next_option(&mut self) {
        self.option = self.option.map(|option| option + 1).filter(|&next| next < self.proposal.options.len());
    }
}

/// The context with every edit made.
pub(super) struct Trial {
    source: String,
    tokens: Tokens,
    /// Where each edit has landed.
    pub spans: Vec<Range<usize>>,
}

impl Trial {
    fn new(text: Scanned, context: &Range<usize>, edits: &[Edit], patience: Patience) -> Option<Self> {
        let mut source = String::with_capacity(context.len());
        let mut spans = Vec::with_capacity(edits.len());
        let mut copied = context.start;
        for edit in edits {
            source.push_str(&text.source[copied..edit.proposal.span.start]);
            spans.push(source.len()..source.len() + edit.text().len());
            source.push_str(edit.text());
            copied = edit.proposal.span.end;
        }
        source.push_str(&text.source[copied..context.end]);
        let mode = text.tokens.mode_of(text.tokens.token_at(context.start));
        let tokens = text.dialect.scanner().scan_in(mode, patience, &source).ok()?;
        Some(Self { source, tokens, spans })
    }

    pub fn mended<'a>(&'a self, dialect: &'a Dialect) -> Scanned<'a> {
        Scanned { dialect, source: &self.source, tokens: &self.tokens }
    }
}

/// Moves each bad edit on to its next option until none is bad, and returns the last trial.
pub(super) fn settle(
    text: Scanned,
    context: &Range<usize>,
    edits: &mut Vec<Edit>,
    patience: Patience,
) -> Option<Trial> {
    let mut round = 1;
    while !edits.is_empty() {
        let trial = Trial::new(text, context, edits, patience)?;
        judge(text, edits, &trial);
        if round == MAX_ROUNDS || edits.iter().all(|edit| edit.verdict != Verdict::Bad) {
            return Some(trial);
        }
        for word in edits.chunk_by_mut(|a, b| a.proposal.word.is_some() && a.proposal.word == b.proposal.word)
        {
            word.iter_mut().filter(|edit| edit.verdict == Verdict::Bad).for_each(Edit::try_next_option);
            if word.iter().any(|edit| edit.option.is_none()) {
                word.iter_mut().for_each(|edit| edit.option = None);
            }
        }
        edits.retain(|edit| edit.option.is_some());
        round += 1;
    }
    None
}

fn judge(text: Scanned, edits: &mut [Edit], trial: &Trial) {
    let (mended, Trial { tokens, spans, .. }) = (trial.mended(text.dialect), trial);
    let ends_with_edit = |end: usize| spans.binary_search_by_key(&end, |span| span.end).is_ok();
    let mut token = 0;
    for (edit, span) in edits.iter_mut().zip(spans) {
        while token + 1 < tokens.len() && tokens.end(token) <= span.start {
            token += 1;
        }
        let opens_string =
            span.start <= tokens.span(token).start && mended.kind(token).category == Category::String;
        let is_stray_quote = opens_string
            && !span.is_empty()
            && (!can_open(text.source, edit.proposal.span.start)
                || (!ends_with_edit(tokens.span(token).end) && leaves_line_open(mended, token)));
        // Another edit may have mended the place, and a dialect's own fix may be what is already there.
        let changes_nothing = text.source[edit.proposal.span.clone()] == *edit.text();
        edit.verdict =
            if is_stray_quote || changes_nothing { Verdict::Bad } else { verdict(mended, token, span) };
    }
}
