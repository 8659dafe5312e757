//! The matches of a rule with a loop that is not greedy, with `EOF`, or with recursion.
//!
//! ANTLR follows all ways through a rule at once, in their order of preference. When one way comes to the rule's
//! end, it drops the later ones that have passed such a loop. This is the subset construction with that rule, over
//! lists in place of sets. A way has a stack of calls, so a recursive rule is followed only to some depth.

use super::element::Element;
use super::grammar::{Grammar, TokenRule};
use crate::algebra::{Algebra, too_large};
use lexer_core::dialect_file::error::Result;
use lexer_core::rules::{CharSet, Pattern, TableRow};
use std::collections::{HashMap, HashSet};

/// The first is tried first. A rule that calls itself in several places has too many states for it.
const DEPTHS: [usize; 3] = [32, 6, 2];
/// Steps of one try, a few hundredths of a second.
const MAX_WORK: usize = 600_000;
/// Copying so many ranges of characters is one step.
const RANGES_PER_WORK: usize = 8;
/// Work counts towards the size of the file's patterns at this rate, so that many such rules are refused too.
const WORK_PER_SIZE: usize = 10;

pub struct Matches {
    pub anywhere: Pattern,
    pub at_end: Option<Pattern>,
    /// The depth past which recursion was not followed, if there is any.
    pub depth_reached: Option<usize>,
}

type NodeId = usize;

enum Node {
    Read(CharSet, NodeId),
    ReadEnd(NodeId),
    /// In order of preference.
    Fork {
        targets: Vec<NodeId>,
        is_greedy: bool,
    },
    Call {
        start: NodeId,
        then: NodeId,
        is_recursive: bool,
    },
    Return,
}

struct Network<'a> {
    nodes: Vec<Node>,
    starts: HashMap<&'a str, NodeId>,
}

const RETURN: NodeId = 0;

impl<'a> Network<'a> {
    fn of(rule: &'a TokenRule, grammar: &'a Grammar) -> Self {
        let mut network = Self { nodes: vec![Node::Return], starts: HashMap::new() };
        let rules = grammar.reached_from(rule);
        for rule in &rules {
            let start = network.fork(vec![], true);
            network.starts.insert(rule.name.text, start);
        }
        for rule in rules {
            let targets = vec![network.add(&rule.body, RETURN, grammar)];
            network.nodes[network.starts[rule.name.text]] = Node::Fork { targets, is_greedy: true };
        }
        network
    }

    fn push(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    fn fork(&mut self, targets: Vec<NodeId>, is_greedy: bool) -> NodeId {
        self.push(Node::Fork { targets, is_greedy })
    }

    /// Adds nodes that read `element` and go on to `next`, and gives the first of them.
    fn add(&mut self, element: &Element, next: NodeId, grammar: &Grammar) -> NodeId {
        match element {
            Element::Set(set) => self.push(Node::Read(set.clone(), next)),
            Element::End => self.push(Node::ReadEnd(next)),
            Element::Sequence(parts) => {
                parts.iter().rev().fold(next, |next, part| self.add(part, next, grammar))
            }
            Element::Choice(parts) => {
                let targets = parts.iter().map(|part| self.add(part, next, grammar)).collect();
                self.fork(targets, true)
            }
            Element::Rule { name, .. } => match grammar.rule(name) {
                Some(rule) => {
                    let start = self.starts[name.as_str()];
                    self.push(Node::Call { start, then: next, is_recursive: rule.is_recursive })
                }
                None => self.fork(vec![], true),
            },
            &Element::Repeat { ref inner, min, max, is_greedy } => {
                let decision = self.fork(vec![], is_greedy);
                let body = self.add(inner, if max.is_none() { decision } else { next }, grammar);
                let targets = if is_greedy { vec![body, next] } else { vec![next, body] };
                self.nodes[decision] = Node::Fork { targets, is_greedy };
                if min == 0 { decision } else { body }
            }
        }
    }
}

/// One way through the rule.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Way {
    node: NodeId,
    calls: Calls,
    has_passed_lazy_loop: bool,
}

/// A stack of calls, by its number. `None` is the empty one.
type Calls = Option<usize>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Frame {
    then: NodeId,
    below: Calls,
    /// How many calls of recursive rules the stack holds.
    depth: usize,
}

/// The ways that read something next, in order, and whether one has come to the end.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct State {
    ways: Vec<Way>,
    accepts: bool,
}

struct Construction<'a> {
    nodes: &'a [Node],
    max_depth: usize,
    frames: Vec<Frame>,
    frame_ids: HashMap<Frame, usize>,
    has_reached_depth: bool,
    work: usize,
}

