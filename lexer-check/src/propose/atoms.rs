//! Cuts a line into words, numbers and signs, and finds where a token's text or a part may start and end.

use crate::read::cut::{is_word_character, name_length};
use std::ops::Range;

const BRACKETS: [(char, char); 4] = [('(', ')'), ('<', '>'), ('{', '}'), ('[', ']')];
/// What a layout puts before a token's text, and after it.
const SEPARATORS: &str = ",;:|=>~";
const OPENERS: &str = "([{<'\"`«“#";
const AFTER_TEXT: &str = ",;:|)]}>'\"`»”~@([";
/// A frame has few fields, so a text starts near the start of its line, and ends near the end or the start.
const NEAR: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub enum Atom {
    /// A word, or a sign in quotes such as `'+'`.
    Name,
    Digits,
    /// A number with a point, or anything else in quotes.
    Literal,
    /// A sign or a blank.
    Other,
}

pub fn atoms(line: &str) -> Vec<(Atom, &str)> {
    let mut atoms = vec![];
    let mut rest = line;
    while let Some(first) = rest.chars().next() {
        let follows_word = line[..line.len() - rest.len()].ends_with(is_word_character);
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let (whole, word) = (digits(rest), name_length(rest));
        let quoted = rest[first.len_utf8()..]
            .split_once(first)
            .filter(|_| matches!(first, '"' | '\'') && !follows_word);
        let (atom, length) = match quoted {
            Some((inner, _))
                if !inner.is_empty() && !inner.contains(|c: char| c.is_alphanumeric() || c == ' ') =>
            {
                (Atom::Name, inner.len() + 2)
            }
            Some((inner, _)) if name_length(inner) < inner.len() => (Atom::Literal, inner.len() + 2),
            _ if whole > 0
                && rest[whole..].strip_prefix('.').is_some_and(|fraction| digits(fraction) > 0) =>
            {
                (Atom::Literal, whole + 1 + name_length(&rest[whole + 1..]))
            }
            _ if whole > 0 && !rest[whole..].starts_with(is_word_character) => (Atom::Digits, whole),
            _ if word > 0 => (Atom::Name, word),
            _ => (Atom::Other, first.len_utf8()),
        };
        atoms.push((atom, &rest[..length]));
        rest = &rest[length..];
    }
    atoms
}

/// A separator must follow something. The first `=` of `OP ==` does not.
fn may_precede_text(before: &str) -> bool {
    let field = before.trim_end_matches(|c| SEPARATORS.contains(c) || c == '-');
    let touches_word = before.strip_suffix(['"', '\'']).is_some_and(|rest| rest.ends_with(is_word_character));
    before.is_empty()
        || (before.ends_with(|c: char| c.is_whitespace() || OPENERS.contains(c)) && !touches_word)
        || (before.ends_with(|c| SEPARATORS.contains(c)) && field.ends_with(|c: char| !c.is_whitespace()))
}

/// The stretches of a line that are set off as a token's text would be.
pub fn framed_spans(line: &str) -> Vec<Range<usize>> {
    let may_follow = |after: &str| {
        let touches_word = after
            .trim_start()
            .strip_prefix(['"', '\''])
            .is_some_and(|rest| rest.starts_with(is_word_character) && !rest.contains(['"', '\'']));
        after.is_empty()
            || (after.starts_with(|c: char| c.is_whitespace() || AFTER_TEXT.contains(c)) && !touches_word)
    };
    let solid = || line.char_indices().filter(|(_, c)| !c.is_whitespace());
    let starts = solid().map(|(at, _)| at).filter(|&at| may_precede_text(&line[..at]));
    let ends = solid().map(|(at, c)| at + c.len_utf8());
    let ends: Vec<usize> = ends.filter(|&at| may_follow(&line[at..])).collect();
    let is_near = |&(index, _): &(usize, &usize)| index < NEAR || index + NEAR >= ends.len();
    let ends: Vec<usize> = ends.iter().enumerate().filter(is_near).map(|(_, &end)| end).collect();
    let spans = starts.take(NEAR).flat_map(|start| ends.iter().map(move |&end| start..end));
    spans.filter(|span| !span.is_empty()).collect()
}

/// Whether the brackets and quotes of a frame pair up. Arrows are no brackets.
pub fn is_balanced(frame: &str) -> bool {
    let frame = frame.replace("->", "").replace("=>", "");
    let count = |c: char| frame.matches(c).count();
    let is_prompt = count('<') == 0 && frame.starts_with('>');
    BRACKETS.iter().all(|&(open, close)| count(open) == count(close) || (open == '<' && is_prompt))
        && count('"') % 2 == 0
        && (count('\'') + count('`')) % 2 == 0
}

/// A line that holds several tokens.
pub struct Parts<'a> {
    /// What comes before the first, such as `12.` or `[`.
    pub lead: &'a str,
    pub parts: Vec<&'a str>,
}

/// The ways to cut a line into parts: at blanks, and between brackets.
pub fn parts(line: &str) -> Vec<Parts<'_>> {
    let line = &line[..line.floor_char_boundary(NEAR * NEAR)];
    let mut ways = vec![];
    let leads = [0, usize::from(line.starts_with('[')), line.find(char::is_whitespace).unwrap_or(0)];
    for (number, lead) in leads.into_iter().enumerate().filter(|&(number, lead)| number == 0 || lead > 0) {
        let (lead, rest) = line.split_at(lead);
        let rest = rest.strip_suffix(']').filter(|_| lead == "[").unwrap_or(rest).trim_start();
        if number == 2 && (!lead.contains(|c: char| c.is_ascii_digit()) || lead.contains(char::is_alphabetic))
        {
            continue;
        }
        let words = rest
            .split_whitespace()
            .map(|word| word.strip_suffix(',').filter(|bare| !bare.is_empty()).unwrap_or(word));
        ways.push(Parts { lead, parts: words.collect() });
        ways.extend(BRACKETS.map(|brackets| Parts { lead, parts: groups(rest, brackets) }));
    }
    ways.retain(|way| way.parts.len() > 1 || (way.parts.len() == 1 && !way.lead.is_empty()));
    ways
}

/// Cuts `(ID, x) (OP, =)` and `Token(ID, x), Token(OP, =)` between a closing bracket and the next opening one.
fn groups(line: &str, (open, close): (char, char)) -> Vec<&str> {
    let opens = |text: &str| text.trim_start_matches(is_word_character).starts_with(open);
    let (mut groups, mut start) = (vec![], 0);
    for (at, _) in line.match_indices(close).filter(|_| opens(line)) {
        let next = line[at + 1..].trim_start_matches([',', ';']).trim_start();
        if at > start && (next.is_empty() || opens(next)) {
            groups.push(&line[start..=at]);
            start = line.len() - next.len();
        }
    }
    groups
}
