//! What the page's four WebAssembly modules share. They convert offsets and types, and decide nothing.
//!
//! Each module has a memory of its own, so each exports its own `Rules` and `Wording`. A dialect goes from one to
//! another as the bytes of its compiled tables.

mod analysed;
mod rules;
mod source;
pub mod wire;
mod wording;

pub use analysed::Analysed;
pub use rules::Rules;
pub use source::Source;
pub use wording::Wording;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
