//! A compiled dialect in WebAssembly memory.

use alloc::rc::Rc;
use lexer_core::Dialect;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Rules {
    /// Shared with what was scanned by it, so that JavaScript can free either first.
    dialect: Rc<Dialect>,
}

#[wasm_bindgen]
impl Rules {
    /// `tables` are from the build or from the compiler.
    #[wasm_bindgen(constructor)]
    pub fn new(tables: &[u8]) -> Result<Rules, JsError> {
        let dialect = Dialect::from_bytes(tables).ok_or_else(|| JsError::new("the tables are damaged"))?;
        Ok(Self { dialect: Rc::new(dialect) })
    }
}

impl Rules {
    pub fn dialect(&self) -> &Rc<Dialect> {
        &self.dialect
    }
}
