//! All tokens, for the module: numbers cross into JavaScript far faster than objects.

use crate::document::Document;
use hashbrown::HashMap;
use wasm_bindgen::prelude::*;

/// Few enough to stay in the processor's cache.
const BATCH: usize = 512;

#[wasm_bindgen(typescript_custom_section)]
const SINK: &str = "export type Sink = { value(text: string): void; tokens(numbers: Uint32Array): void };";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Sink")]
    pub type Sink;

    /// Each different value comes once, before the first token that has it. They are numbered from 1.
    #[wasm_bindgen(method)]
    fn value(this: &Sink, text: &str);

    /// Five numbers for each token, trivia included, in a view that is valid only during the call.
    /// A token starts where the one before it ends.
    ///
    /// ```text
    /// rule | value, or 0 | end | end line | end column
    /// ```
    #[wasm_bindgen(method)]
    fn tokens(this: &Sink, numbers: &[u32]);
}

#[wasm_bindgen]
impl Document {
    pub fn pour(&self, sink: &Sink) {
        let (lexed, scan) = (self.lexed(), &self.analysis.scan);
        let mut known: HashMap<(u16, &str), u32> = HashMap::new();
        let mut values = 0;
        let mut batch = [[0; 5]; BATCH];
        let mut position = lexed.position(0);
        for first in (0..scan.len()).step_by(BATCH) {
            let tokens = first..scan.len().min(first + BATCH);
            for index in tokens.clone() {
                let (token, rule) = (lexed.token(index), scan.rules[index]);
                let announce = || {
                    let Some(value) = token.value() else { return 0 };
                    sink.value(&value);
                    values += 1;
                    values
                };
                let value = if token.may_have_value() {
                    *known.entry((rule, token.text())).or_insert_with(announce)
                } else {
                    0
                };
                position.advance(self.source.as_bytes(), scan.span(index));
                batch[index % BATCH] = [rule.into(), value, position.utf16, position.line, position.column];
            }
            sink.tokens(batch[..tokens.len()].as_flattened());
        }
    }
}
