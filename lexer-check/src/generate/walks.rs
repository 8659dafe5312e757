//! Short, readable texts that lead into and out of the states of one mode's automaton.

use lexer_core::automaton::{Automaton, DEAD, RuleId, START, State};
use lexer_core::dialect::{Category, Dialect, Form, Rule};
use std::collections::VecDeque;

/// Longer ways are left out, since a chain of states would cost their sum.
const MAX_WAY: usize = 300;
/// Tokens that it may take to reach a mode.
const MAX_DEPTH: usize = 8;

pub(super) struct Walks<'a> {
    pub dialect: &'a Dialect,
    pub mode: usize,
    pub automaton: &'a Automaton,
    /// The tokens that lead from the main mode to this one.
    pub entrance: String,
    /// Each live state with a shortest text that leads to it, the nearest first.
    pub states: Vec<(State, String)>,
    /// For each state, the first step of a shortest way to a valid token.
    onward: Vec<Option<(State, char)>>,
    /// A shortest token of each rule that can win.
    pub tokens: Vec<(RuleId, String)>,
}

impl<'a> Walks<'a> {
    pub fn of_reachable_modes(dialect: &'a Dialect) -> Vec<Self> {
        let mut modes = vec![(Self::new(dialect, 0, String::new()), 0)];
        let mut next = 0;
        while let Some((walks, depth)) = modes.get(next).filter(|(_, depth)| *depth < MAX_DEPTH) {
            let (entrance, tokens, depth) = (walks.entrance.clone(), walks.tokens.clone(), depth + 1);
            for (rule, text) in tokens {
                let pushed = dialect.actions[rule as usize].push.map(usize::from);
                if let Some(mode) = pushed.filter(|&mode| modes.iter().all(|(known, _)| known.mode != mode)) {
                    modes.push((Self::new(dialect, mode, format!("{entrance}{text}")), depth));
                }
            }
            next += 1;
        }
        modes.into_iter().map(|(walks, _)| walks).collect()
    }

    fn new(dialect: &'a Dialect, mode: usize, entrance: String) -> Self {
        let automaton = &dialect.modes[mode].automaton;
        let (table, classes) = (&automaton.table, automaton.alphabet.by_readability());
        let mut states = vec![(START, String::new())];
        let mut sources: Vec<Vec<(State, char)>> = vec![vec![]; table.len()];
        let mut next = 0;
        while let Some((state, text)) = states.get(next).cloned() {
            for &class in &classes {
                let (target, c) = (table.next(state, class), automaton.alphabet.sample(class));
                let known = &mut sources[target as usize];
                if target == DEAD || known.last().is_some_and(|&(source, _)| source == state) {
                    continue;
                }
                if known.is_empty() && target != START && text.len() < MAX_WAY {
                    states.push((target, format!("{text}{c}")));
                }
                known.push((state, c));
            }
            next += 1;
        }

        let mut walks = Self {
            dialect,
            mode,
            automaton,
            entrance,
            states,
            onward: vec![None; table.len()],
            tokens: vec![],
        };
        let mut queue: VecDeque<State> =
            walks.states.iter().map(|(state, _)| *state).filter(|&state| walks.ends_token(state)).collect();
        while let Some(state) = queue.pop_front() {
            for &(source, c) in &sources[state as usize] {
                if walks.onward[source as usize].is_none() && !walks.ends_token(source) {
                    walks.onward[source as usize] = Some((state, c));
                    queue.push_back(source);
                }
            }
        }
        let mut is_found = vec![false; dialect.rules.len()];
        for (state, text) in &walks.states {
            let outcome = automaton.outcomes[*state as usize];
            if let Some(rule) = outcome.opens.or(outcome.accepts).filter(|&rule| !is_found[rule as usize]) {
                is_found[rule as usize] = true;
                walks.tokens.push((rule, format!("{text}{}", walks.closer(*state))));
            }
        }
        walks
    }

    /// The rule that wins if the token ends in this state.
    pub fn winner(&self, state: State) -> Option<&'a Rule> {
        let outcome = self.automaton.outcomes[state as usize];
        outcome.opens.or(outcome.accepts).map(|rule| self.dialect.rule(rule))
    }

    pub fn ends_token(&self, state: State) -> bool {
        self.winner(state).is_some_and(|rule| rule.category != Category::Error)
    }

    /// What a nesting rule still needs, which is not in the automaton.
    fn closer(&self, state: State) -> &'a str {
        match self.winner(state).map(|rule| &rule.form) {
            Some(Form::Delimited { delimiters, nested: true }) => &delimiters.close,
            _ => "",
        }
    }

    /// A shortest text that makes a valid token of what has led to `state`, if any does.
    pub fn completion(&self, mut state: State) -> String {
        let mut text = String::new();
        while let Some((next, c)) = self.onward[state as usize] {
            text.push(c);
            state = next;
        }
        text + self.closer(state)
    }

    /// Whether `text` could still grow into a keyword.
    pub fn begins_keyword(&self, text: &str) -> bool {
        let (table, alphabet) = (&self.automaton.detailed, &self.automaton.alphabet);
        let state = text.chars().fold(START, |state, c| table.next(state, alphabet.class(c)));
        let is_keyword = |&rule: &RuleId| self.dialect.rule(rule).category.is_reserved_word();
        !text.is_empty() && self.automaton.details[state as usize].alive.iter().any(is_keyword)
    }

    /// The mode's own rules, in order.
    pub fn rules(&self) -> impl Iterator<Item = &'a Rule> {
        let name = &self.dialect.modes[self.mode].name;
        self.dialect.rules.iter().filter(move |rule| !rule.is_implied() && rule.modes.contains(name))
    }

    /// A plain token to put beside a probe: a name if there are names.
    pub fn filler(&self) -> &str {
        let of =
            |wanted: fn(&Rule) -> bool| self.tokens.iter().find(|(rule, _)| wanted(self.dialect.rule(*rule)));
        let is_plain = |rule: &Rule| {
            !rule.category.is_trivia() && rule.report.is_none() && rule.push.is_none() && !rule.pop
        };
        of(|rule| rule.category == Category::Identifier).or(of(is_plain)).map_or("", |(_, text)| text)
    }
}
