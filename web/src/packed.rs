//! All tokens at once, for the module: numbers cross into JavaScript far faster than objects.

use crate::document::Document;
use hashbrown::HashMap;
use wasm_bindgen::prelude::*;

/// `numbers` holds five for each token, trivia included. A token starts where the one before it ends.
///
/// ```text
/// rule | value | end | end line | end column
/// ```
///
/// `value` is 0 for none, or else 1 + an index into `values`. Each different literal is there once.
#[wasm_bindgen]
pub struct Packed {
    numbers: Vec<u32>,
    values: Vec<String>,
}

#[wasm_bindgen]
impl Packed {
    pub fn numbers(&mut self) -> Vec<u32> {
        std::mem::take(&mut self.numbers)
    }

    pub fn values(&mut self) -> Vec<String> {
        std::mem::take(&mut self.values)
    }
}

#[wasm_bindgen]
impl Document {
    pub fn packed(&self) -> Packed {
        let (lexed, rules) = (self.lexed(), &self.analysis.scan.rules);
        let mut packed = Packed { numbers: Vec::with_capacity(5 * rules.len()), values: vec![] };
        let mut known: HashMap<(u16, &str), u32> = HashMap::new();
        for ((token, _, end), &rule) in lexed.placed_tokens(true).zip(rules) {
            let mut intern = || {
                let Some(value) = token.value() else { return 0 };
                packed.values.push(value);
                packed.values.len() as u32
            };
            let value = if token.may_have_value() {
                *known.entry((rule, token.text())).or_insert_with(&mut intern)
            } else {
                0
            };
            packed.numbers.extend([rule.into(), value, end.utf16, end.line, end.column]);
        }
        packed
    }
}
