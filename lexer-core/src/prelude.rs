//! What `std` would provide.

pub(crate) use alloc::borrow::ToOwned;
pub(crate) use alloc::boxed::Box;
pub(crate) use alloc::string::{String, ToString};
pub(crate) use alloc::vec::Vec;
pub(crate) use core::ops::Range;

pub(crate) use hashbrown::{HashMap, HashSet};
