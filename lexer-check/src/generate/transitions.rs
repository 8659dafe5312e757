//! Probes made from the automaton: its edges, its dead ends and its loops.

use super::suite::Suite;
use super::walks::Walks;
use lexer_core::automaton::{CharSet, DEAD, START, State};
use lexer_core::dialect::{Category, Form};
use lexer_core::text::unicode::is_invisible;

/// Ranges outside ASCII that are tried of one edge. A Unicode class has hundreds.
const WIDE_RANGES: usize = 3;
/// A longer limit is not tested.
const MAX_TESTED_LENGTH: usize = 8000;
/// Longer than the buffer or the integer that a lexer is likely to have, where there is no limit.
const LONG_WORD: usize = 70;
const LONG_NUMBER: usize = 12;

/// A test should survive an editor, and a lexer that reads C strings.
fn is_usable(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\n')
        || (!is_invisible(c) && (c < '\u{530}' || c.is_alphanumeric() || ('←'..='⋿').contains(&c)))
}

/// The usable characters nearest to the ends of each range, and those just outside it.
fn rims(set: &CharSet) -> (Vec<char>, Vec<char>) {
    let (mut inside, mut outside, mut wide) = (vec![], vec![], 0);
    for (first, last) in set.ranges() {
        wide += usize::from(!first.is_ascii());
        if wide > WIDE_RANGES {
            break;
        }
        inside.extend((first..=last).take(40).find(|&c| is_usable(c)));
        let top = (first..=last).rev().take(40).find(|&c| is_usable(c));
        inside.extend(top.or(['é', '~'].into_iter().find(|c| (first..=last).contains(c))));
        outside.extend(
            [('\0'..first).next_back(), (last..=char::MAX).nth(1)]
                .into_iter()
                .flatten()
                .filter(|&c| is_usable(c)),
        );
    }
    if inside.is_empty() {
        inside.extend(set.ranges().next().map(|(first, _)| first));
    }
    (inside, outside)
}

pub(super) fn edges(walks: &Walks, suite: &mut Suite) {
    for (_, token) in
        walks.tokens.iter().filter(|(rule, _)| matches!(walks.dialect.rule(*rule).form, Form::Pattern(_)))
    {
        variations(walks, token, suite);
    }
    let mut turn = 0;
    // The states inside keywords come last: they are many, and alike.
    for in_keyword in [false, true] {
        for (state, text) in walks.states.iter().filter(|(_, text)| walks.begins_keyword(text) == in_keyword)
        {
            if suite.is_full() {
                return;
            }
            for (target, set) in walks.automaton.edges(*state) {
                let (mut inside, mut outside) = rims(&set);
                if in_keyword {
                    turn += 1;
                    inside = vec![inside[turn % inside.len()]];
                }
                outside.retain(|&c| !in_keyword && set.len() > 1 && walks.automaton.step(*state, c) == DEAD);
                let completion = walks.completion(target);
                inside.iter().chain(&outside).for_each(|c| suite.add(&format!("{text}{c}{completion}")));
            }
            if !in_keyword {
                overruns(walks, *state, text, suite);
                suite.end_line();
            }
        }
    }
}

/// A token with each character in turn at the rims of its edge. Rules that share their first states in the
/// automaton are written apart, and can be wrong apart.
fn variations(walks: &Walks, token: &str, suite: &mut Suite) {
    let mut state = START;
    for (at, c) in token.char_indices().take(if suite.is_full() { 0 } else { 12 }) {
        let next = walks.automaton.step(state, c);
        let edge = walks.automaton.edges(state).into_iter().find(|(target, _)| *target == next);
        let inside = edge.map(|(_, set)| rims(&set).0).unwrap_or_default();
        let (before, after) = (&token[..at], &token[at + c.len_utf8()..]);
        inside.iter().for_each(|other| suite.add(&format!("{before}{other}{after}")));
        state = next;
    }
    suite.end_line();
}

