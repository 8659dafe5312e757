//! Follows every path through an action. A condition that is not known leads both ways, and a loop is passed once
//! or not at all. Only where it is told what `input()` gives does it follow each turn.

mod expressions;
mod functions;
mod loops;
mod statements;
mod walker;

pub use walker::{Script, Walker};
