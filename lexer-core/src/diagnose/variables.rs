//! Groups a text's names into variables, so that a fix renames a whole variable or nothing.

use super::Scanned;
use crate::dialect::Category;
use crate::prelude::*;
use crate::scan::value::value;
use crate::text::is_line_break;

/// All the spellings that are one name to the dialect, as `x` and `X` are where case is ignored.
#[derive(Clone, Default)]
pub(super) struct Variable {
    pub uses: usize,
    /// It stands in a line that starts with a keyword and a colon, such as `ΑΚΕΡΑΙΕΣ: x, y`.
    pub is_declared: bool,
    /// It stands before an operator, a comma or a bracket, where a keyword would not.
    pub is_used_as_name: bool,
}

pub(super) struct Variables<'a> {
    pub list: Vec<Variable>,
    /// An index into `list` for each spelling.
    pub by_spelling: HashMap<&'a str, usize>,
}

/// How much of a declaration's opening has been read on this line.
#[derive(Clone, Copy, PartialEq)]
enum Line {
    Empty,
    Keyword,
    Declaration,
    Other,
}

impl<'a> Variables<'a> {
    pub fn of(text: Scanned<'a>) -> Self {
        let mut variables = Self { list: vec![], by_spelling: HashMap::new() };
        let mut by_value: HashMap<String, usize> = HashMap::new();
        let (mut line, mut previous) = (Line::Empty, None::<usize>);
        for token in 0..text.scan.len() {
            let (category, word) = (text.rule(token).category, text.text(token));
            if category.is_trivia() {
                if word.contains(is_line_break) {
                    (line, previous) = (Line::Empty, None);
                }
                continue;
            }
            if let Some(previous) = previous.take() {
                // A sign may follow a keyword, as in `ΑΠΟ -1`.
                let is_binary = category == Category::Operator && !matches!(word, "+" | "-");
                variables.list[previous].is_used_as_name |=
                    is_binary || matches!(word, "," | "[" | "]" | ")");
            }
            if category == Category::Identifier {
                let next = variables.list.len();
                let number = *variables.by_spelling.entry(word).or_insert_with(|| {
                    let value = value(text.rule(token), word).unwrap_or_else(|| word.to_owned());
                    *by_value.entry(value).or_insert(next)
                });
                variables.list.resize(next.max(number + 1), Variable::default());
                variables.list[number].uses += 1;
                variables.list[number].is_declared |= line == Line::Declaration;
                previous = Some(number);
            }
            line = match line {
                Line::Empty if category == Category::Keyword => Line::Keyword,
                Line::Keyword if word == ":" => Line::Declaration,
                Line::Declaration => Line::Declaration,
                _ => Line::Other,
            };
        }
        variables
    }
}