/// A token that goes on with what would continue its other parts, or repeats its last character.
fn overruns(walks: &Walks, state: State, text: &str, suite: &mut Suite) {
    let is_open_ended = walks.winner(state).is_none_or(|rule| matches!(rule.form, Form::Pattern(_)));
    if state == START || !is_open_ended {
        return;
    }
    let last = &text[text.floor_char_boundary(text.len() - 1)..];
    suite.add(&format!("{text}{last}{}", walks.completion(state)));
    for more in ["1", "12", "a", "Z", "_1", ".1", "e1", "-1"] {
        suite.add(&format!("{text}{more}"));
    }
}

/// Texts after which the scanner has read in vain, and must go back or report an error.
pub(super) fn backing_up(walks: &Walks, suite: &mut Suite) {
    let x = walks.filler();
    for (state, text) in walks.states.iter().skip(1).filter(|(state, _)| walks.winner(*state).is_none()) {
        suite.add(text);
        let stops =
            |next: &&str| next.chars().next().is_some_and(|c| walks.automaton.step(*state, c) == DEAD);
        let next =
            [x].into_iter().chain(walks.tokens.iter().take(20).map(|(_, token)| token.as_str())).find(stops);
        next.into_iter().for_each(|next| suite.add(&format!("{text}{next}")));
    }
}

/// `text`, which leads to `state`, made `length` characters long by a loop on its way.
fn stretched(walks: &Walks, text: &str, length: usize) -> Option<String> {
    let automaton = walks.automaton;
    let classes = automaton.alphabet.by_readability();
    let winner = automaton.winner(text);
    let places = text.char_indices().map(|(at, _)| at).chain([text.len()]).rev().take(8);
    let fill = length.checked_sub(text.chars().count())?;
    places.into_iter().find_map(|at| {
        let mut samples = classes.iter().take(12).map(|&class| automaton.alphabet.sample(class));
        let with =
            |c: char, count: usize| format!("{}{}{}", &text[..at], c.to_string().repeat(count), &text[at..]);
        let c = samples.find(|&c| automaton.winner(&with(c, fill.min(40))) == winner)?;
        Some(with(c, fill))
    })
}

pub(super) fn lengths(walks: &Walks, suite: &mut Suite) {
    for (rule, text) in &walks.tokens {
        let rule = walks.dialect.rule(*rule);
        let lengths = match (rule.max_length, rule.category) {
            _ if suite.is_full() => return,
            (Some(limit), _) if limit < MAX_TESTED_LENGTH => vec![limit.saturating_sub(1), limit, limit + 1],
            (None, Category::Identifier | Category::String | Category::Comment) => vec![LONG_WORD],
            (None, Category::Number) => vec![LONG_NUMBER],
            _ => continue,
        };
        lengths
            .into_iter()
            .filter_map(|length| stretched(walks, text, length))
            .for_each(|probe| suite.add(&probe));
    }
}

/// Files that end, with no line break, inside a token or right after one that could go on.
pub(super) fn ends_of_file(walks: &Walks, suite: &mut Suite) {
    let lead = if walks.mode == 0 { format!("{} ", walks.filler()) } else { String::new() };
    let mut ended = vec![];
    for (state, text) in walks.states.iter().skip(1) {
        let can_go_on = walks.automaton.table.row(*state).iter().any(|&next| next != DEAD);
        let group = match walks.winner(*state) {
            _ if walks.automaton.outcomes[*state as usize].opens.is_some() => None,
            Some(rule) if matches!(rule.form, Form::Unclosed(_)) => None,
            Some(rule) if !can_go_on || rule.category == Category::Whitespace => continue,
            Some(rule) => Some(Some(rule.category)),
            None if walks.begins_keyword(text) => Some(None),
            None => None,
        };
        if group.is_none() || !ended.contains(&group) {
            ended.extend(group.map(Some));
            suite.add_file("end-of-file", &format!("{lead}{text}"));
        }
    }
}
