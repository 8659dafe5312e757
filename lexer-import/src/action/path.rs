//! One path through an action, with all that has happened on it.

use super::value::{Test, Value};
use lexer_core::text::words::{ERROR, Words, mentions};
use std::collections::{BTreeMap, BTreeSet};

/// The variable that `YY_START` and `yystate()` read.
pub const MODE: &str = "YY_START";
/// A label stands at the start of what is printed.
const MAX_PRINTED_BYTES: usize = 200;

/// Beside those of listings: words from the names of functions, and from more languages.
#[rustfmt::skip]
const MORE_ERROR_WORDS: Words = &[
    "yyerror", "perror", "yyundef", "diagnostic*", "badtoken", "fatal", "panic", "mysterious", "inválid*", "ilegal*",
    "illégal*", "desconoc*", "desconhec*", "inesperad*", "inconnu*", "nieznan*", "błąd", "blad", "errore", "hata",
];

pub fn means_error(text: &str) -> bool {
    mentions(text, ERROR) || mentions(text, MORE_ERROR_WORDS)
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path {
    pub variables: BTreeMap<String, Value>,
    /// The variables that it has counted up.
    pub counted: BTreeSet<String>,
    /// What must hold of the match for it to be taken.
    pub tests: Vec<(Test, bool)>,
    /// What `input()` gives next, from the last to the first.
    pub unread: Vec<i64>,
    pub flow: Flow,
    pub deeds: Deeds,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Flow {
    #[default]
    Going,
    Broken,
    Continued,
    Jumping(String),
    /// For more from `input()`, inside these calls.
    Waiting(Vec<usize>),
    Returned(Value),
    /// By `exit`, `throw` or `yyterminate`.
    Ended,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Deeds {
    /// It throws, exits with a failure, or calls a function such as `yyerror`.
    pub fails: bool,
    /// It prints or stores words such as "illegal".
    pub says_error: bool,
    /// The first line with any letter or sign in it.
    pub printed: String,
    pub prints_to_stderr: bool,
    pub switches: Vec<Switch>,
    /// What ANTLR's commands make of the token, or `yymore`.
    pub command: Option<Command>,
    /// A call that changes what is scanned next, such as `unput`.
    pub moves_input: Option<String>,
    /// It is too long to follow.
    pub is_lost: bool,
}

/// A change of mode, by the value that names the mode.
#[derive(Clone, Debug, PartialEq)]
pub enum Switch {
    Set(Value),
    Push(Value),
    Pop,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Skip,
    More,
    Type(Value),
}

impl Path {
    pub fn with(variable: &str, value: Value) -> Self {
        Self { variables: [(variable.to_owned(), value)].into(), ..Self::default() }
    }

    pub fn print(&mut self, text: &str, is_stderr: bool) {
        let deeds = &mut self.deeds;
        deeds.says_error |= means_error(text);
        deeds.prints_to_stderr |= is_stderr;
        if !deeds.printed.contains('\n') {
            deeds.printed = format!("{}{text}", deeds.printed).trim_start().to_owned();
            let line_end = deeds.printed.find('\n').map_or(MAX_PRINTED_BYTES, |at| at + 1);
            deeds.printed.truncate(deeds.printed.floor_char_boundary(line_end));
        }
    }

    /// A `break` ends with the loop or the switch that it leaves.
    pub fn after_break(self) -> Self {
        if self.flow == Flow::Broken { Self { flow: Flow::Going, ..self } } else { self }
    }

    pub fn tells_of_error(&self) -> bool {
        let returns_error = matches!(&self.flow, Flow::Returned(value) if means_error(&value.printed()));
        self.deeds.fails || self.deeds.says_error || self.deeds.prints_to_stderr || returns_error
    }

    /// The path for each result that the test can still have.
    pub fn split_by(self, test: &Test) -> Vec<(Self, bool)> {
        let implied = |(earlier, result): &(Test, bool)| match (earlier, test) {
            _ if earlier == test => Some(*result),
            (Test::LongerThan(a), Test::LongerThan(b)) if (a > b) == *result => Some(*result),
            (Test::Is { text: a, .. }, Test::Is { text: b, .. }) if *result && !a.eq_ignore_ascii_case(b) => {
                Some(false)
            }
            _ => None,
        };
        if let Some(result) = self.tests.iter().find_map(implied) {
            return vec![(self, result)];
        }
        let with = |mut path: Self, result| {
            path.tests.push((test.clone(), result));
            (path, result)
        };
        vec![with(self.clone(), true), with(self, false)]
    }
}

/// Paths that differ only in their variables become one, which knows what they agree on.
pub fn merged(paths: Vec<Path>) -> Vec<Path> {
    let mut distinct: Vec<Path> = vec![];
    for path in paths {
        let is_alike = |other: &&mut Path| {
            other.flow == path.flow
                && other.deeds == path.deeds
                && other.tests == path.tests
                && other.unread == path.unread
        };
        let Some(alike) = distinct.iter_mut().find(is_alike) else {
            distinct.push(path);
            continue;
        };
        for name in path.variables.keys() {
            alike.variables.entry(name.clone()).or_insert(Value::Unknown);
        }
        for (_, value) in
            alike.variables.iter_mut().filter(|(name, value)| path.variables.get(*name) != Some(value))
        {
            *value = Value::Unknown;
        }
        alike.counted.extend(path.counted);
    }
    distinct
}
