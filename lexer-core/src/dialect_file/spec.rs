//! A dialect file as it was read, with what it extends merged in. Nothing is implied or reordered yet.

use crate::dialect::{Kind, Settings};
use crate::prelude::*;

/// The name of the mode in which a text starts.
pub const MAIN_MODE: &str = "main";

#[derive(Clone, Debug, Default)]
pub struct Spec {
    pub settings: Settings,
    pub end_token: String,
    pub entries: Vec<Entry>,
}

/// A `[[rule]]`, or one line of a table such as `[keywords]`.
#[derive(Clone, Debug)]
pub struct Entry {
    pub kind: Kind,
    pub modes: Vec<String>,
    pub push: Option<String>,
    pub pop: bool,
}

impl From<Kind> for Entry {
    /// In the main mode, where it stays.
    fn from(kind: Kind) -> Self {
        Self { kind, modes: vec![MAIN_MODE.to_owned()], push: None, pop: false }
    }
}
