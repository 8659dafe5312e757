//! A value that is worked out when it is first asked for.

/// Threads can share it.
#[cfg(target_has_atomic = "ptr")]
pub type Lazy<T> = once_cell::race::OnceBox<T>;

/// For a processor that has no threads.
#[cfg(not(target_has_atomic = "ptr"))]
pub type Lazy<T> = core::cell::OnceCell<alloc::boxed::Box<T>>;
