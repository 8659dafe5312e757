//! A scanned text and its table. The page asks for the parts that it shows. Offsets count UTF-16 units.

use crate::packed::{Sink, send};
use alloc::{string::String, vec::Vec};
use lexer_core::format::json::{DiagnosticRecord, FixRecord};
use lexer_core::id::Id;
use lexer_core::table::{self, Filter, Table};
use lexer_core::text::show::{clip, pieces};
use lexer_core::{Category, Fix, Severity};
use lexlab_bridge::wire::{ProblemCounts, Row, to_js};
use lexlab_bridge::{Rules, ScannedText, Source, Wording};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Document {
    text: ScannedText,
    table: Table,
}

#[wasm_bindgen]
impl Document {
    /// Scans the text. The table is empty until [`Self::filter`] is called.
    #[wasm_bindgen(constructor)]
    pub fn new(rules: &Rules, source: &Source, wording: &Wording) -> Result<Document, JsValue> {
        Ok(Self { text: ScannedText::new(rules, source, wording)?, table: Table::default() })
    }

    /// Chooses the table's rows, and counts them.
    pub fn filter(&mut self, trivia: bool, category: Option<String>, query: &str) -> usize {
        let category = Category::ALL.iter().copied().find(|known| Some(known.name()) == category.as_deref());
        self.table = Table::new(&self.text.lexed(), Filter { trivia, category, query });
        self.table.row_count()
    }

    /// Texts and values are cut to `width` characters.
    #[wasm_bindgen(unchecked_return_type = "Row[]")]
    pub fn rows(&self, from: usize, to: usize, width: usize) -> JsValue {
        let lexed = self.text.lexed();
        let cells = |row: table::Row| {
            let token = lexed.token(row.token);
            let start = lexed.position(token.span().start);
            Row {
                token: row.token,
                number: row.number,
                kind: token.kind(),
                category: token.category(),
                text: pieces(&clip(token.text(), width)),
                value: pieces(&clip(&token.value().unwrap_or_default(), width)),
                line: start.line,
                column: start.column,
                start: start.utf16,
                end: lexed.position(token.span().end).utf16,
                problem: table::problem_of(&lexed, row.token),
            }
        };
        let rows = (from..to.min(self.table.row_count())).map(|index| self.table.row(index));
        to_js(&Vec::from_iter(rows.map(cells)))
    }

    /// The row of a token, if it is shown.
    #[wasm_bindgen(js_name = rowOf)]
    pub fn row_of(&self, token: usize) -> Option<usize> {
        self.table.index_of(token)
    }

    #[wasm_bindgen(unchecked_return_type = "Tally[]")]
    pub fn legend(&self) -> JsValue {
        to_js(&table::legend(&self.text.lexed()))
    }

    /// Hands over every token that the table has numbered.
    #[wasm_bindgen(js_name = sendTokens)]
    pub fn send_tokens(&self, sink: &Sink) {
        send(&self.text.lexed(), self.table.numbered(), sink);
    }

    /// The token that starts at or holds an offset.
    #[wasm_bindgen(js_name = tokenAt)]
    pub fn token_at(&self, offset: u32) -> usize {
        self.text.lexed().scanned().tokens.token_at(self.text.offset(offset))
    }

    #[wasm_bindgen(js_name = tokenAtCaret)]
    pub fn token_at_caret(&self, caret: u32) -> usize {
        table::token_at_caret(&self.text.lexed(), self.text.offset(caret))
    }

    #[wasm_bindgen(js_name = ruleOf)]
    pub fn rule_of(&self, token: usize) -> Option<usize> {
        self.text.lexed().scanned().tokens.rules().get(token).map(|rule| rule.index())
    }

    /// The tokens of the rules that have a 1. `rules` has a flag for each.
    #[wasm_bindgen(js_name = tokensOf)]
    pub fn tokens_of(&self, rules: &[u8]) -> Vec<u32> {
        self.text.lexed().scanned().tokens.of_rules(&rules.iter().map(|&is_wanted| is_wanted != 0).collect())
    }

    /// The start, end and rule of each token between two offsets.
    pub fn spans(&self, from: u32, to: u32) -> Vec<u32> {
        let lexed = self.text.lexed();
        let tokens = lexed.scanned().tokens;
        let span = |token: usize| {
            let [start, end] = [tokens.start(token), tokens.end(token)].map(|at| lexed.position(at).utf16);
            [start, end, tokens.rule(token).index() as u32]
        };
        (self.token_at(from)..=self.token_at(to)).flat_map(span).collect()
    }

    /// The start, end and index of each diagnostic between two offsets, and 1 if it is an error.
    pub fn marks(&self, from: u32, to: u32) -> Vec<u32> {
        let lexed = self.text.lexed();
        let mark = |index: usize| {
            let diagnostic = lexed.diagnostic(index);
            let [start, end] =
                [diagnostic.span().start, diagnostic.span().end].map(|at| lexed.position(at).utf16);
            [start, end, index as u32, (diagnostic.severity() == Severity::Error).into()]
        };
        lexed.diagnostics_near(self.text.offset(from)..self.text.offset(to)).flat_map(mark).collect()
    }

    #[wasm_bindgen(js_name = problemCounts, unchecked_return_type = "ProblemCounts")]
    pub fn problem_counts(&self) -> JsValue {
        let lexed = self.text.lexed();
        let errors = lexed.error_count();
        to_js(&ProblemCounts { errors, warnings: lexed.diagnostics().len() - errors })
    }

    #[wasm_bindgen(unchecked_return_type = "DiagnosticRecord[]")]
    pub fn problems(&self, from: usize, to: usize, wording: &Wording) -> JsValue {
        let lexed = self.text.lexed();
        let record = |index| DiagnosticRecord::new(&lexed, lexed.diagnostic(index), wording.catalogue());
        to_js(&Vec::from_iter((from..to.min(lexed.diagnostics().len())).map(record)))
    }

    /// How many fixes one of the text's passages has, or nothing past the last passage.
    #[wasm_bindgen(js_name = fixCount)]
    pub fn fix_count(&self, passage: usize) -> Option<usize> {
        self.text.lexed().fixes_of_passage(passage).map(Iterator::count)
    }

    /// Every fix as one edit, since the editor is slow with a million.
    #[wasm_bindgen(js_name = allFixes, unchecked_return_type = "FixRecord | null")]
    pub fn all_fixes(&self) -> JsValue {
        let lexed = self.text.lexed();
        let mut joined: Option<Fix> = None;
        for fixes in (0..).map_while(|passage| lexed.fixes_of_passage(passage)) {
            for fix in fixes {
                let Some(joined) = &mut joined else {
                    joined = Some(fix.clone());
                    continue;
                };
                joined.text.extend([&lexed.source()[joined.span.end..fix.span.start], &fix.text]);
                joined.span.end = fix.span.end;
            }
        }
        to_js(&joined.map(|joined| FixRecord::new(&lexed, &joined)))
    }
}
