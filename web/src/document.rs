//! A text with its analysis, which stays in WebAssembly memory. The page asks for the parts that it shows.

use crate::Wording;
use crate::rules::Rules;
use crate::source::Source;
use crate::table::Table;
use crate::wire::to_js;
use lexer_core::format::json::{DiagnosticRecord, FixRecord};
use lexer_core::format::{Export, Format};
use lexer_core::lexed::Analysis;
use lexer_core::{Dialect, Lexed, Severity, msg};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// The page checks first, to keep what the user had. This catches code that it starts with.
const MAX_SOURCE_MIB: usize = 8;
/// Bytes that the scanner may read in vain, beyond a few times the text, before the page would freeze.
const PATIENCE: u64 = 10_000_000;

#[wasm_bindgen]
pub struct Document {
    pub(crate) dialect: Rc<Dialect>,
    pub(crate) source: String,
    pub(crate) analysis: Analysis,
    pub(crate) table: Table,
}

impl Document {
    pub(crate) fn lexed(&self) -> Lexed<'_> {
        self.analysis.view(&self.dialect, &self.source)
    }

    pub(crate) fn offset(&self, utf16: u32) -> usize {
        self.analysis.offset(&self.source, utf16)
    }
}

#[wasm_bindgen]
impl Document {
    #[wasm_bindgen(constructor)]
    pub fn new(rules: &Rules, source: &Source, wording: &Wording) -> Result<Document, JsValue> {
        let source = source.to_utf8();
        if source.len() > MAX_SOURCE_MIB << 20 {
            return Err(wording.refusal(&msg!("file.too-large", limit = MAX_SOURCE_MIB)));
        }
        let analysis = Analysis::with_patience(&rules.0, &source, PATIENCE + 4 * source.len() as u64);
        let analysis = analysis.map_err(|_| wording.refusal(&msg!("file.too-slow")))?;
        Ok(Self { dialect: rules.0.clone(), source, analysis, table: Table::default() })
    }

    /// How many tokens each rule has, by the rule's place in the reference.
    #[wasm_bindgen(js_name = ruleCounts)]
    pub fn rule_counts(&self) -> Vec<u32> {
        let rules = &self.analysis.scan.rules;
        let mut counts = vec![0; rules.last().map_or(0, |&end_rule| end_rule as usize + 1)];
        let tally = counts.as_mut_slice();
        for &rule in rules {
            tally[rule as usize] += 1;
        }
        counts
    }

    /// The start, end and rule of each token between two offsets.
    pub fn spans(&self, from: u32, to: u32) -> Vec<u32> {
        let (scan, lexed) = (&self.analysis.scan, self.lexed());
        let tokens = scan.token_at(self.offset(from))..=scan.token_at(self.offset(to));
        let span = |token: usize| {
            let span = scan.span(token);
            [lexed.position(span.start).utf16, lexed.position(span.end).utf16, scan.rules[token].into()]
        };
        tokens.flat_map(span).collect()
    }

    /// The start, end and index of each diagnostic between two offsets, and 1 if it is an error.
    pub fn marks(&self, from: u32, to: u32) -> Vec<u32> {
        let lexed = self.lexed();
        let mark = |index: usize| {
            let diagnostic = lexed.diagnostic(index);
            let [start, end] =
                [diagnostic.span().start, diagnostic.span().end].map(|at| lexed.position(at).utf16);
            [start, end, index as u32, (diagnostic.severity() == Severity::Error).into()]
        };
        self.analysis.diagnostics_near(self.offset(from)..self.offset(to)).flat_map(mark).collect()
    }

    /// Errors, warnings and fixes.
    #[wasm_bindgen(js_name = problemCounts)]
    pub fn problem_counts(&self) -> Vec<usize> {
        let lexed = self.lexed();
        let errors =
            lexed.diagnostics().filter(|diagnostic| diagnostic.severity() == Severity::Error).count();
        vec![errors, lexed.diagnostics().len() - errors, self.analysis.fixes().len()]
    }

    #[wasm_bindgen(unchecked_return_type = "DiagnosticRecord[]")]
    pub fn problems(&self, from: usize, to: usize, wording: &Wording) -> JsValue {
        let lexed = self.lexed();
        let record = |index| DiagnosticRecord::new(&lexed, lexed.diagnostic(index), &wording.0);
        to_js(&(from..to.min(lexed.diagnostics().len())).map(record).collect::<Vec<_>>())
    }

    /// Every fix as one edit, since the editor is slow with a million.
    #[wasm_bindgen(js_name = allFixes, unchecked_return_type = "FixRecord | null")]
    pub fn all_fixes(&self) -> JsValue {
        let joined = self.analysis.fixes().split_first().map(|(first, rest)| {
            let mut joined = first.clone();
            for fix in rest {
                joined.text.extend([&self.source[joined.span.end..fix.span.start], &fix.text]);
                joined.span.end = fix.span.end;
            }
            FixRecord::new(&self.lexed(), &joined)
        });
        to_js(&joined)
    }

    /// Stops, with the text so far, once it is longer than `limit` bytes.
    pub fn export(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Format")] format: &str,
        trivia: bool,
        file: &str,
        encoding: &str,
        limit: usize,
        wording: &Wording,
    ) -> Result<String, JsValue> {
        let format = Format::from_name(format).ok_or_else(|| JsError::new("unknown format"))?;
        let mut out = Bounded(String::new(), limit);
        let export =
            Export { lexed: &self.lexed(), catalogue: &wording.0, trivia, file, encoding, part: None };
        let _ = export.write(format, &mut out);
        Ok(out.0)
    }

    #[wasm_bindgen(unchecked_return_type = "Explanation")]
    pub fn explain(&self, token: usize, wording: &Wording) -> JsValue {
        to_js(&lexer_explain::explain(&self.lexed(), token, &wording.0))
    }

    /// The automaton of `rules`, or without them the token's path through the whole automaton.
    #[wasm_bindgen(unchecked_return_type = "Graph")]
    pub fn graph(
        &self,
        token: usize,
        rules: Option<Vec<u16>>,
        wording: &Wording,
    ) -> Result<JsValue, JsValue> {
        let graph = match rules {
            Some(rules) => lexer_explain::rules_graph(&self.lexed(), token, &rules, &wording.0),
            None => Ok(lexer_explain::path_graph(&self.lexed(), token, &wording.0)),
        };
        graph.map(|graph| to_js(&graph)).map_err(|message| wording.refusal(&message))
    }
}

struct Bounded(String, usize);

impl std::fmt::Write for Bounded {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        self.0.push_str(text);
        if self.0.len() > self.1 { Err(std::fmt::Error) } else { Ok(()) }
    }
}
