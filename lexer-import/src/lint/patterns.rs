//! Rules that can never win, and parts of patterns that do not mean what they seem to.

use super::scanner::{MAX_FINDINGS, Scanner};
use crate::rule_file::{Odd, Oddity, WrittenRule};
use lexer_core::automaton::examples::{samples, shortest_text, shortest_way};
use lexer_core::dialect_file::error::mistake;
use lexer_core::machine::{Output, RuleId, StateId};
use lexer_core::text::show::excerpt;
use lexer_core::text::words::mentions;
use lexer_core::{Category, DialectError, msg};

impl Scanner<'_> {
    /// The rules that each written one has become.
    fn by_written(&self) -> Vec<Vec<RuleId>> {
        let mut rules = vec![vec![]; self.file.rules.len()];
        for (rule, origin) in self.origins.with_ids() {
            origin.iter().for_each(|origin| rules[origin.written].push(rule));
        }
        rules
    }
}

pub fn hidden_rules(scanner: &Scanner) -> Vec<DialectError> {
    let machine = scanner.dialect.machine();
    let automata = || machine.modes.iter().flat_map(|mode| mode.automata());
    let mut wins = machine.rules.map(|_| false);
    for outcome in automata().flat_map(|automaton| automaton.minimal.labels().iter()) {
        outcome.accepts.iter().chain(&outcome.at_end).for_each(|&rule| wins[rule] = true);
    }
    let describe = |(written, rules): (&WrittenRule, Vec<RuleId>)| {
        let rival = automata().find_map(|automaton| {
            let matched = |state| &automaton.candidates(state).matched;
            // States are numbered breadth first.
            let state = automaton
                .subsets
                .states()
                .find(|&state| rules.iter().any(|rule| matched(state).contains(rule)))?;
            Some((matched(state)[0], shortest_text(&automaton.subsets, &automaton.alphabet, state)))
        });
        let Some((winner, example)) = rival else {
            return *mistake(written.place.clone(), msg!("lint.matches-nothing", rule = written.title));
        };
        let line = scanner.dialect.kind_of(winner).line.unwrap_or_default();
        let winner = scanner.written(winner).map_or("", |winner| &winner.title);
        let message = msg!(
            "usual.hidden",
            rule = written.title,
            winner = winner,
            line = line,
            example = excerpt(&example)
        );
        *mistake(written.place.clone(), message).with_help(msg!(
            "lint.hidden-by-pattern",
            rule = written.title,
            winner = winner
        ))
    };
    // What stands in for an imported grammar matches nothing, and is marked already.
    let is_hidden = |(written, rules): &(&WrittenRule, Vec<RuleId>)| {
        let is_end_rule = scanner.file.end_rules.iter().any(|end| end.place == written.place);
        written.assumptions.is_empty() && !is_end_rule && !rules.iter().any(|&rule| wins[rule])
    };
    scanner
        .file
        .rules
        .iter()
        .zip(scanner.by_written())
        .filter(is_hidden)
        .take(MAX_FINDINGS)
        .map(describe)
        .collect()
}

pub fn oddities(scanner: &Scanner) -> Vec<DialectError> {
    let (mut findings, mut seen) = (vec![], vec![]);
    let by_rule = scanner.file.rules.iter().zip(scanner.by_written());
    for (written, rules) in by_rule {
        for oddity in &written.oddities {
            // A definition is reported once, whichever rules use it.
            if seen.len() < MAX_FINDINGS && !seen.contains(&&oddity.place) {
                let finding = rules.iter().find_map(|&rule| odd(scanner, rule, oddity));
                seen.extend(finding.as_ref().map(|_| &oddity.place));
                findings.extend(finding);
            }
        }
    }
    findings
}

fn odd(scanner: &Scanner, rule: RuleId, Oddity { place, what }: &Oddity) -> Option<DialectError> {
    let (example, mut message, help) = match what {
        &Odd::Separator(c) => (
            with_member(scanner, rule, c)?,
            msg!("usual.separator", character = c),
            msg!("usual.separator-help"),
        ),
        Odd::NameInClass(name) => {
            let example = with_member(scanner, rule, '{').or_else(|| with_member(scanner, rule, '}'))?;
            let name = &format!("{{{name}}}");
            (example, msg!("usual.name-in-class", name = name), msg!("usual.name-in-class-help", name = name))
        }
        &Odd::LetterEscape(c) => {
            (with_member(scanner, rule, c)?, msg!("usual.letter", letter = c), msg!("usual.letter-help"))
        }
        Odd::Dot => (with_other_than_dot(scanner, rule)?, msg!("usual.dot"), msg!("usual.dot-help")),
        Odd::Bytes { example, is_matched } => (
            example.clone(),
            msg!(if *is_matched { "usual.bytes-match" } else { "usual.bytes-miss" }),
            msg!("usual.bytes-help"),
        ),
    };
    message.arguments.push(("example", excerpt(&example)));
    Some(*mistake(place.clone(), message).with_help(help))
}

/// A shortest match of the rule that holds `member`, where most other characters would not do. If the class is
/// negated, it is one that the rule would match with another character in place of `member`.
fn with_member(scanner: &Scanner, rule: RuleId, member: char) -> Option<String> {
    let automaton = scanner.automaton(*scanner.dialect.machine().rules[rule].modes.first()?);
    let (dfa, alphabet) = (&automaton.subsets, &automaton.alphabet);
    let is_alive = |state: StateId| automaton.candidates(state).alive.binary_search(&rule).is_ok();
    let matches = |state: StateId| automaton.candidates(state).matched.binary_search(&rule).is_ok();
    let after = |state, c| Some(automaton.step_subsets(state, c)).filter(|&next| is_alive(next));
    let is_special = |&state: &StateId| after(state, member).is_some() != after(state, '\u{7}').is_some();
    let state = dfa.states().filter(|&state| is_alive(state)).find(is_special)?;
    let rest = shortest_way(dfa, alphabet, after(state, member).or(after(state, '\u{7}'))?, matches)?;
    Some(format!("{}{member}{rest}", shortest_text(dfa, alphabet, state)))
}

/// A number or a sign that the rule takes with a letter in place of a point.
fn with_other_than_dot(scanner: &Scanner, rule: RuleId) -> Option<String> {
    let (kind, automaton) =
        (scanner.dialect.kind_of(rule), scanner.automaton(lexer_core::machine::ModeId::FIRST));
    let is_named_so =
        mentions(&kind.name, &["dot*", "point", "period", "range", "tacka", "tačka", "punto", "ponto"]);
    let is_token = matches!(scanner.dialect.action(rule).output, Output::Emit(_));
    if !is_token || !(is_named_so || kind.category == Category::Number) {
        return None;
    }
    let takes = |text: &str| automaton.winner(text) == Some(rule);
    let meant = ["1.5", "1.5e3", "1.", ".5", ".", "..", "..."]
        .into_iter()
        .find(|text| takes(text) && takes(&text.replace('.', "\u{7}")))?;
    let others = ['x', '@', '#'].into_iter().chain(samples(&automaton.alphabet));
    others.map(|other| meant.replace('.', &other.to_string())).find(|text| takes(text) && text != meant)
}
