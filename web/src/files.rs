//! How to read a user's file. The page decodes it, with `TextDecoder`.

use alloc::string::String;
use lexer_core::text::encoding;
use lexlab_bridge::Wording;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = chooseEncoding)]
pub fn choose_encoding(
    bytes: &[u8],
    chosen: Option<String>,
    legacy: &str,
    wording: &Wording,
) -> Result<String, JsValue> {
    encoding::choose_encoding(bytes, chosen.as_deref(), legacy).map_err(|message| wording.refusal(&message))
}

#[wasm_bindgen(js_name = checkDecoded)]
pub fn check_decoded(text: &str, name: &str, wording: &Wording) -> Result<(), JsValue> {
    encoding::check_decoded(text, name).map_err(|message| wording.refusal(&message))
}

#[wasm_bindgen(js_name = couldBeText)]
pub fn could_be_text(bytes: &[u8]) -> bool {
    encoding::could_be_text(bytes)
}

#[wasm_bindgen(js_name = isCodePage)]
pub fn is_code_page(bytes: &[u8]) -> bool {
    encoding::is_code_page(bytes)
}
