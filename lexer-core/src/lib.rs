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

#[doc(hidden)]
pub mod automaton;
#[doc(hidden)]
pub mod diagnose;
#[doc(hidden)]
pub mod dialect;
#[doc(hidden)]
pub mod format;
#[doc(hidden)]
pub mod lexed;
#[doc(hidden)]
pub mod message;
mod prelude;
#[doc(hidden)]
pub mod scan;
mod sort;
#[doc(hidden)]
pub mod text;

pub use diagnose::{Fix, Severity};
pub use dialect::{Category, Dialect, DialectError};
pub use lexed::{Diagnostic, Lexed, Token};
pub use message::{Catalogue, Language};
pub use text::position::Position;
