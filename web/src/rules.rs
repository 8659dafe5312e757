//! Compiled dialects.

use crate::Wording;
use crate::wire::{Mistake, to_js};
use lexer_core::dialect::builtin::BUILTINS;
use lexer_core::{Dialect, DialectError};
use std::cell::{LazyCell, OnceCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

thread_local! {
    static COMPILED: Vec<OnceCell<Option<Rc<Dialect>>>> = vec![OnceCell::new(); BUILTINS.len()];
}

/// Each built-in dialect is compiled once, when first needed.
fn builtin(id: &str) -> Option<Rc<Dialect>> {
    let index = BUILTINS.iter().position(|builtin| builtin.id == id)?;
    COMPILED.with(|compiled| compiled[index].get_or_init(|| Dialect::builtin(id).map(Rc::new)).clone())
}

#[wasm_bindgen]
pub struct Rules(pub(crate) Rc<Dialect>);

#[wasm_bindgen]
impl Rules {
    pub fn builtin(id: &str) -> Option<Rules> {
        builtin(id).map(Self)
    }

    /// Throws a `Mistake`.
    pub fn compile(file: &str, wording: &Wording) -> Result<Rules, JsValue> {
        let dialect = Dialect::from_toml(file).map_err(|error| to_js(&mistake(file, &error, wording)))?;
        Ok(Self(Rc::new(dialect)))
    }

    /// `file` is the one that was compiled.
    #[wasm_bindgen(unchecked_return_type = "Mistake[]")]
    pub fn lint(&self, file: &str, wording: &Wording) -> JsValue {
        to_js(
            &lexer_core::dialect::lint::lint(&self.0)
                .iter()
                .map(|error| mistake(file, error, wording))
                .collect::<Vec<_>>(),
        )
    }

    /// The id of the built-in dialect that `source` is plainly written in, if that is another one.
    /// For a file in a code page, `readings` has its start as read in each of `code_pages`.
    #[wasm_bindgen(js_name = betterDialect)]
    pub fn better_dialect(
        &self,
        source: &str,
        code_pages: Vec<String>,
        readings: Vec<String>,
    ) -> Option<String> {
        let builtins = LazyCell::new(|| Dialect::builtin_ids().filter_map(builtin).collect::<Vec<_>>());
        let mut candidates = (0..).map_while(|index| builtins.get(index).map(Rc::as_ref));
        let reread = |wanted: &str| readings.get(code_pages.iter().position(|name| name == wanted)?).cloned();
        lexer_core::diagnose::switch::better_dialect(&self.0, source, &mut candidates, &reread)
            .map(|other| other.id().to_owned())
    }

    #[wasm_bindgen(unchecked_return_type = "Reference")]
    pub fn reference(&self, wording: &Wording) -> JsValue {
        to_js(&lexer_explain::reference(&self.0, &wording.0))
    }
}

fn mistake(file: &str, error: &DialectError, wording: &Wording) -> Mistake {
    let [start, end] = [error.span().start, error.span().end]
        .map(|offset| lexer_core::text::position::position_in(file, offset));
    Mistake {
        message: error.message(&wording.0),
        help: error.help(&wording.0),
        line: start.line,
        column: start.column,
        start: start.utf16,
        end: end.utf16,
    }
}
