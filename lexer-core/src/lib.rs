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
//!
//! The default feature `compile` adds `Dialect::from_toml`. Without it, the crate has the built-in dialects alone.
#![no_std]

#[macro_use]
extern crate alloc;
#[cfg(feature = "typescript")]
extern crate std;

// The other crates of Lexlab use these modules. They are not public: they change with any release.
#[cfg(feature = "compile")]
#[doc(hidden)]
pub mod automaton;
#[doc(hidden)]
pub mod builtin;
#[doc(hidden)]
pub mod diagnose;
#[doc(hidden)]
pub mod dialect;
#[cfg(feature = "compile")]
#[doc(hidden)]
pub mod dialect_file;
#[doc(hidden)]
pub mod format;
#[doc(hidden)]
pub mod id;
#[doc(hidden)]
pub mod lexed;
#[doc(hidden)]
pub mod machine;
#[doc(hidden)]
pub mod message;
#[doc(hidden)]
pub mod recognise;
#[cfg(feature = "compile")]
#[doc(hidden)]
pub mod rules;
#[doc(hidden)]
pub mod scan;
#[doc(hidden)]
pub mod table;
#[doc(hidden)]
pub mod text;

mod catalogue;
#[cfg(feature = "compile")]
mod english;
mod lazy;
mod prelude;

pub use catalogue::Catalogue;
pub use diagnose::{Fix, Severity};
pub use dialect::{Category, Dialect};
#[cfg(feature = "compile")]
pub use dialect_file::DialectError;
pub use lexed::{Diagnostic, Lexed, Token};
pub use message::Language;
pub use text::position::Position;
