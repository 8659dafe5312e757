//! Short, readable texts that lead into and out of the states of one mode's automaton.
//!
//! One breadth-first search from the start finds a shortest way into each state. A second goes backwards from the
//! accepting states, and finds a shortest way on from each to a token. Both are linear in the table.

use lexer_core::automaton::examples::samples;
use lexer_core::dialect::{Category, Dialect, Form, Kind};
use lexer_core::id::IdVec;
use lexer_core::machine::{Action, Automaton, ModeId, StateId};
use std::collections::VecDeque;

/// Longer ways are left out, since a chain of states would cost their sum.
const MAX_WAY: usize = 300;
/// Tokens that it may take to reach a mode. Every probe in that mode starts with them all.
const MAX_DEPTH: usize = 8;

/// A shortest text that leads to a state.
#[derive(Clone)]
pub(super) struct Way {
    pub state: StateId,
    pub text: String,
}

/// A shortest token of one rule.
#[derive(Clone)]
pub(super) struct Sample<'a> {
    pub kind: &'a Kind,
    pub action: Action,
    pub text: String,
}

/// An edge, by the state at its other end.
#[derive(Clone, Copy)]
struct Edge {
    state: StateId,
    character: char,
}

pub(super) struct Walks<'a> {
    pub dialect: &'a Dialect,
    pub mode: ModeId,
    pub automaton: &'a Automaton,
    /// A character of each class, the most readable first.
    pub characters: Vec<char>,
    /// The tokens that lead from the main mode to this one.
    pub entrance: Vec<String>,
    /// One for each live state, the nearest first.
    pub ways: Vec<Way>,
    /// For each state, the first step of a shortest way to a valid token.
    onward: IdVec<StateId, Option<Edge>>,
    /// One for each rule that can win.
    pub samples: Vec<Sample<'a>>,
}

impl<'a> Walks<'a> {
    /// The main mode comes first.
    pub fn of_reachable_modes(dialect: &'a Dialect) -> Vec<Self> {
        let mut modes = vec![Self::new(dialect, ModeId::FIRST, vec![])];
        let mut next = 0;
        while let Some(walks) = modes.get(next).filter(|walks| walks.entrance.len() < MAX_DEPTH) {
            let entrance = walks.entrance.clone();
            for Sample { action, text, .. } in walks.samples.clone() {
                let is_new = |&mode: &ModeId| modes.iter().all(|known| known.mode != mode);
                if let Some(mode) = action.entered_mode().filter(is_new) {
                    modes.push(Self::new(dialect, mode, [entrance.as_slice(), &[text]].concat()));
                }
            }
            next += 1;
        }
        modes
    }

    fn new(dialect: &'a Dialect, mode: ModeId, entrance: Vec<String>) -> Self {
        let automaton = &dialect.machine().modes[mode].automaton;
        let mut walks = Self {
            dialect,
            mode,
            automaton,
            characters: samples(&automaton.alphabet),
            entrance,
            ways: vec![Way { state: StateId::START, text: String::new() }],
            onward: automaton.minimal.labels().map(|_| None),
            samples: vec![],
        };
        let incoming = walks.find_ways();
        walks.find_ways_onward(&incoming);
        let mut is_found = dialect.for_each_rule(|_| false);
        for &Way { state, ref text } in &walks.ways {
            if let Some(rule) = automaton.outcome(state).rule().filter(|&rule| !is_found[rule]) {
                is_found[rule] = true;
                let text = format!("{text}{}", walks.closer(state));
                walks.samples.push(Sample {
                    kind: dialect.kind_of(rule),
                    action: dialect.action(rule),
                    text,
                });
            }
        }
        walks
    }

    /// Also gives the edges into each state, one for each source.
    fn find_ways(&mut self) -> IdVec<StateId, Vec<Edge>> {
        let mut incoming: IdVec<StateId, Vec<Edge>> = self.onward.map(|_| vec![]);
        let mut next = 0;
        while let Some(Way { state, text }) = self.ways.get(next).cloned() {
            for &character in &self.characters {
                let target = self.automaton.step(state, character);
                let known = &mut incoming[target];
                if target == StateId::DEAD || known.last().is_some_and(|edge| edge.state == state) {
                    continue;
                }
                if known.is_empty() && target != StateId::START && text.len() < MAX_WAY {
                    self.ways.push(Way { state: target, text: format!("{text}{character}") });
                }
                known.push(Edge { state, character });
            }
            next += 1;
        }
        incoming
    }

    fn find_ways_onward(&mut self, incoming: &IdVec<StateId, Vec<Edge>>) {
        let mut queue: VecDeque<StateId> =
            self.ways.iter().map(|way| way.state).filter(|&state| self.ends_token(state)).collect();
        while let Some(state) = queue.pop_front() {
            for &Edge { state: source, character } in &incoming[state] {
                if self.onward[source].is_none() && !self.ends_token(source) {
                    self.onward[source] = Some(Edge { state, character });
                    queue.push_back(source);
                }
            }
        }
    }

    pub fn is_main_mode(&self) -> bool {
        self.mode == ModeId::FIRST
    }

    /// The kind that wins if the token ends in this state.
    pub fn winner(&self, state: StateId) -> Option<&'a Kind> {
        self.automaton.outcome(state).rule().map(|rule| self.dialect.kind_of(rule))
    }

    pub fn ends_token(&self, state: StateId) -> bool {
        self.winner(state).is_some_and(|kind| kind.category != Category::Error)
    }

    /// What a nesting rule still needs, which is not in the automaton.
    fn closer(&self, state: StateId) -> &'a str {
        match self.winner(state).map(|kind| &kind.form) {
            Some(Form::Delimited { delimiters, nested: true }) => &delimiters.close,
            _ => "",
        }
    }

    /// A shortest text that makes a valid token of what has led to `state`, if any does.
    pub fn completion(&self, mut state: StateId) -> String {
        let mut text = String::new();
        while let Some(edge) = self.onward[state] {
            text.push(edge.character);
            state = edge.state;
        }
        text + self.closer(state)
    }

    /// Whether `text` could still grow into a keyword.
    pub fn begins_keyword(&self, text: &str) -> bool {
        let alive = self.automaton.alive_after(text.chars());
        !text.is_empty() && alive.iter().any(|&rule| self.dialect.kind_of(rule).category.is_reserved_word())
    }

    /// The kinds that the dialect's author has written for this mode, in order.
    pub fn kinds(&self) -> impl Iterator<Item = &'a Kind> {
        let (dialect, mode) = (self.dialect, self.mode);
        let rules = dialect.machine().rules.with_ids().filter(move |(_, rule)| rule.modes.contains(&mode));
        rules.map(|(id, _)| dialect.kind_of(id)).filter(|kind| !kind.is_implied())
    }

    /// The texts of the samples whose kind is wanted.
    pub fn tokens_where(&self, is_wanted: fn(&Kind) -> bool) -> impl Iterator<Item = &str> {
        self.samples.iter().filter(move |sample| is_wanted(sample.kind)).map(|sample| sample.text.as_str())
    }

    /// A plain token to put beside a probe: a name if there are names.
    pub fn filler(&self) -> &str {
        let is_plain = |Sample { kind, action, .. }: &&Sample| {
            !kind.category.is_trivia() && kind.report.is_none() && action.mode_change.is_none()
        };
        let name = self.tokens_where(|kind| kind.category == Category::Identifier).next();
        name.or(self.samples.iter().find(is_plain).map(|sample| sample.text.as_str())).unwrap_or_default()
    }
}
