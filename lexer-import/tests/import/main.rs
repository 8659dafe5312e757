//! What the importer makes of actions and of whole files. The tests in `oracle` are those of the patterns.

mod assumptions;
mod categories;
mod explanations;
mod files;
mod idioms;
mod input_loops;
mod mistakes;
mod support;
