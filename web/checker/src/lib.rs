//! Checking, comparison and test generation. The page loads it when "Check my lexer" is opened.

use lexer_check::{CheckOptions, Layout};
use lexer_core::message::Message;
use lexer_core::text::show;
use lexlab_bridge::wire::to_js;
use lexlab_bridge::{Rules, Wording};
use wasm_bindgen::prelude::*;

/// The page lists them all at once, and counts the rest.
const MAX_DIFFERENCES: usize = 200;

/// `templates` has one on each line. They are left out if [`layout_problem`] has a problem with them.
#[wasm_bindgen(unchecked_return_type = "CheckReport")]
pub fn check(
    rules: &Rules,
    source: &str,
    listing: &str,
    templates: &str,
    exact_kinds: bool,
    wording: &Wording,
) -> JsValue {
    let layout = layout(templates).unwrap_or_default();
    let options = CheckOptions { layout, exact_kinds, max_differences: Some(MAX_DIFFERENCES) };
    to_js(&lexer_check::check(&rules.dialect().tokenize(source), listing, &options, wording.catalogue()))
}

#[wasm_bindgen(js_name = sampleListing)]
pub fn sample_listing(rules: &Rules, source: &str, wording: &Wording) -> Option<String> {
    lexer_check::sample_listing(&rules.dialect().tokenize(source), wording.catalogue())
}

#[wasm_bindgen(js_name = layoutProblem)]
pub fn layout_problem(templates: &str, wording: &Wording) -> Option<String> {
    layout(templates).err().map(|problem| wording.catalogue().say(&problem))
}

#[wasm_bindgen(js_name = isRuleFile)]
pub fn is_rule_file(text: &str) -> bool {
    lexer_core::dialect_file::is_rule_file(text)
}

#[wasm_bindgen(unchecked_return_type = "Comparison")]
pub fn compare(reference: &Rules, rules: &Rules, wording: &Wording) -> JsValue {
    to_js(&lexer_check::compare(reference.dialect(), rules.dialect(), wording.catalogue()))
}

/// A text as the token table would show it.
#[wasm_bindgen(unchecked_return_type = "Piece[]")]
pub fn shown(text: &str) -> JsValue {
    to_js(&show::pieces(text))
}

#[wasm_bindgen(js_name = generateTests, unchecked_return_type = "GeneratedTest[]")]
pub fn generate_tests(rules: &Rules, wording: &Wording) -> JsValue {
    to_js(&lexer_check::generate_tests(rules.dialect(), wording.catalogue()))
}

fn layout(templates: &str) -> Result<Layout, Message> {
    Layout::parse(&templates.lines().map(str::to_owned).collect::<Vec<_>>())
}
