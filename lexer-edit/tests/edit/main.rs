//! What the rules editor is told. One binary, so that it links once.

mod colours;
mod completion;
mod half_typed;
mod origins;
mod support;
