//! What an editor needs to know of a file of rules: colours, completions, help and the place of each rule.
//!
//! A file is broken for most of the time that it is typed. So nothing here but `origins` needs it to compile.
//!
//! It serves the page, and is not public: it changes with any release.

mod colours;
mod completion;
mod origins;
mod outline;
mod pattern;
mod schema;
mod span;

pub use colours::{Coloured, colours, imported_colours};
pub use completion::{Completion, Completions, completions, help_at};
pub use origins::{Origin, imported_origins, origins};
pub use pattern::Style;
pub use schema::Help;
pub use span::Span;
