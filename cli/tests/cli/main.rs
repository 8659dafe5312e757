//! The `lexlab` binary, run as a user would. One test binary, so that it links once.

mod check;
mod dialects;
mod files;
mod grade;
mod grade_flex;
mod support;
mod tokens;