impl Construction<'_> {
    /// Follows each way, in order, to where it reads something.
    fn closure(&mut self, ways: Vec<Way>) -> State {
        let (mut state, mut seen) = (State::default(), HashSet::new());
        let mut pending = Vec::from_iter(ways.into_iter().rev());
        while let Some(way) = pending.pop().filter(|_| self.work < MAX_WORK) {
            self.work += 1;
            if !seen.insert(way.clone()) {
                continue;
            }
            match (&self.nodes[way.node], way.calls) {
                (Node::Return, None) => state.accepts = true,
                (Node::Return, Some(top)) => {
                    pending.push(Way { node: self.frames[top].then, calls: self.frames[top].below, ..way })
                }
                (Node::Fork { targets, is_greedy }, calls) => {
                    let has_passed_lazy_loop = way.has_passed_lazy_loop || !is_greedy;
                    pending.extend(targets.iter().rev().map(|&node| Way {
                        node,
                        calls,
                        has_passed_lazy_loop,
                    }));
                }
                (&Node::Call { start, then, is_recursive }, below) => {
                    let depth = below.map_or(0, |top| self.frames[top].depth) + usize::from(is_recursive);
                    if depth >= self.max_depth {
                        self.has_reached_depth = true;
                        continue;
                    }
                    let frame = Frame { then, below, depth };
                    let top = *self.frame_ids.entry(frame).or_insert(self.frames.len());
                    self.frames.extend((top == self.frames.len()).then_some(frame));
                    pending.push(Way { node: start, calls: Some(top), ..way });
                }
                _ if state.accepts && way.has_passed_lazy_loop => {}
                _ => state.ways.push(way),
            }
        }
        state
    }

    /// The state after a character, or after the end of the text for `None`.
    fn step(&mut self, state: &State, next: Option<char>) -> State {
        self.work += state.ways.len();
        let target = |way: &Way| match (&self.nodes[way.node], next) {
            (Node::Read(set, node), Some(c)) if set.contains(c) => Some(*node),
            (Node::ReadEnd(node), None) => Some(*node),
            _ => None,
        };
        let moved = state.ways.iter().filter_map(|way| Some(Way { node: target(way)?, ..way.clone() }));
        self.closure(moved.collect())
    }

    /// `None` if it takes too much work.
    fn run(&mut self, start: NodeId, classes: &[CharSet]) -> Option<Matches> {
        // The first row is the start, and nothing may lead back to it.
        let mut states =
            vec![self.closure(vec![Way { node: start, calls: None, has_passed_lazy_loop: false }])];
        let (mut rows, mut ends, mut row_of) = (vec![], vec![], HashMap::new());
        while let Some(state) = states.get(rows.len()).cloned() {
            let mut edges = vec![];
            for class in classes {
                let next = self.step(&state, class.ranges().next().map(|(first, _)| first));
                if next != State::default() {
                    let row = *row_of.entry(next.clone()).or_insert(states.len());
                    states.extend((row == states.len()).then_some(next));
                    edges.push((class.clone(), row));
                }
            }
            self.work += edges.iter().map(|(class, _)| class.ranges().len() / RANGES_PER_WORK).sum::<usize>();
            ends.push(self.step(&state, None).accepts);
            rows.push(TableRow { accepts: state.accepts, edges });
            (self.work < MAX_WORK).then_some(())?;
        }
        let at_end = rows.iter().zip(&ends).map(|(row, &accepts)| TableRow { accepts, ..row.clone() });
        Some(Matches {
            at_end: ends.contains(&true).then(|| table(at_end.collect())),
            anywhere: table(rows),
            depth_reached: self.has_reached_depth.then_some(self.max_depth),
        })
    }
}

/// The first row of a table must not accept, so the empty text is matched beside it.
fn table(mut rows: Vec<TableRow>) -> Pattern {
    let has_empty = std::mem::take(&mut rows[0].accepts);
    if has_empty { Pattern::Table(rows).repeat(0, Some(1)) } else { Pattern::Table(rows) }
}

pub fn matches(rule: &TokenRule, grammar: &Grammar, algebra: &mut Algebra) -> Result<Matches> {
    let Network { nodes, starts } = Network::of(rule, grammar);
    let sets = nodes.iter().filter_map(|node| if let Node::Read(set, _) = node { Some(set) } else { None });
    let sets = Pattern::Choice(sets.cloned().map(Pattern::Set).collect());
    let alphabet = algebra.automaton(&[&sets])?.alphabet;
    let classes = lexer_core::automaton::examples::classes(&alphabet);
    for max_depth in DEPTHS {
        let (frames, frame_ids) = Default::default();
        let mut construction =
            Construction { nodes: &nodes, max_depth, frames, frame_ids, has_reached_depth: false, work: 0 };
        let matches = construction.run(starts[rule.name.text], &classes);
        algebra.grow(construction.work / WORK_PER_SIZE)?;
        if let Some(matches) = matches {
            // Many lists of ways behave alike, and this leaves one state for them all.
            let mut minimal = |pattern| algebra.difference(&pattern, &Pattern::NOTHING);
            let at_end = matches.at_end.map(&mut minimal).transpose()?;
            return Ok(Matches { anywhere: minimal(matches.anywhere)?, at_end, ..matches });
        }
    }
    Err(too_large(rule.name.place.clone()))
}
