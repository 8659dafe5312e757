//! The automaton for "up to the first closer", which is hard to write as a pattern.

use super::nfa::{Nfa, Node};
use super::{Budget, CharSet, Pattern};
use crate::prelude::*;

#[derive(Clone, Debug)]
pub struct Delimiters {
    pub open: String,
    pub close: String,
    /// Takes the next character literally.
    pub escape: Option<char>,
    /// Whether a closer written twice stands for itself.
    pub doubled: bool,
    pub multiline: bool,
}

impl Delimiters {
    /// Node `i` of the body means "the last `i` characters begin the closer", as in Knuth–Morris–Pratt.
    pub(super) fn compile(&self, nfa: &mut Nfa, closed: bool, next: u32, budget: &mut Budget) -> u32 {
        let close: Vec<char> = self.close.chars().collect();
        let body: Vec<u32> = close.iter().map(|_| nfa.add(Node::Fork(vec![]))).collect();
        let mut after_close = if closed { vec![next] } else { vec![] };
        if self.doubled {
            after_close.push(nfa.compile(&Pattern::literal(&self.close), body[0], budget));
        }
        let after_close = nfa.add(Node::Fork(after_close));

        let inside = if self.multiline { CharSet::of([]) } else { CharSet::line_breaks() }.negated();
        let ordinary = inside.clone().without(&CharSet::of(close.iter().copied().chain(self.escape)));
        let mut shared = vec![nfa.read(&ordinary, body[0])];
        shared.extend((!closed).then_some(next));
        if let Some(escape) = self.escape {
            let mut escaped = vec![nfa.read(&inside, body[0])];
            escaped.extend((!closed).then_some(next));
            let escaped = nfa.add(Node::Fork(escaped));
            shared.push(nfa.read(&CharSet::of([escape]), escaped));
        }

        for seen in 0..close.len() {
            let mut ways = shared.clone();
            for &c in close.iter().filter(|&&c| Some(c) != self.escape) {
                let recent = [&close[..seen], &[c]].concat();
                let overlap =
                    (1..=recent.len()).rev().find(|&len| recent.ends_with(&close[..len])).unwrap_or(0);
                ways.push(nfa.read(&CharSet::of([c]), body.get(overlap).copied().unwrap_or(after_close)));
            }
            nfa.nodes[body[seen] as usize] = Node::Fork(ways);
        }
        nfa.compile(&Pattern::literal(&self.open), body[0], budget)
    }

    /// The end of a nesting token whose opener ends at `at`, if it is ever closed.
    pub fn nested_end(&self, source: &str, mut at: usize) -> Option<usize> {
        let mut depth = 1usize;
        while depth > 0 {
            let rest = &source[at..];
            let c = rest.chars().next()?;
            at += if Some(c) == self.escape {
                rest.chars().take(2).map(char::len_utf8).sum()
            } else if rest.starts_with(&self.close) {
                depth -= 1;
                self.close.len()
            } else if rest.starts_with(&self.open) {
                depth += 1;
                self.open.len()
            } else {
                c.len_utf8()
            };
        }
        Some(at)
    }
}
