//! The rows of the token table. Text and values are made only for the rows that are asked for.

use crate::document::Document;
use crate::wire::{Row, to_js};
use lexer_core::Severity;
use lexer_core::text::show::{clip, visible};
use lexer_core::text::unicode::fold;
use wasm_bindgen::prelude::*;

#[derive(Default)]
pub struct Table {
    /// The tokens that have a number: all, or all but trivia.
    pub numbered: Vec<u32>,
    /// Indices into `numbered`, if a filter is set.
    matching: Option<Vec<u32>>,
}

impl Table {
    fn len(&self) -> usize {
        self.matching.as_ref().unwrap_or(&self.numbered).len()
    }
}

#[wasm_bindgen]
impl Document {
    /// Chooses the rows and counts them. Each slice has a flag for each rule: whether its tokens are numbered,
    /// may be shown, and are shown whatever their text. `query` ignores case and accents.
    pub fn filter(&mut self, numbered: &[u8], allowed: &[u8], named: &[u8], query: &str) -> usize {
        let scan = &self.analysis.scan;
        let tokens = scan.tokens_flagged(numbered);
        let folded = fold(query);
        let matches = |&number: &u32| {
            let token = tokens[number as usize] as usize;
            let (rule, text) = (scan.rules[token] as usize, &self.source[scan.span(token)]);
            allowed[rule] == 1 && (named[rule] == 1 || fold(text).contains(&folded))
        };
        let is_filtered = !query.is_empty() || allowed.contains(&0);
        let matching = is_filtered.then(|| (0..tokens.len() as u32).filter(matches).collect());
        self.table = Table { numbered: tokens, matching };
        self.table.len()
    }

    /// Texts and values are cut to `width` characters.
    #[wasm_bindgen(unchecked_return_type = "Row[]")]
    pub fn rows(&self, from: usize, to: usize, width: usize) -> JsValue {
        let lexed = self.lexed();
        let row = |row: usize| {
            let number = self.table.matching.as_ref().map_or(row as u32, |matching| matching[row]);
            let index = self.table.numbered[number as usize];
            let token = lexed.token(index as usize);
            let (span, start) = (token.span(), lexed.position(token.span().start));
            let near = self.analysis.diagnostics_near(span.clone()).map(|index| lexed.diagnostic(index));
            let mut problems =
                near.filter(|problem| problem.span().start < span.end && span.start < problem.span().end);
            let is_error = |severity: &Severity| *severity == Severity::Error;
            let first = problems.next().map(|problem| problem.severity());
            Row {
                token: index,
                number: number + 1,
                kind: token.kind(),
                category: token.category(),
                text: visible(&clip(token.text(), width)),
                value: token.value().map(|value| visible(&clip(&value, width))),
                line: start.line,
                column: start.column,
                start: start.utf16,
                end: lexed.position(span.end).utf16,
                problem: problems.take(2).map(|problem| problem.severity()).find(is_error).or(first),
            }
        };
        to_js(&(from..to.min(self.table.len())).map(row).collect::<Vec<_>>())
    }

    /// The row of a token, if it is shown.
    #[wasm_bindgen(js_name = rowOf)]
    pub fn row_of(&self, token: u32) -> Option<usize> {
        let number = self.table.numbered.binary_search(&token).ok()?;
        self.table
            .matching
            .as_ref()
            .map_or(Some(number), |matching| matching.binary_search(&(number as u32)).ok())
    }

    /// The token that starts at or holds an offset.
    #[wasm_bindgen(js_name = tokenAt)]
    pub fn token_at(&self, utf16: u32) -> usize {
        self.analysis.scan.token_at(self.offset(utf16))
    }
}
