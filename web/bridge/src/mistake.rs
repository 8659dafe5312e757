//! What the compiler or the importer has found in a file, worded and placed for the page.

use crate::wire::Mistake;
use crate::wording::Wording;
use lexer_core::DialectError;
use lexer_core::text::position::position_in;

pub fn mistake(file: &str, error: &DialectError, wording: &Wording) -> Mistake {
    let [start, end] = [error.span().start, error.span().end].map(|offset| position_in(file, offset));
    Mistake {
        message: error.message(wording.catalogue()),
        help: error.help(wording.catalogue()),
        line: start.line,
        column: start.column,
        start: start.utf16,
        end: end.utf16,
    }
}
