//! Reads an automaton the other way: which characters and texts lead where.

use crate::id::{Id, IdVec};
use crate::machine::{Alphabet, Automaton, ClassId, Dfa, RuleId, StateId};
use crate::prelude::*;
use crate::rules::CharSet;
use crate::text::unicode::{is_invisible, is_mark};
use alloc::collections::VecDeque;

/// Latin, Greek and Cyrillic end here, and so do the characters that make good examples.
const LAST_FAMILIAR: char = 'я';

/// The better in an example, the earlier.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Readability {
    SmallLetter,
    Digit,
    Capital,
    Sign,
    Space,
    /// Unlike the capitals, they seldom look Latin.
    SmallGreekOrCyrillic,
    GreekOrCyrillic,
    Other,
    Layout,
    Invisible,
}

fn readability(c: char) -> Readability {
    match c {
        'a'..='z' => Readability::SmallLetter,
        '0'..='9' => Readability::Digit,
        'A'..='Z' => Readability::Capital,
        '!'..='~' => Readability::Sign,
        ' ' => Readability::Space,
        'α'..='ω' | 'а'..='я' => Readability::SmallGreekOrCyrillic,
        'Α'..='Ρ' | 'А'..='Я' => Readability::GreekOrCyrillic,
        '\n' | '\t' => Readability::Layout,
        _ if is_invisible(c) || is_mark(c) => Readability::Invisible,
        _ => Readability::Other,
    }
}

/// The most readable character of each class, the most readable class first.
pub fn samples(alphabet: &Alphabet) -> Vec<char> {
    let mut best: IdVec<ClassId, Option<char>> = vec![None; alphabet.class_count()].into();
    for c in ('\0'..=LAST_FAMILIAR).chain(alphabet.ranges().map(|(range, _)| *range.start())) {
        let sample = &mut best[alphabet.class(c)];
        if sample.is_none_or(|sample| readability(c) < readability(sample)) {
            *sample = Some(c);
        }
    }
    let mut samples: Vec<char> = best.iter().flatten().copied().collect();
    samples.sort_by_key(|&c| readability(c));
    samples
}

/// A shortest readable text that leads to `goal`.
pub fn shortest_text<Label>(dfa: &Dfa<Label>, alphabet: &Alphabet, goal: StateId) -> String {
    shortest_way(dfa, alphabet, StateId::START, |state| state == goal).unwrap_or_default()
}

/// A shortest readable text that leads from `start` to a goal, by breadth-first search.
pub fn shortest_way<Label>(
    dfa: &Dfa<Label>,
    alphabet: &Alphabet,
    start: StateId,
    is_goal: impl Fn(StateId) -> bool,
) -> Option<String> {
    let samples = samples(alphabet);
    let mut came_from = dfa.labels().map(|_| None);
    let mut queue = VecDeque::from([start]);
    let goal = loop {
        let state = queue.pop_front()?;
        if is_goal(state) {
            break state;
        }
        for &c in &samples {
            let next = dfa.next(state, alphabet.class(c));
            if next != StateId::DEAD && next != start && came_from[next].is_none() {
                came_from[next] = Some((state, c));
                queue.push_back(next);
            }
        }
    };
    let steps = core::iter::successors(came_from[goal], |&(state, _)| came_from[state]);
    let backwards: Vec<char> = steps.map(|(_, c)| c).collect();
    Some(backwards.into_iter().rev().collect())
}

/// A shortest readable match of `rule` that starts with `start`, whether it wins or not.
pub fn shortest_of_rule(automaton: &Automaton, rule: RuleId, start: &str) -> Option<String> {
    let matches = |subset| automaton.candidates(subset).matched.binary_search(&rule).is_ok();
    let rest = shortest_way(
        &automaton.subsets,
        &automaton.alphabet,
        automaton.subset_after(start.chars()),
        matches,
    )?;
    Some(format!("{start}{rest}"))
}

/// A shortest readable text that some rule matches.
pub fn shortest_match(automaton: &Automaton) -> Option<String> {
    shortest_way(&automaton.minimal, &automaton.alphabet, StateId::START, |state| {
        automaton.outcome(state).accepts.is_some()
    })
}

/// All the characters that lead from one state to another.
pub struct Edge {
    pub target: StateId,
    pub characters: CharSet,
}

/// The edges from `state` to live states, in the order of their targets.
pub fn edges<Label>(dfa: &Dfa<Label>, alphabet: &Alphabet, state: StateId) -> Vec<Edge> {
    let row = dfa.row(state);
    let mut targets: Vec<StateId> = row.iter().copied().filter(|&target| target != StateId::DEAD).collect();
    targets.sort_unstable();
    targets.dedup();
    let mut ranges = vec![vec![]; targets.len()];
    for (range, class) in alphabet.ranges() {
        if let Ok(edge) = targets.binary_search(&row[class.index()]) {
            ranges[edge].push(range.into_inner());
        }
    }
    let edge = |(target, ranges)| Edge { target, characters: CharSet::from_ranges(ranges) };
    targets.into_iter().zip(ranges).map(edge).collect()
}

/// The characters of each class.
pub fn classes(alphabet: &Alphabet) -> Vec<CharSet> {
    let mut ranges = vec![vec![]; alphabet.class_count()];
    alphabet.ranges().for_each(|(range, class)| ranges[class.index()].push(range.into_inner()));
    ranges.into_iter().map(CharSet::from_ranges).collect()
}
