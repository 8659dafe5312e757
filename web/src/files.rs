//! The built-in files, and how to read a user's.

use crate::Wording;
use crate::wire::to_js;
use lexer_core::dialect::builtin::Builtin;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = builtinDialects, unchecked_return_type = "DialectSummary[]")]
pub fn builtin_dialects(wording: &Wording) -> JsValue {
    to_js(&Builtin::summaries(wording.0.language()))
}

#[wasm_bindgen(js_name = builtinFile)]
pub fn builtin_file(id: &str) -> Option<String> {
    Builtin::find(id).map(|builtin| builtin.file.to_owned())
}

#[wasm_bindgen(unchecked_return_type = "[name: string, text: string][]")]
pub fn examples(id: &str) -> JsValue {
    to_js(&Builtin::find(id).map_or(&[][..], |builtin| builtin.examples))
}

#[wasm_bindgen(js_name = dialectForFile)]
pub fn dialect_for_file(name: &str) -> Option<String> {
    Builtin::for_file(name).map(|builtin| builtin.id.to_owned())
}

/// Without `legacy`, the bytes are a dialect file, which may state its own code page.
#[wasm_bindgen(js_name = chooseEncoding)]
pub fn choose_encoding(
    bytes: &[u8],
    chosen: Option<String>,
    legacy: Option<String>,
    wording: &Wording,
) -> Result<String, JsValue> {
    let encoding = match legacy {
        Some(legacy) => lexer_core::text::encoding::choose_encoding(bytes, chosen.as_deref(), &legacy),
        None => lexer_core::dialect::file_encoding::dialect_file_encoding(bytes),
    };
    encoding.map_err(|message| wording.refusal(&message))
}

#[wasm_bindgen(js_name = checkDecoded)]
pub fn check_decoded(text: &str, encoding: &str, wording: &Wording) -> Result<(), JsValue> {
    lexer_core::text::encoding::check_decoded(text, encoding).map_err(|message| wording.refusal(&message))
}
