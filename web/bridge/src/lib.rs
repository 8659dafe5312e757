//! What the page's WebAssembly modules share. They convert offsets and types, and decide nothing.
//!
//! Each module has a memory of its own, so each exports its own `Rules` and `Wording`. A dialect goes from one to
//! another as the bytes of its compiled tables.
#![cfg_attr(all(target_arch = "wasm32", not(feature = "std")), no_std)]

#[macro_use]
extern crate alloc;

#[cfg(feature = "compile")]
mod mistake;
mod rules;
#[cfg(target_arch = "wasm32")]
mod runtime;
mod scanned_text;
mod source;
pub mod wire;
mod wording;

#[cfg(feature = "compile")]
pub use mistake::mistake;
pub use rules::Rules;
pub use scanned_text::ScannedText;
pub use source::Source;
pub use wording::Wording;
