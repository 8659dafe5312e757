//! Cuts a match into the token and its trailing context.
//!
//! One pass goes back from the match's end, and marks each offset from which the context reaches exactly that
//! end. The token is then the longest match of its own pattern that ends at a marked offset.
//!
//! Many tokens can share one long context, as in `aaa…b` with the rule `a/a*b`, so the marks are kept until the
//! scanner has passed their end. Matches that pass an offset in the same state end alike. So no more sets of
//! marks than there are states cover any offset, and the time stays linear in the text.

use super::munch::{Match, Muncher};
use crate::machine::{StateId, TrailingContext};
use crate::prelude::*;

/// The matches of one rule that have the same end.
struct SharedEnd<'a> {
    found: Match,
    /// By distance from that end: whether the context can start there.
    context_starts: Vec<bool>,
    token: Muncher<'a>,
}

#[derive(Default)]
pub(super) struct Cutter<'a> {
    open: Vec<SharedEnd<'a>>,
    /// Steps taken beyond the ends of tokens so far.
    pub steps_in_vain: u64,
}

impl<'a> Cutter<'a> {
    /// Where the token ends, in a match of `trailing`'s rule from `start`. Starts must not decrease.
    pub fn cut(
        &mut self,
        trailing: &'a TrailingContext,
        source: &'a str,
        start: usize,
        found: Match,
    ) -> usize {
        self.open.retain(|shared| shared.found.end > start);
        let index = self.open.iter().position(|shared| shared.found == found).unwrap_or_else(|| {
            let context_starts = context_starts(trailing, &source[start..found.end]);
            self.steps_in_vain += (context_starts.len() * trailing.context.minimal.state_count()) as u64;
            let token = Muncher::new(&trailing.token, &source[..found.end]);
            self.open.push(SharedEnd { found, context_starts, token });
            self.open.len() - 1
        });
        let SharedEnd { context_starts, token, .. } = &mut self.open[index];
        let walk = token.walk(start, |outcome, end| {
            let is_cut = context_starts.get(found.end - end) == Some(&true);
            outcome.accepts.filter(|_| is_cut).map(|rule| Match { rule, end })
        });
        let end = walk.best.expect("the mode's automaton has read a token and then its context").end;
        token.remember_beyond(end);
        self.steps_in_vain += walk.stop.saturating_sub(end) as u64;
        end
    }
}

/// Runs the context's automaton backwards over `text`, as the set of states from which the rest is accepted.
fn context_starts(trailing: &TrailingContext, text: &str) -> Vec<bool> {
    let automaton = &trailing.context;
    let mut accepts_rest = automaton.minimal.labels().map(|outcome| outcome.accepts.is_some());
    let mut starts = vec![trailing.may_be_empty];
    for (offset, c) in text.char_indices().rev() {
        accepts_rest = accepts_rest.ids().map(|state| accepts_rest[automaton.step(state, c)]).collect();
        if !accepts_rest.as_slice().contains(&true) {
            break;
        }
        starts.resize(text.len() - offset, false);
        starts.push(accepts_rest[StateId::START]);
    }
    starts
}
