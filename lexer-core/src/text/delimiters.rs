//! How a string or a comment is fenced off from the text around it.

use crate::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Delimiters {
    pub open: String,
    pub close: String,
    /// Takes the next character literally. It is no part of the closer.
    pub escape: Option<char>,
    /// Whether a closer written twice stands for itself.
    pub doubled: bool,
    pub multiline: bool,
}
