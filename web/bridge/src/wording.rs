//! A catalogue of messages, handed over by the page.

use alloc::{string::String, vec::Vec};
use lexer_core::message::Message;
use lexer_core::{Catalogue, Language};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Wording {
    catalogue: Catalogue,
}

#[wasm_bindgen]
impl Wording {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, keys: Vec<String>, templates: Vec<String>) -> Self {
        let language = Language::from_tag(code).unwrap_or_default();
        Self { catalogue: Catalogue::from_entries(language, keys.into_iter().zip(templates)) }
    }

    /// One of the page's own messages, with a value for each of `names`.
    pub fn say(&self, key: &str, names: Vec<String>, values: Vec<String>) -> String {
        self.catalogue.word(key, &|wanted| values.get(names.iter().position(|name| name == wanted)?).cloned())
    }
}

impl Wording {
    pub fn catalogue(&self) -> &Catalogue {
        &self.catalogue
    }

    /// Bad input is thrown as a string, which tells it from a fault of the engine.
    pub fn refusal(&self, message: &Message) -> JsValue {
        self.catalogue.say(message).into()
    }
}
