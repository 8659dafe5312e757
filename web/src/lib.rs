//! The page's way into `lexer-core`. It converts offsets and types, and decides nothing.

mod document;
mod files;
mod packed;
mod rules;
mod source;
mod table;
mod wire;

use lexer_core::message::Message;
use lexer_core::{Catalogue, Language};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// A catalogue of messages, handed over by the page.
#[wasm_bindgen]
pub struct Wording(Catalogue);

#[wasm_bindgen]
impl Wording {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, keys: Vec<String>, templates: Vec<String>) -> Self {
        let language = Language::from_tag(code).unwrap_or_default();
        Self(Catalogue::from_entries(language, keys.into_iter().zip(templates)))
    }
}

impl Wording {
    /// Bad input is thrown as a string, which tells it from a fault of the engine.
    fn refusal(&self, message: &Message) -> JsValue {
        self.0.say(message).into()
    }
}
