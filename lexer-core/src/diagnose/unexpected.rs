//! What to say of text that no rule matches, as far as the automaton shows why.

use super::quotes::opens_string;
use super::scanned::Scanned;
use crate::dialect::{Category, Form, Kind};
use crate::machine::{Automaton, StateId};
use crate::message::Message;
use crate::msg;
use crate::prelude::*;
use crate::scan::matcher::automaton_at;
use crate::text::show::{EXCERPT_LENGTH, character, excerpt};
use crate::text::unicode::{Script, is_invisible, is_mark, only, plain_quote, script};

/// More would make the sentence too long to read.
const MAX_NAMED_CHARACTERS: usize = 3;
const MAX_NAMED_SYMBOLS: usize = 4;

pub(super) fn message(run: &str) -> Message {
    let Some(c) = only(run.chars()) else {
        let mut distinct: Vec<char> = vec![];
        for c in run.chars().take(EXCERPT_LENGTH) {
            distinct.extend((!distinct.contains(&c)).then_some(c));
        }
        let mut named: Vec<String> =
            distinct.iter().take(MAX_NAMED_CHARACTERS).map(|&c| character(c)).collect();
        named.extend((distinct.len() > MAX_NAMED_CHARACTERS).then(|| "…".to_owned()));
        return msg!("diagnostic.unexpected-characters", characters = named.join(", "));
    };
    msg!(
        if is_invisible(c) { "diagnostic.invisible-character" } else { "diagnostic.unexpected-character" },
        character = character(c)
    )
}

/// `c` is unexpected at the offset `at`.
pub(super) fn advice(text: Scanned, at: usize, c: char) -> Message {
    let (dialect, machine) = (text.dialect, text.dialect.machine());
    let mode = text.tokens.mode_of(text.tokens.token_at(at));
    let automaton = automaton_at(machine, mode, text.source, at);
    let starts_token = |automaton: &Automaton| automaton.step(StateId::START, c) != StateId::DEAD;
    if !starts_token(automaton) {
        if machine.modes[mode].automata().any(starts_token) {
            return msg!("help.only-at-line-start");
        }
        if let Some(other) = machine.modes.iter().find(|other| other.automata().any(starts_token)) {
            return msg!("help.other-mode", mode = dialect.mode_name(mode), other = other.name);
        }
    }
    let has = |category| dialect.kinds().iter().any(|kind| kind.category == category);
    let rules = machine.rules.ids().filter(|&rule| machine.rules[rule].modes.contains(&mode));
    let symbols = rules
        .map(|rule| dialect.kind_of(rule))
        .filter(|kind| !kind.category.is_reserved_word() && !kind.has_context());
    let containing: Vec<String> = (symbols.flat_map(Kind::spellings))
        .filter(|text| text.contains(c))
        .take(MAX_NAMED_SYMBOLS)
        .map(|text| format!("`{}`", excerpt(text)))
        .collect();
    if !containing.is_empty() && !c.is_alphabetic() {
        return msg!("help.only-in-symbols", symbols = containing.join(", "));
    }
    let mut started = automaton.alive_after([c]).iter().map(|&rule| dialect.kind_of(rule));
    if let Some(kind) = started.find(|kind| !matches!(kind.form, Form::Unexpected | Form::Abandoned)) {
        return msg!("help.incomplete", kind = kind.label());
    }
    // A state just inside a name or a number shows whether the character may follow there.
    let continues = |sample: &str, category| {
        let state = automaton.state_after(sample);
        let is_sample =
            automaton.winner(sample).is_some_and(|rule| dialect.kind_of(rule).category == category);
        is_sample && automaton.step(state, c) != StateId::DEAD
    };
    let is_quote = matches!(c, '"' | '\'' | '`') || plain_quote(c).is_some();
    match (c, is_quote.then(|| ['"', '\''].into_iter().find(|&quote| opens_string(dialect, quote))).flatten())
    {
        (_, Some(quote)) => msg!("help.other-quote", quote = quote),
        _ if is_quote && !has(Category::String) => msg!("help.no-strings"),
        _ if continues("q", Category::Identifier) => msg!("help.not-first-in-name"),
        ('_', _) => msg!("help.no-underscore"),
        _ if continues("1", Category::Number) && !c.is_alphabetic() => msg!("help.only-in-numbers"),
        _ if c.is_alphabetic() || is_mark(c) => {
            let is_latin = script(c) == Some(Script::Latin) || is_mark(c);
            msg!(if is_latin && !c.is_ascii() { "help.accented-letter" } else { "help.foreign-letter" })
        }
        _ if has(Category::String) && !is_invisible(c) => msg!("help.remove-or-quote"),
        _ => msg!("help.remove"),
    }
}
