//! "Why this token?", the reference and the exports. The page loads it when one of them is opened.

use lexer_core::format::Export;
use lexer_core::format::printer::Sink;
use lexer_core::id::Id;
use lexer_core::machine::RuleId;
use lexlab_bridge::wire::to_js;
use lexlab_bridge::{Rules, ScannedText, Source, Wording};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = referenceOf, unchecked_return_type = "Reference")]
pub fn reference_of(rules: &Rules, wording: &Wording) -> JsValue {
    to_js(&lexer_explain::reference(rules.dialect(), wording.catalogue()))
}

/// The engine's text, scanned again in this module's memory.
#[wasm_bindgen]
pub struct Inspection {
    text: ScannedText,
}

#[wasm_bindgen]
impl Inspection {
    #[wasm_bindgen(constructor)]
    pub fn new(rules: &Rules, source: &Source, wording: &Wording) -> Result<Inspection, JsValue> {
        Ok(Self { text: ScannedText::new(rules, source, wording)? })
    }

    #[wasm_bindgen(unchecked_return_type = "Explanation")]
    pub fn explain(&self, token: usize, wording: &Wording) -> JsValue {
        to_js(&lexer_explain::explain(&self.text.lexed(), token, wording.catalogue()))
    }

    /// The automaton of `rules`, or without them the token's path through the whole automaton.
    #[wasm_bindgen(unchecked_return_type = "Graph")]
    pub fn graph(
        &self,
        token: usize,
        rules: Option<Vec<u16>>,
        wording: &Wording,
    ) -> Result<JsValue, JsValue> {
        let (lexed, catalogue) = (self.text.lexed(), wording.catalogue());
        let graph = match rules {
            Some(rules) => {
                let rules: Vec<RuleId> = rules.into_iter().map(|rule| RuleId::new(rule.into())).collect();
                lexer_explain::rules_graph(&lexed, token, &rules, catalogue)
            }
            None => Ok(lexer_explain::path_graph(&lexed, token, catalogue)),
        };
        graph.map(|graph| to_js(&graph)).map_err(|message| wording.refusal(&message))
    }

    /// Stops, with the text so far, once it is longer than `limit` bytes.
    pub fn export(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Format")] format: String,
        trivia: bool,
        file: &str,
        encoding: &str,
        limit: usize,
        wording: &Wording,
    ) -> Result<String, JsError> {
        let (lexed, catalogue) = (&self.text.lexed(), wording.catalogue());
        let mut out = Bounded { text: String::new(), limit };
        let export = Export { lexed, catalogue, trivia, file, encoding, part: None };
        let _ = export.write(serde_json::from_value(format.into())?, &mut out);
        Ok(out.text)
    }
}

struct Bounded {
    text: String,
    limit: usize,
}

impl Sink for Bounded {
    fn take(&mut self, text: &[u8]) -> std::fmt::Result {
        self.text.take(text)?;
        if self.text.len() > self.limit { Err(std::fmt::Error) } else { Ok(()) }
    }
}
