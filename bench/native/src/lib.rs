//! What the benchmarks share.

pub mod c_peers;
pub mod texts;
pub mod timing;
