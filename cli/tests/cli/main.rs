//! The `lexlab` binary, run as a user would. One test binary, so that it links once.

mod dialects;
mod files;
mod support;
mod tokens;
