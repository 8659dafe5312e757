//! Checking and test generation for the page. They are a WebAssembly module of their own, so that a first
//! visit does not download them.

use lexer_check::{CheckOptions, Layout, check};
use lexer_core::message::Message;
use lexer_core::{Catalogue, Dialect, Language};
use serde::Serialize;
use wasm_bindgen::prelude::*;

const MAX_DIFFERENCES: usize = 200;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"import type { CheckReport, GeneratedTest } from "./lexlab-web";"#;

#[wasm_bindgen]
pub struct Checker {
    dialect: Dialect,
    catalogue: Catalogue,
}

#[wasm_bindgen]
impl Checker {
    /// `dialect` is an id, or a file that the page has compiled already.
    #[wasm_bindgen(constructor)]
    pub fn new(
        dialect: &str,
        language: &str,
        keys: Vec<String>,
        templates: Vec<String>,
    ) -> Result<Checker, JsError> {
        console_error_panic_hook::set_once();
        let language = Language::from_tag(language).unwrap_or_default();
        let catalogue = Catalogue::from_entries(language, keys.into_iter().zip(templates));
        let dialect = Dialect::builtin(dialect).map_or_else(|| Dialect::from_toml(dialect), Ok);
        Ok(Self { dialect: dialect.map_err(|error| JsError::new(&error.message(&catalogue)))?, catalogue })
    }

    /// `templates` has one on each line. They are left out if [`Self::layout_problem`] has a problem with them.
    #[wasm_bindgen(unchecked_return_type = "CheckReport")]
    pub fn check(
        &self,
        source: &str,
        listing: &str,
        templates: &str,
        exact_kinds: bool,
    ) -> Result<JsValue, JsValue> {
        let layout = layout(templates).unwrap_or_default();
        let options = CheckOptions { layout, exact_kinds, max_differences: Some(MAX_DIFFERENCES) };
        to_js(&check(&self.dialect.tokenize(source), listing, &options, &self.catalogue))
    }

    #[wasm_bindgen(js_name = layoutProblem)]
    pub fn layout_problem(&self, templates: &str) -> Option<String> {
        layout(templates).err().map(|problem| self.catalogue.say(&problem))
    }

    #[wasm_bindgen(js_name = generateTests, unchecked_return_type = "GeneratedTest[]")]
    pub fn generate_tests(&self) -> Result<JsValue, JsValue> {
        to_js(&lexer_check::generate_tests(&self.dialect, &self.catalogue))
    }
}

fn layout(templates: &str) -> Result<Layout, Message> {
    Layout::parse(&templates.lines().map(str::to_owned).collect::<Vec<_>>())
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}
