//! Brings a long string into WebAssembly memory. wasm-bindgen's own way copies ASCII unit by unit and
//! encodes a slice of the rest, which together cost as much as the scan.

use alloc::string::String;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "string")]
    pub type Source;
    #[wasm_bindgen(method, getter)]
    fn length(this: &Source) -> usize;

    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, source: &Source, bytes: &mut [u8]) -> Encoded;

    type Encoded;
    #[wasm_bindgen(method, getter)]
    fn written(this: &Encoded) -> usize;
}

impl Source {
    pub fn to_utf8(&self) -> String {
        // A UTF-16 unit takes three bytes at most.
        let mut bytes = vec![0; 3 * self.length()];
        let written = TextEncoder::new().encode_into(self, &mut bytes).written();
        bytes.truncate(written);
        bytes.shrink_to_fit();
        String::from_utf8(bytes).ok().expect_throw("TextEncoder writes UTF-8")
    }
}
