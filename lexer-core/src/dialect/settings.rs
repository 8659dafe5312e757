//! What a dialect says about itself as a whole.

use super::kind::{Place, Report, Written};
use super::listing::Listing;
use crate::message::Translated;
use crate::prelude::*;
use crate::text::case::fold;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Settings {
    pub summary: Summary,
    pub notes: Vec<Translated>,
    pub ignore_case: bool,
    /// The combining marks that keywords ignore.
    pub ignored_marks: Vec<char>,
    pub definitions: Vec<Definition>,
    /// In order of priority.
    pub warnings: Vec<Warning>,
    pub listing: Listing,
    pub samples: Vec<Sample>,
    /// Whether it extends another, and so does not choose the order of all its rules.
    pub inherits: bool,
    /// Whether it comes from another tool's file, where the order of the rules alone decides a tie.
    pub is_imported: bool,
}

/// What a list of dialects shows.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Summary {
    pub id: String,
    pub name: String,
    /// The language that this is a variant of.
    pub family: String,
    pub description: Translated,
    pub extensions: Vec<String>,
    /// The code page of files that are not Unicode.
    pub encoding: String,
}

/// A pattern with a name, which other patterns use as `{name}`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Definition {
    pub name: String,
    pub pattern: Written,
}

/// A run of tokens that is legal, but is probably not what was meant.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Warning {
    pub report: Report,
    pub pattern: Written,
    pub fix: Option<String>,
}

/// A program in the dialect, which the page offers as an example.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sample {
    pub name: String,
    pub text: String,
    /// What its author says that it gives. Each is `KIND` or `KIND:text`.
    pub tokens: Option<Vec<Written>>,
    pub place: Place,
}

impl Summary {
    pub fn has_extension_of(&self, file_name: &str) -> bool {
        // Folding also covers macOS, which stores the accent of `.γλώσσα` as a separate mark.
        let name = fold(file_name);
        self.extensions
            .iter()
            .any(|own| name.strip_suffix(&fold(own)).is_some_and(|stem| stem.ends_with('.')))
    }
}
