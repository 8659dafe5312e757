//! Why a token is what it is, told from the automaton that scanned it.

mod graph;
mod label;
mod reference;
mod sentences;

pub use graph::{Edge, Graph, Node, path_graph, rules_graph};
pub use reference::{Reference, ReferenceRule, reference};

use lexer_core::Catalogue;
use lexer_core::Lexed;
use lexer_core::automaton::{Automaton, DEAD, RuleId, START, State};
use lexer_core::scan::matcher::{better, nested_token};
use lexer_core::text::show::visible;
use std::collections::VecDeque;

/// A long trace keeps this many steps from each end.
const KEPT_STEPS: usize = 200;

/// The scanner reading one character. Offsets count UTF-16 units.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Step {
    /// From 1. Numbers jump where steps are left out.
    pub number: u32,
    /// Empty at the end of the text.
    pub character: String,
    pub start: u32,
    pub end: u32,
    /// The state reached in the minimal automaton; 0 when there is no way on.
    pub state: u16,
    pub alive: Vec<u16>,
    /// The rule that wins if the token ends here.
    pub accepts: Option<u16>,
    /// The rule and the end of the longest match so far.
    pub best: Option<(u16, u32)>,
}

#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Explanation {
    pub sentences: Vec<String>,
    pub steps: Vec<Step>,
    /// The rules that the first character leaves alive, which make a good first picture.
    pub rivals: Vec<u16>,
}

#[derive(Clone, Copy)]
struct RawStep {
    number: usize,
    at: usize,
    character: Option<char>,
    previous: State,
    state: State,
    detailed: State,
    best: Option<(RuleId, usize)>,
}

/// The automaton's walk from the start of a token until it is stuck.
pub struct Trace<'a> {
    automaton: &'a Automaton,
    mode: usize,
    start: usize,
    steps: Vec<RawStep>,
    /// For each rule that matched, its longest match.
    matches: Vec<(RuleId, usize)>,
    /// The winning rule and the end of its match.
    pub best: Option<(RuleId, usize)>,
}

impl<'a> Trace<'a> {
    pub fn new(lexed: &Lexed<'a>, token: usize) -> Self {
        let (dialect, scan) = (lexed.dialect(), &lexed.analysis.scan);
        let (mode, start) = (scan.mode_of(dialect, token), scan.span(token).start);
        let automaton = &dialect.modes[mode].automaton;
        let mut step = RawStep {
            number: 0,
            at: start,
            character: None,
            previous: START,
            state: START,
            detailed: START,
            best: None,
        };
        let (mut steps, mut last_steps) = (vec![], VecDeque::new());
        let mut last_visit = vec![0; automaton.details.len()];
        while step.state != DEAD {
            step.at += step.character.map_or(0, char::len_utf8);
            step.character = lexed.source()[step.at..].chars().next();
            let class = step.character.map(|c| automaton.alphabet.class(c));
            step.number += 1;
            step.previous = step.state;
            step.state = class.map_or(DEAD, |class| automaton.table.next(step.state, class));
            step.detailed = class
                .filter(|_| step.state != DEAD)
                .map_or(DEAD, |class| automaton.detailed.next(step.detailed, class));
            let end = step.at + step.character.map_or(0, char::len_utf8);
            let outcome = automaton.outcomes[step.state as usize];
            let nested = outcome.opens.map(|rule| nested_token(dialect, rule, lexed.source(), end));
            step.best = step
                .best
                .into_iter()
                .chain(nested)
                .chain(outcome.accepts.map(|rule| (rule, end)))
                .reduce(better);
            last_visit[step.detailed as usize] = end;
            if steps.len() < KEPT_STEPS {
                steps.push(step);
            } else {
                last_steps.push_back(step);
                last_steps.drain(..last_steps.len().saturating_sub(KEPT_STEPS));
            }
        }
        steps.extend(last_steps);
        let mut longest = vec![0; dialect.rules.len()];
        for (detail, &end) in automaton.details.iter().zip(&last_visit).filter(|&(_, &end)| end > 0) {
            detail.matched.iter().for_each(|&rule| longest[rule as usize] = end.max(longest[rule as usize]));
        }
        let matches = (0..).zip(longest).filter(|&(_, end)| end > 0).collect();
        Self { automaton, mode, start, steps, matches, best: step.best }
    }

    fn alive(&self, step: &RawStep) -> &[RuleId] {
        &self.automaton.details[step.detailed as usize].alive
    }
}

pub fn explain(lexed: &Lexed, token: usize, catalogue: &Catalogue) -> Explanation {
    let trace = Trace::new(lexed, token);
    let utf16 = |offset: usize| lexed.position(offset).utf16;
    let shown = |step: &RawStep| Step {
        number: step.number as u32,
        character: step.character.map(|c| visible(&c.to_string())).unwrap_or_default(),
        start: utf16(step.at),
        end: utf16(step.at + step.character.map_or(0, char::len_utf8)),
        state: step.state,
        alive: trace.alive(step).to_vec(),
        accepts: trace.automaton.outcomes[step.state as usize].accepts,
        best: step.best.map(|(rule, end)| (rule, utf16(end))),
    };
    Explanation {
        sentences: sentences::sentences(lexed, token, &trace)
            .iter()
            .map(|sentence| catalogue.say(sentence))
            .collect(),
        steps: trace.steps.iter().map(shown).collect(),
        rivals: trace.alive(&trace.steps[0]).to_vec(),
    }
}
