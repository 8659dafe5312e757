//! The engine: all the WebAssembly that a first visit needs. It scans with compiled tables, and holds no parser.

mod dialects;
mod document;
mod files;
mod packed;
