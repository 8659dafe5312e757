//! Cuts a pattern into the parts that get a colour. It checks nothing, since the pattern may be half typed.

use serde::Serialize;
use std::ops::Range;

/// What a stretch of a file of rules is.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Style {
    /// `[[rule]]`
    Header,
    /// `category`
    Key,
    /// `true`, `31`
    Constant,
    /// `"if"`, and the characters of a pattern that stand for themselves
    Text,
    /// `# note`
    Comment,
    /// `[0-9]`, `\d`, `.`
    Class,
    /// `{digit}`
    Name,
    /// `*`, `|`, `{2,3}`
    Operator,
}

/// How the patterns of one notation are written.
pub struct Notation {
    quote: Option<char>,
    operators: &'static str,
    /// Whether a class may hold another. `[:alpha:]` is one in any notation.
    nests_classes: bool,
    /// Whether the `]` of `[]a]` is a member.
    may_start_with_closer: bool,
    /// Whether `\d` is a class. In flex it is the letter.
    has_letter_classes: bool,
    has_comments: bool,
    /// Whether a word is the name of a rule, and braces hold code.
    has_bare_names: bool,
}

pub const DIALECT_FILE: Notation = Notation {
    quote: None,
    operators: "|*+?()",
    nests_classes: true,
    may_start_with_closer: true,
    has_letter_classes: true,
    has_comments: false,
    has_bare_names: false,
};
pub const FLEX: Notation = Notation {
    quote: Some('"'),
    operators: "|*+?()/^$",
    nests_classes: false,
    has_letter_classes: false,
    ..DIALECT_FILE
};
pub const JFLEX: Notation = Notation {
    operators: "|*+?()/^$~!",
    nests_classes: true,
    may_start_with_closer: false,
    has_letter_classes: true,
    has_comments: true,
    ..FLEX
};
pub const ANTLR: Notation = Notation {
    quote: Some('\''),
    operators: "|*+?()~:",
    nests_classes: false,
    has_bare_names: true,
    ..JFLEX
};

impl Notation {
    /// The parts of the pattern at `place`, in order. Neighbours of one style are joined.
    pub fn parts(&self, file: &str, place: Range<usize>) -> Vec<(Range<usize>, Style)> {
        let mut parts: Vec<(Range<usize>, Style)> = vec![];
        let mut at = place.start;
        while at < place.end {
            let (length, style) = self.first_part(&file[at..place.end]);
            match (parts.last_mut(), style) {
                (Some((last, same)), _) if last.end == at && Some(*same) == style => last.end += length,
                (_, Some(style)) => parts.push((at..at + length, style)),
                (_, None) => {}
            }
            at += length;
        }
        parts
    }

    /// Its length and style. `rest` is not empty.
    fn first_part(&self, rest: &str) -> (usize, Option<Style>) {
        let through = |closer: &str| rest.find(closer).map_or(rest.len(), |at| at + closer.len());
        let is_word_character = |c: char| c.is_alphanumeric() || c == '_';
        let mut characters = rest.chars();
        let (first, second, third) = (characters.next().unwrap_or(' '), characters.next(), characters.next());
        let (length, style) = match (first, second) {
            ('/', Some('*')) if self.has_comments => (through("*/"), Style::Comment),
            ('/', Some('/')) if self.has_comments => (through("\n"), Style::Comment),
            ('\\', Some('p' | 'P')) if third == Some('{') => (through("}"), Style::Class),
            ('\\', Some('u' | 'x')) if third == Some('{') => (through("}"), Style::Text),
            ('\\', Some('d' | 'w' | 's' | 'D' | 'W' | 'S')) if self.has_letter_classes => (2, Style::Class),
            ('\\', Some(escaped)) => (1 + escaped.len_utf8(), Style::Text),
            ('[', _) => (self.class_length(rest), Style::Class),
            ('.', Some('.')) if self.has_bare_names => (2, Style::Operator),
            ('.', _) => (1, Style::Class),
            ('{', _) if self.has_bare_names => return (through("}"), None),
            ('{', Some(next)) if next.is_alphabetic() || next == '_' => (through("}"), Style::Name),
            ('{', _) => (through("}"), Style::Operator),
            _ if self.quote == Some(first) => (quoted_length(rest, first), Style::Text),
            _ if self.operators.contains(first) => (1, Style::Operator),
            _ if self.has_bare_names && is_word_character(first) => {
                (rest.len() - rest.trim_start_matches(is_word_character).len(), Style::Name)
            }
            _ if self.has_comments && first.is_whitespace() => return (first.len_utf8(), None),
            _ => (first.len_utf8(), Style::Text),
        };
        (length, Some(style))
    }

    fn class_length(&self, class: &str) -> usize {
        let first_member = if class.starts_with("[^") { 2 } else { 1 };
        let mut depth = 0;
        for (at, c) in unescaped(class) {
            match c {
                '[' if at == 0 || self.nests_classes || is_named_class(&class[at..]) => depth += 1,
                ']' if at == first_member && self.may_start_with_closer => {}
                ']' if depth == 1 => return at + 1,
                ']' => depth -= 1,
                _ => {}
            }
        }
        class.len()
    }
}

/// `[:alpha:]`
fn is_named_class(text: &str) -> bool {
    let name = text.strip_prefix("[:").unwrap_or_default();
    name.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '^').starts_with(":]")
}

fn quoted_length(text: &str, quote: char) -> usize {
    unescaped(text).skip(1).find(|&(_, c)| c == quote).map_or(text.len(), |(at, _)| at + 1)
}

/// The characters that are no part of an escape, with their offsets.
fn unescaped(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut is_escaped = false;
    text.char_indices().filter(move |&(_, c)| {
        let was_escaped = is_escaped;
        is_escaped = c == '\\' && !was_escaped;
        !was_escaped && !is_escaped
    })
}
