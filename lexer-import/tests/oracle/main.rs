//! Holds the three readers to the real flex, JFlex and ANTLR, which must be installed.
//!
//! `LEXLAB_ORACLE_SEEDS` sets the number of random rule files for each tool. With `--nocapture`, each test says how
//! much it has compared.

mod compare;
mod random;
mod real;
mod robustness;
mod tokens;
mod verdicts;
mod written;
