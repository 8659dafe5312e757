//! The part of an automaton that is worth drawing for one token.

use super::Trace;
use super::label::label;
use lexer_core::Catalogue;
use lexer_core::automaton::{Automaton, Budget, DEAD, RuleId, START, State};
use lexer_core::dialect::compile::inputs;
use lexer_core::dialect::{Category, Dialect};
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::{Lexed, text::show::visible};

/// Past these a drawing is a tangle.
const MAX_STATES: usize = 60;
const MAX_EDGES: usize = 160;
const MAX_NEIGHBOURS: usize = 2;

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Node {
    pub state: u16,
    /// The name and category of the rule that wins here.
    pub accepts: Option<(String, Category)>,
    /// How many of its edges are not drawn.
    pub omitted: u32,
}

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Edge {
    pub from: u16,
    pub to: u16,
    pub label: String,
}

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Graph {
    /// The start state comes first.
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// The states before and after each of the explanation's steps; 0 where there is no way on.
    pub path: Vec<(u16, u16)>,
    pub dot: String,
}

/// The token's path through the whole automaton, with a few of the turns that it did not take.
pub fn path_graph(lexed: &Lexed, token: usize, catalogue: &Catalogue) -> Graph {
    let trace = Trace::new(lexed, token);
    let path: Vec<(State, State)> = trace.steps.iter().map(|step| (step.previous, step.state)).collect();
    let mut states = vec![START];
    for &(_, state) in &path {
        states.extend(
            (state != DEAD && !states.contains(&state) && states.len() < MAX_STATES).then_some(state),
        );
    }
    let on_path = states.len();
    for index in 0..on_path {
        let mut edges = trace.automaton.edges(states[index]);
        edges.retain(|(target, _)| !states.contains(target));
        // The many turns out of the start say nothing about this token, unless it took none.
        let wanted = match (index, on_path) {
            (0, 1) => 3 * MAX_NEIGHBOURS,
            (0, _) => 0,
            (_, ..=6) => MAX_NEIGHBOURS,
            _ => usize::from(index + 1 == on_path || states.len() == on_path),
        };
        for _ in 0..wanted.min(MAX_STATES - states.len()) {
            let widest = (0..edges.len()).rev().max_by_key(|&edge| edges[edge].1.len());
            states.extend(widest.map(|edge| edges.remove(edge).0));
        }
    }
    // Edges from every letter of a long keyword to the same name state would hide the path.
    let is_drawn = |from: State, to: State| {
        let index = states.iter().position(|&state| state == from).unwrap_or(usize::MAX);
        let is_near = (1..on_path).contains(&index) && (on_path <= 6 || index == 1 || index + 1 == on_path);
        states.contains(&to) && (path.contains(&(from, to)) || is_near || (index, on_path) == (0, 1))
    };
    draw(lexed.dialect(), trace.automaton, &states, is_drawn, path.clone(), catalogue)
}

/// The minimal automaton of the chosen rules alone.
pub fn rules_graph(
    lexed: &Lexed,
    token: usize,
    rules: &[RuleId],
    catalogue: &Catalogue,
) -> Result<Graph, Message> {
    let (dialect, trace) = (lexed.dialect(), Trace::new(lexed, token));
    let mut chosen = inputs(
        (0..dialect.unexpected_rule()).filter(|rule| rules.contains(rule)),
        &dialect.rules,
        &dialect.patterns,
    );
    if let Some(blanks) = chosen.last_mut().filter(|input| input.rule == dialect.blank_rule()) {
        blanks.pattern = &dialect.modes[trace.mode].blanks;
    }
    let too_large = || msg!("explain.too-large");
    let automaton = Automaton::build(&chosen, &mut Budget::new()).map_err(|_| too_large())?;
    let states: Vec<State> = (START..automaton.table.len() as State).collect();
    if states.len() > MAX_STATES
        || states.iter().map(|&state| automaton.edges(state).len()).sum::<usize>() > MAX_EDGES
    {
        return Err(too_large());
    }
    let (mut state, mut at) = (START, trace.start);
    let mut path = vec![];
    for step in &trace.steps {
        let before = lexed.source()[at..step.at].chars().fold(state, |state, c| automaton.step(state, c));
        state = step.character.map_or(DEAD, |c| automaton.step(before, c));
        at = step.at + step.character.map_or(0, char::len_utf8);
        path.push((before, state));
    }
    Ok(draw(dialect, &automaton, &states, |_, _| true, path, catalogue))
}

fn draw(
    dialect: &Dialect,
    automaton: &Automaton,
    states: &[State],
    is_drawn: impl Fn(State, State) -> bool,
    path: Vec<(State, State)>,
    catalogue: &Catalogue,
) -> Graph {
    let (mut nodes, mut edges) = (vec![], vec![]);
    for &from in states {
        let (drawn, omitted): (Vec<_>, Vec<_>) =
            automaton.edges(from).into_iter().partition(|&(to, _)| is_drawn(from, to));
        edges.extend(drawn.iter().map(|(to, set)| Edge { from, to: *to, label: label(set, catalogue) }));
        let outcome = automaton.outcomes[from as usize];
        let accepts = outcome.opens.or(outcome.accepts).map(|rule| dialect.rule(rule));
        let accepts = accepts.map(|rule| (rule.name().to_owned(), rule.category));
        nodes.push(Node { state: from, accepts, omitted: omitted.len() as u32 });
    }
    let dot = dot(&nodes, &edges, &path);
    Graph { nodes, edges, path, dot }
}

fn dot(nodes: &[Node], edges: &[Edge], path: &[(State, State)]) -> String {
    let quoted = |text: &str| {
        format!("\"{}\"", visible(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
    };
    let mut dot = format!(
        "digraph automaton {{\n  rankdir=LR;\n  node [shape=circle];\n  start [shape=point];\n  start -> {START};\n"
    );
    for node in nodes {
        if let Some((name, _)) = &node.accepts {
            dot.push_str(&format!("  {} [shape=doublecircle, xlabel={}];\n", node.state, quoted(name)));
        }
    }
    for edge in edges {
        let weight = if path.contains(&(edge.from, edge.to)) { ", penwidth=2.5" } else { "" };
        dot.push_str(&format!("  {} -> {} [label={}{weight}];\n", edge.from, edge.to, quoted(&edge.label)));
    }
    dot + "}\n"
}
