//! The checker, tested through what it exports. One binary, so that it links once.

mod cases;
mod causes;
mod compare;
mod compare_random;
mod course_listings;
mod generated;
mod indentation;
mod invariants;
mod mutants;
mod mutation;
mod notations;
mod properties;
mod random_layouts;
mod real_listings;
mod sample;
mod support;
