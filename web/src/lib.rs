//! The engine: all the WebAssembly that a first visit needs. It scans with compiled tables, and holds no parser.
#![no_std]

#[macro_use]
extern crate alloc;

mod dialects;
mod document;
mod files;
mod packed;
