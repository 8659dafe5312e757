//! The automaton for "up to the first closer", which is hard to write as a pattern.
//!
//! It is Knuth, Morris and Pratt's: state `i` of the body means "the last `i` characters begin the closer". A
//! closer of `m` characters takes `m` such states, each with at most `m + 3` edges.
//!
//! For `*/`, state 0 goes to state 1 on `*`. State 1 ends the body on `/`, stays on `*`, and goes back on all else.

use super::nfa::{Nfa, NfaState, NfaStateId};
use crate::prelude::*;
use crate::rules::CharSet;
use crate::text::delimiters::Delimiters;

/// Goes on to `next` after the closer.
pub(super) fn add_closed(nfa: &mut Nfa, delimiters: &Delimiters, next: NfaStateId) -> NfaStateId {
    add(nfa, delimiters, Exits { after_closer: Some(next), inside: None })
}

/// Goes on to `next` anywhere before the closer is complete.
pub(super) fn add_unclosed(nfa: &mut Nfa, delimiters: &Delimiters, next: NfaStateId) -> NfaStateId {
    add(nfa, delimiters, Exits { after_closer: None, inside: Some(next) })
}

struct Exits {
    after_closer: Option<NfaStateId>,
    inside: Option<NfaStateId>,
}

fn add(nfa: &mut Nfa, delimiters: &Delimiters, exits: Exits) -> NfaStateId {
    let close: Vec<char> = delimiters.close.chars().collect();
    let body: Vec<NfaStateId> = close.iter().map(|_| nfa.add(NfaState::Fork(vec![]))).collect();
    let doubled = delimiters.doubled.then(|| add_literal(nfa, &delimiters.close, body[0]));
    let after_closer = nfa.add(NfaState::Fork(exits.after_closer.into_iter().chain(doubled).collect()));

    let allowed = if delimiters.multiline { CharSet::of([]) } else { CharSet::line_breaks() }.negated();
    let ordinary = allowed.clone().without(&CharSet::of(close.iter().copied().chain(delimiters.escape)));
    let mut from_every_state = vec![nfa.add_read(&ordinary, body[0])];
    from_every_state.extend(exits.inside);
    if let Some(escape) = delimiters.escape {
        let escaped = [nfa.add_read(&allowed, body[0])].into_iter().chain(exits.inside).collect();
        let escaped = nfa.add(NfaState::Fork(escaped));
        from_every_state.push(nfa.add_read(&CharSet::of([escape]), escaped));
    }

    for seen in 0..close.len() {
        let mut targets = from_every_state.clone();
        for &c in close.iter().filter(|&&c| Some(c) != delimiters.escape) {
            let recent = [&close[..seen], &[c]].concat();
            // The longest start of the closer that the text now ends with.
            let overlap = (1..=recent.len()).rev().find(|&len| recent.ends_with(&close[..len])).unwrap_or(0);
            targets.push(nfa.add_read(&CharSet::of([c]), body.get(overlap).copied().unwrap_or(after_closer)));
        }
        nfa.set_fork(body[seen], targets);
    }
    add_literal(nfa, &delimiters.open, body[0])
}

fn add_literal(nfa: &mut Nfa, text: &str, next: NfaStateId) -> NfaStateId {
    text.chars().rev().fold(next, |next, c| nfa.add_read(&CharSet::of([c]), next))
}
