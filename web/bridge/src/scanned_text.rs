//! A text with its analysis, which stays in WebAssembly memory between the page's questions.

use crate::rules::Rules;
use crate::source::Source;
use crate::wording::Wording;
use alloc::{
    rc::Rc,
    string::{String, ToString},
};
use lexer_core::lexed::Analysis;
use lexer_core::scan::Patience;
use lexer_core::{Dialect, Lexed, msg};
use wasm_bindgen::JsValue;

/// The page checks first, to keep what the user had. This catches code that it starts with.
const MAX_SOURCE_MIB: usize = 8;
/// The scanner may take this many steps in vain, and a few more for each byte, before the page would freeze.
const STEPS_IN_VAIN: u64 = 10_000_000;
const STEPS_PER_BYTE: u64 = 4;

pub struct ScannedText {
    dialect: Rc<Dialect>,
    source: String,
    analysis: Analysis,
}

impl ScannedText {
    pub fn new(rules: &Rules, source: &Source, wording: &Wording) -> Result<Self, JsValue> {
        let source = source.to_utf8();
        if source.len() > MAX_SOURCE_MIB << 20 {
            return Err(wording.refusal(&msg!("file.too-large", limit = MAX_SOURCE_MIB)));
        }
        let patience = Patience { steps: STEPS_IN_VAIN + STEPS_PER_BYTE * source.len() as u64 };
        let analysis = Analysis::new(rules.dialect(), &source, patience);
        let analysis = analysis.map_err(|_| wording.refusal(&msg!("file.too-slow")))?;
        Ok(Self { dialect: rules.dialect().clone(), source, analysis })
    }

    pub fn lexed(&self) -> Lexed<'_> {
        self.analysis.view(&self.dialect, &self.source)
    }

    /// The byte offset of one of JavaScript's.
    pub fn offset(&self, utf16: u32) -> usize {
        self.analysis.offset(&self.source, utf16)
    }
}
