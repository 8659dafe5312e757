//! What stands beside a place in the text. A lexer has no grammar, so this is all the evidence of intent.

use super::scanned::Scanned;
use crate::dialect::Category;
use crate::text::position::is_line_break;
use crate::text::unicode::straight_quote;

/// How many tokens are looked past, which keeps the cost of a look constant.
const MAX_SKIPPED: usize = 64;

/// The nearest token to one side that is not trivia.
#[derive(Clone, Copy)]
pub(super) struct Neighbour {
    pub category: Category,
    /// Its character at the near end.
    pub edge: char,
    pub is_on_line: bool,
}

impl Neighbour {
    /// Whether a binary operator could come after it.
    pub fn ends_operand(self) -> bool {
        match self.category {
            Category::Identifier | Category::Number | Category::String | Category::Boolean => true,
            Category::Punctuation => matches!(self.edge, ')' | ']'),
            Category::Error => {
                self.edge.is_alphanumeric()
                    || ")].".contains(self.edge)
                    || straight_quote(self.edge).is_some()
            }
            _ => false,
        }
    }
}

/// Unusual spaces are passed over too, though the dialect rejects them: they come with the same paste.
pub(super) fn before(text: Scanned, at: usize) -> Option<Neighbour> {
    let first = text.tokens.start(0);
    let mut end = at;
    for _ in 0..MAX_SKIPPED {
        let (offset, edge) = text.source[first..end].trim_end().char_indices().next_back()?;
        let token = text.tokens.token_at(first + offset);
        let category = text.kind(token).category;
        if !category.is_trivia() {
            let is_on_line = !text.source[first + offset..at].contains(is_line_break);
            return Some(Neighbour { category, edge, is_on_line });
        }
        end = text.tokens.start(token);
    }
    None
}

/// Whether `at` is where a binary operator belongs: after an operand on the same line.
pub(super) fn follows_operand(text: Scanned, at: usize) -> bool {
    before(text, at).is_some_and(|before| before.is_on_line && before.ends_operand())
}

pub(super) fn starts_line(text: Scanned, at: usize) -> bool {
    before(text, at).is_none_or(|before| !before.is_on_line)
}

/// Whether a keyword or an operator comes before `token` on its line, as none does before an assignment.
pub(super) fn is_inside_statement(text: Scanned, token: usize) -> bool {
    let line =
        (0..token).rev().take(MAX_SKIPPED).take_while(|&other| !text.text(other).contains(is_line_break));
    line.map(|other| text.kind(other).category)
        .any(|found| matches!(found, Category::Keyword | Category::Operator))
}

/// Whether a name, a literal, a sign or a parenthesis comes next on the line.
pub(super) fn precedes_operand(source: &str, at: usize) -> bool {
    let starts_operand = |c: char| c.is_alphanumeric() || "(+-–−".contains(c) || straight_quote(c).is_some();
    source[at..]
        .trim_start_matches(|c: char| c.is_whitespace() && !is_line_break(c))
        .starts_with(starts_operand)
}
