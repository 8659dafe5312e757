//! Probes for where comments and strings end, which is where most lexers go wrong.

use super::suite::Suite;
use super::walks::Walks;
use lexer_core::dialect::{Category, Form};

/// More kinds of comment and string than this are not tried inside each other.
const MAX_NEIGHBOURS: usize = 8;

/// The opener and closer of each kind of comment and string. A line comment has no closer.
fn delimiters(walks: &Walks) -> Vec<(String, String)> {
    let of_token = |(rule, text): &(u16, String)| {
        let rule = walks.dialect.rule(*rule);
        match &rule.form {
            Form::Delimited { delimiters, .. } => Some((delimiters.open.clone(), delimiters.close.clone())),
            Form::Line(open) => Some((open.clone(), String::new())),
            // A pattern's shortest token is little more than its delimiters.
            Form::Pattern(_) if matches!(rule.category, Category::String | Category::Comment) => {
                let half = text.floor_char_boundary(text.len() / 2);
                let takes_more = walks.automaton.winner(&format!("{text} a")) == walks.automaton.winner(text);
                let close = &text[text.ceil_char_boundary(text.len() - half)..];
                Some(if takes_more {
                    (text.clone(), String::new())
                } else {
                    (text[..half].to_owned(), close.to_owned())
                })
            }
            _ => None,
        }
    };
    walks.tokens.iter().filter_map(of_token).collect()
}

pub(super) fn ends(walks: &Walks, suite: &mut Suite) {
    let (all, x) = (delimiters(walks), walks.filler());
    let keyword = walks
        .rules()
        .filter(|rule| rule.category.is_reserved_word())
        .find_map(|rule| rule.spellings().first());
    let escapes = walks.rules().filter_map(|rule| rule.escapes.as_ref());
    let mut escaped = vec!["\\n".to_owned(), "\\\\".to_owned(), "\\".to_owned(), "\\q".to_owned()];
    for escapes in escapes.take(MAX_NEIGHBOURS) {
        let letters =
            escapes.known.iter().flatten().map(|(letter, _)| *letter).chain([escapes.escape, 'q', '\n']);
        escaped.extend(letters.take(40).map(|letter| format!("{}{letter}", escapes.escape)));
    }
    for (open, close) in &all {
        let (first, rest) = close.split_at(close.ceil_char_boundary(1));
        let mut bodies = vec![
            String::new(),
            "a".to_owned(),
            " a  1, b ".to_owned(),
            "a\tb".to_owned(),
            "é λ ж".to_owned(),
            "@#$".to_owned(),
        ];
        bodies.extend(keyword.cloned());
        if !close.is_empty() {
            bodies.extend([
                "a\nb".to_owned(),
                "\n\n".to_owned(),
                format!("a\\{close}b"),
                format!("a{close}{close}b"),
            ]);
            bodies.extend([format!(" {open} a {close} {x} "), format!(" {open} ")]);
        }
        if !rest.is_empty() {
            bodies.extend([
                first.to_owned(),
                first.repeat(2),
                format!(" {first} {rest} "),
                format!("{rest} a "),
                format!("{first}\n{rest} "),
            ]);
        }
        for (other_open, other_close) in all.iter().take(MAX_NEIGHBOURS).filter(|(other, _)| other != open) {
            bodies.extend([format!("a {other_open} b"), format!("a {other_close} b")]);
        }
        // A line comment ends with its line, and anything else must be followed on the same line.
        let after = if close.is_empty() { "\n" } else { " " };
        for body in bodies.iter().chain(&escaped) {
            suite.add(&format!("{open}{body}{close}{after}{x}"));
        }
        for probe in [
            format!("{x}{open}a{close}{x}"),
            format!("{open}a{close} {x} {open}b{close}"),
            format!("{open}a{close}{open}b{close}"),
            format!("{x} {close} {x}"),
            format!("{x} {open}a {x}"),
            format!("{open}{rest}"),
        ] {
            suite.add(&probe);
        }
        if suite.is_full() {
            return;
        }
    }
}
