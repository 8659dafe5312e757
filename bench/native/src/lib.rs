//! What the benchmarks share.

pub mod texts;
pub mod timing;
