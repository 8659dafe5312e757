//! The part of an automaton that is worth drawing for one token.

use crate::label::label;
use crate::trace::{Trace, state_number};
use lexer_core::automaton::examples::edges;
use lexer_core::automaton::minimise::minimise;
use lexer_core::id::Id;
use lexer_core::machine::{Alphabet, Dfa, Outcome, RuleId, StateId};
use lexer_core::message::Message;
use lexer_core::text::show::visible;
use lexer_core::{Catalogue, Category, Dialect, Lexed, msg};

/// Past these a drawing is a tangle.
const MAX_STATES: usize = 60;
const MAX_EDGES: usize = 160;
/// One turn fits above a state of the path, and one below.
const MAX_NEIGHBOURS: usize = 2;
/// With no path to draw, there is room for this many of the ways out of the start.
const MAX_FIRST_TURNS: usize = 6;
/// A path of at most so many states leaves room for turns at each.
const SHORT_PATH: usize = 6;

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Graph {
    /// The start state comes first.
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// One for each of the explanation's steps. It is `None` where there is no way on.
    pub path: Vec<Option<Move>>,
    pub dot: String,
}

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Node {
    pub state: usize,
    pub accepts: Option<Winner>,
    /// How many of its edges are not drawn.
    pub omitted: usize,
}

/// The rule that wins in a state.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Winner {
    pub name: String,
    pub category: Category,
}

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Move {
    pub from: usize,
    pub to: usize,
}

impl Move {
    fn between(from: StateId, to: StateId) -> Option<Self> {
        Some(Self { from: state_number(from)?, to: state_number(to)? })
    }
}

/// The token's path through the whole automaton, with a few of the turns that it did not take.
pub fn path_graph(lexed: &Lexed, token: usize, catalogue: &Catalogue) -> Graph {
    let trace = Trace::new(lexed, token);
    let (dfa, alphabet) = (&trace.automaton.minimal, &trace.automaton.alphabet);
    let path: Vec<_> = trace.readings.iter().map(|reading| Move::between(reading.from, reading.to)).collect();
    let mut states = vec![StateId::START];
    for state in trace.readings.iter().map(|reading| reading.to).filter(|&state| state != StateId::DEAD) {
        states.extend((!states.contains(&state) && states.len() < MAX_STATES).then_some(state));
    }
    let on_path = states.len();
    for index in 0..on_path {
        let mut turns = edges(dfa, alphabet, states[index]);
        turns.retain(|turn| !states.contains(&turn.target));
        turns.sort_by_key(|turn| std::cmp::Reverse(turn.characters.count()));
        // The many turns out of the start say nothing about this token, unless it took none.
        let wanted = match (index, on_path) {
            (0, 1) => MAX_FIRST_TURNS,
            (0, _) => 0,
            (_, ..=SHORT_PATH) => MAX_NEIGHBOURS,
            _ => usize::from(index + 1 == on_path || states.len() == on_path),
        };
        states.extend(turns.iter().take(wanted.min(MAX_STATES - states.len())).map(|turn| turn.target));
    }
    // Edges from every letter of a long keyword to the same name state would hide the path.
    let shows_turns = |from: StateId| match states[..on_path].iter().position(|&state| state == from) {
        Some(0) => on_path == 1,
        Some(index) => on_path <= SHORT_PATH || index == 1 || index + 1 == on_path,
        None => false,
    };
    let is_drawn =
        |from, to| states.contains(&to) && (path.contains(&Move::between(from, to)) || shows_turns(from));
    Picture { dialect: lexed.dialect(), dfa, alphabet, states: &states }.draw(is_drawn, &path, catalogue)
}

/// The minimal automaton of the chosen rules alone: the subsets, minimised again as if no other rule matched.
pub fn rules_graph(
    lexed: &Lexed,
    token: usize,
    chosen: &[RuleId],
    catalogue: &Catalogue,
) -> Result<Graph, Message> {
    let (dialect, trace) = (lexed.dialect(), Trace::new(lexed, token));
    let alphabet = &trace.automaton.alphabet;
    let ending_of = |rule: RuleId| &dialect.machine().rules[rule].ending;
    let dfa = minimise(&trace.automaton.subsets, |candidates| {
        Outcome::among(candidates.matched.iter().copied().filter(|rule| chosen.contains(rule)), ending_of)
    });
    let states: Vec<StateId> = dfa.states().filter(|&state| state != StateId::DEAD).collect();
    let edge_count = || states.iter().map(|&state| edges(&dfa, alphabet, state).len()).sum::<usize>();
    if states.len() > MAX_STATES || edge_count() > MAX_EDGES {
        return Err(msg!("explain.too-large"));
    }

    let step = |state, c| dfa.next(state, alphabet.class(c));
    let (mut state, mut at, mut path) = (StateId::START, trace.start, vec![]);
    for reading in &trace.readings {
        // A long trace leaves out its middle.
        let from = lexed.source()[at..reading.at].chars().fold(state, step);
        (state, at) = (reading.character.map_or(StateId::DEAD, |c| step(from, c)), reading.end());
        path.push(Move::between(from, state));
    }
    Ok(Picture { dialect, dfa: &dfa, alphabet, states: &states }.draw(|_, _| true, &path, catalogue))
}

/// Some states of an automaton.
struct Picture<'a> {
    dialect: &'a Dialect,
    dfa: &'a Dfa<Outcome>,
    alphabet: &'a Alphabet,
    states: &'a [StateId],
}

impl Picture<'_> {
    fn draw(
        &self,
        is_drawn: impl Fn(StateId, StateId) -> bool,
        path: &[Option<Move>],
        catalogue: &Catalogue,
    ) -> Graph {
        let (mut nodes, mut drawn_edges) = (vec![], vec![]);
        for &from in self.states {
            let (drawn, omitted): (Vec<_>, Vec<_>) = edges(self.dfa, self.alphabet, from)
                .into_iter()
                .partition(|edge| is_drawn(from, edge.target));
            drawn_edges.extend(drawn.iter().map(|edge| Edge {
                from: from.index(),
                to: edge.target.index(),
                label: label(&edge.characters, catalogue),
            }));
            let kind = self.dfa.labels()[from].rule().map(|rule| self.dialect.kind_of(rule));
            let accepts = kind.map(|kind| Winner { name: kind.label().to_owned(), category: kind.category });
            nodes.push(Node { state: from.index(), accepts, omitted: omitted.len() });
        }
        Graph { dot: dot(&nodes, &drawn_edges, path), nodes, edges: drawn_edges, path: path.to_vec() }
    }
}

/// In Graphviz's language.
fn dot(nodes: &[Node], edges: &[Edge], path: &[Option<Move>]) -> String {
    let quoted = |text: &str| {
        format!("\"{}\"", visible(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
    };
    let mut dot = "digraph automaton {\n  rankdir=LR;\n  node [shape=circle];\n".to_owned();
    dot += &format!("  start [shape=point];\n  start -> {};\n", StateId::START.index());
    for node in nodes {
        if let Some(winner) = &node.accepts {
            dot += &format!("  {} [shape=doublecircle, xlabel={}];\n", node.state, quoted(&winner.name));
        }
    }
    for &Edge { from, to, ref label } in edges {
        let weight = if path.contains(&Some(Move { from, to })) { ", penwidth=2.5" } else { "" };
        dot += &format!("  {from} -> {to} [label={}{weight}];\n", quoted(label));
    }
    dot + "}\n"
}
