//! Compiles a language's lexical rules to a minimal automaton, and scans text with it.
//!
//! ```
//! use lexer_core::{Catalogue, Dialect, Language};
//!
//! let dialect = Dialect::builtin("pmf0").unwrap();
//! let lexed = dialect.tokenize("x = 0x1F @");
//! let kinds: Vec<&str> = lexed.tokens().map(|token| token.kind()).collect();
//! assert_eq!(kinds, ["T_Identifier", "T_Assign", "T_IntConstant", "ERROR", "T_EOF"]);
//!
//! let error = lexed.diagnostics().next().unwrap();
//! assert_eq!(lexed.position(error.span().start).column, 10);
//! assert!(error.message(&Catalogue::new(Language::English)).contains("`@`"));
//! ```
#![no_std]

#[macro_use]
extern crate alloc;
#[cfg(feature = "typescript")]
extern crate std;

mod automaton;
mod diagnose;
mod dialect;
mod explain;
mod format;
mod generate;
#[doc(hidden)]
pub mod inspect;
mod lexed;
mod messages;
mod prelude;
mod scan;
mod sort;
mod text;

pub use diagnose::{Fix, Severity};
pub use dialect::{Category, Dialect, DialectError};
pub use lexed::{Diagnostic, Lexed, Token};
pub use messages::{Catalogue, Language};
pub use text::position::Position;

/// What the command line and the page share. Not public: it changes with any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::diagnose::switch::{SAMPLE_BYTES, better_dialect};
    pub use crate::dialect::builtin::{BUILTINS, Builtin, DialectSummary};
    pub use crate::dialect::file_encoding::dialect_file_encoding;
    pub use crate::dialect::lint::lint;
    pub use crate::dialect::read::MAX_DIALECT_BYTES;
    pub use crate::dialect::reference::{Reference, ReferenceRule, reference};
    pub use crate::explain::graph::{Edge, Graph, Node, path_graph, rules_graph};
    pub use crate::explain::{Explanation, Step, Trace, explain};
    pub use crate::format::json::{DiagnosticRecord, FixRecord, to_json};
    pub use crate::format::{Export, Format};
    pub use crate::generate::{GeneratedTest, generate_tests};
    pub use crate::lexed::Analysis;
    pub use crate::messages::Message;
    pub use crate::scan::{Scan, TooSlow};
    pub use crate::text::encoding::{check_decoded, choose_encoding, is_code_page};
    pub use crate::text::position::{Cursor, position_in};
    pub use crate::text::show::{clip, visible, without_controls};
    pub use crate::text::unicode::fold;
}
