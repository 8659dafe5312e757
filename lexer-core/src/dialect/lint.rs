//! Rules that compile but cannot do what their author meant.

use super::error::{DialectError, mistake};
use super::rule::MAIN_MODE;
use super::{Dialect, Form, Mode};
use crate::automaton::{RuleId, State};
use crate::prelude::*;
use crate::text::show::excerpt;

/// More would bury the first, and each costs a search.
const MAX_FINDINGS: usize = 100;

pub fn lint(dialect: &Dialect) -> Vec<DialectError> {
    let mut findings = hidden_rules(dialect);
    findings.extend(odd_spellings(dialect).take(MAX_FINDINGS));
    findings.extend(unreachable_modes(dialect));
    findings
}

fn nests(dialect: &Dialect, rule: RuleId) -> bool {
    matches!(dialect.rule(rule).form, Form::Delimited { nested: true, .. })
}

fn hidden_rules(dialect: &Dialect) -> Vec<DialectError> {
    let mut wins = vec![false; dialect.rules.len()];
    for outcome in dialect.modes.iter().flat_map(|mode| &mode.automaton.outcomes) {
        outcome.accepts.iter().chain(&outcome.opens).for_each(|&rule| wins[rule as usize] = true);
    }
    let hidden = (0..dialect.rules.len()).filter(|&id| !wins[id] && !dialect.rules[id].is_implied());
    let describe = |id: usize| {
        let rule = &dialect.rules[id];
        let rival = dialect.modes.iter().find_map(|mode| rival(dialect, mode, id as RuleId));
        let Some((winner, example)) = rival else {
            return *mistake(rule.place.clone(), msg!("lint.matches-nothing", rule = rule.name()));
        };
        let winner = dialect.rule(winner);
        let message =
            msg!("lint.hidden", rule = rule.name(), winner = winner.name(), example = excerpt(&example));
        let help =
            if winner.spellings().is_empty() { "lint.hidden-by-pattern" } else { "lint.hidden-by-spelling" };
        let place = rule.place.clone().or(winner.place.clone());
        *mistake(place, message).with_help(msg!(help, rule = rule.name(), winner = winner.name()))
    };
    hidden.take(MAX_FINDINGS).map(describe).collect()
}

/// The rule that takes a shortest text of `rule`, and that text.
fn rival(dialect: &Dialect, mode: &Mode, rule: RuleId) -> Option<(RuleId, String)> {
    let automaton = &mode.automaton;
    // States are numbered breadth first.
    let state = automaton.details.iter().position(|detail| detail.matched.binary_search(&rule).is_ok())?;
    let winner = automaton.details[state]
        .matched
        .iter()
        .find(|&&other| nests(dialect, other) == nests(dialect, rule))?;
    Some((*winner, automaton.access_texts(&automaton.detailed)(state as State)))
}

/// Spellings that compile, but that the author cannot have meant.
fn odd_spellings(dialect: &Dialect) -> impl Iterator<Item = DialectError> {
    let own_rules = dialect.rules.iter().filter(|rule| rule.place.is_some());
    own_rules.filter_map(|rule| {
        let (name, spellings) = (rule.name(), rule.spellings());
        let mode = dialect.modes.iter().find(|mode| rule.modes == [mode.name.as_str()])?;
        let winner = |text: &str| mode.automaton.winner(text).map(|winner| dialect.rule(winner).name());
        let taken =
            spellings.iter().find_map(|text| Some((text, winner(text).filter(|&other| other != name)?)));
        let message = match (spellings, taken) {
            ([word], _) if !name.contains(char::is_alphanumeric) && word.starts_with(char::is_alphabetic) => {
                msg!("lint.swapped", kind = name, text = excerpt(word))
            }
            ([text], _) if text == "\\n" && mode.name == MAIN_MODE => msg!("dialect.backslash-n"),
            // A rule that loses every spelling is already reported as hidden.
            (_, Some((text, other))) if spellings.iter().any(|text| winner(text) == Some(name)) => {
                msg!("lint.spelling-taken", rule = name, winner = other, text = excerpt(text))
            }
            _ => return None,
        };
        Some(*mistake(rule.place.clone(), message))
    })
}

fn unreachable_modes(dialect: &Dialect) -> Vec<DialectError> {
    let mut reached = vec![0u8];
    let mut next = 0;
    while let Some(&mode) = reached.get(next) {
        for outcome in &dialect.modes[mode as usize].automaton.outcomes {
            let pushed =
                outcome.accepts.or(outcome.opens).and_then(|rule| dialect.actions[rule as usize].push);
            reached.extend(pushed.filter(|mode| !reached.contains(mode)));
        }
        next += 1;
    }
    let describe = |(_, mode): (u8, &Mode)| {
        let place = dialect
            .rules
            .iter()
            .find(|rule| rule.modes.contains(&mode.name))
            .and_then(|rule| rule.place.clone());
        let help = msg!("lint.unreachable-mode-help", name = mode.name);
        *mistake(place, msg!("lint.unreachable-mode", name = mode.name)).with_help(help)
    };
    (0..).zip(&dialect.modes).filter(|(number, _)| !reached.contains(number)).map(describe).collect()
}
