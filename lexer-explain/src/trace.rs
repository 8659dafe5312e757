//! The walk that found one token, done again with notes on every step.
//!
//! The minimal automaton knows only which rule wins. The subset automaton is walked beside it, since that also knows
//! which rules lost and which are still alive. The time is linear in the text read, and the memory is bounded.

use lexer_core::Lexed;
use lexer_core::id::{Id, IdVec};
use lexer_core::machine::{Automaton, Ending, ModeId, RuleId, StateId};
use lexer_core::scan::matcher::{Outcomes, automaton_at};
use lexer_core::scan::munch::{Match, better};
use std::collections::VecDeque;

/// A long trace keeps this many steps from each end. Nobody clicks through more.
const KEPT_STEPS: usize = 200;

/// The scanner reading one character.
#[derive(Clone, Copy)]
pub(crate) struct Reading {
    /// From 1.
    pub number: usize,
    pub at: usize,
    /// `None` at the end of the text.
    pub character: Option<char>,
    pub from: StateId,
    pub to: StateId,
    /// The state that the subset automaton has reached.
    subset: StateId,
    /// The longest match so far.
    pub best: Option<Match>,
}

impl Reading {
    pub fn end(&self) -> usize {
        self.at + self.character.map_or(0, char::len_utf8)
    }
}

/// The automaton's walk from the start of a token until it is stuck.
pub struct Trace<'a> {
    pub(crate) automaton: &'a Automaton,
    pub(crate) mode: ModeId,
    pub(crate) start: usize,
    /// Never empty.
    pub(crate) readings: Vec<Reading>,
    /// The longest match of each rule that has one.
    pub(crate) matches: Vec<Match>,
}

impl<'a> Trace<'a> {
    pub fn new(lexed: &Lexed<'a>, token: usize) -> Self {
        let (machine, source, tokens) = (lexed.dialect().machine(), lexed.source(), lexed.scanned().tokens);
        let (mode, start) = (tokens.mode_of(token), tokens.start(token));
        let automaton = automaton_at(machine, mode, source, start);
        let mut outcomes = Outcomes::new(machine, source);

        let (mut readings, mut last_readings) = (vec![], VecDeque::new());
        let mut last_visit = automaton.subsets.labels().map(|_| None);
        let (mut at, mut state, mut subset, mut best) = (start, StateId::START, StateId::START, None);
        for number in 1.. {
            let character = source[at..].chars().next();
            let to = character.map_or(StateId::DEAD, |c| automaton.step(state, c));
            let end = at + character.map_or(0, char::len_utf8);
            let leads_on = character.filter(|_| to != StateId::DEAD);
            subset = leads_on.map_or(StateId::DEAD, |c| automaton.step_subsets(subset, c));
            best = better(best, outcomes.match_at(automaton.outcome(to), end));
            last_visit[subset] = Some(end);

            let reading = Reading { number, at, character, from: state, to, subset, best };
            if readings.len() < KEPT_STEPS {
                readings.push(reading);
            } else {
                last_readings.push_back(reading);
                last_readings.drain(..last_readings.len().saturating_sub(KEPT_STEPS));
            }
            if to == StateId::DEAD {
                break;
            }
            (at, state) = (end, to);
        }
        readings.extend(last_readings);

        let mut longest: IdVec<RuleId, Option<usize>> = machine.rules.map(|_| None);
        for (subset, &end) in last_visit.with_ids() {
            let can_end = |rule: &&RuleId| {
                end == Some(source.len()) || !matches!(machine.rules[**rule].ending, Ending::AtEnd)
            };
            for &rule in automaton.candidates(subset).matched.iter().filter(can_end) {
                longest[rule] = longest[rule].max(end);
            }
        }
        let matches = longest.with_ids().filter_map(|(rule, &end)| Some(Match { rule, end: end? })).collect();
        Self { automaton, mode, start, readings, matches }
    }

    /// The match that wins.
    pub fn best(&self) -> Option<Match> {
        self.readings.last()?.best
    }

    /// The rules that match after this reading, or still could.
    pub(crate) fn alive(&self, reading: &Reading) -> &'a [RuleId] {
        &self.automaton.candidates(reading.subset).alive
    }
}

/// The number that a state is shown with. The dead state is never shown.
pub(crate) fn state_number(state: StateId) -> Option<usize> {
    (state != StateId::DEAD).then(|| state.index())
}
