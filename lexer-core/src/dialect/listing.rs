//! How a course's own lexer prints its tokens.

use crate::prelude::*;
use serde::{Deserialize, Serialize};

/// Templates, such as `{line}: {kind}`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Listing {
    pub header: Option<String>,
    pub token: String,
    pub error: String,
    /// Used before `error`.
    pub errors: Vec<ErrorTemplate>,
    pub on_error: OnError,
    pub end_token: bool,
}

/// The template for errors of one code.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ErrorTemplate {
    pub code: String,
    pub template: String,
}

/// What is printed for a file with an error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum OnError {
    /// Every token and every error.
    Continue,
    /// The tokens up to the first error, and that error.
    Stop,
    /// The first error alone.
    OnlyError,
}

impl Listing {
    pub fn template_for_error(&self, code: &str) -> &str {
        self.errors.iter().find(|own| own.code == code).map_or(&self.error, |own| &own.template)
    }

    pub fn error_templates(&self) -> impl Iterator<Item = &str> {
        self.errors.iter().map(|own| own.template.as_str()).chain([self.error.as_str()])
    }
}

impl Default for Listing {
    fn default() -> Self {
        Self {
            header: None,
            token: "{kind}\t'{text}' @{line}:{column}".to_owned(),
            error: "ERROR\t'{text}' @{line}:{column}".to_owned(),
            errors: vec![],
            on_error: OnError::Continue,
            end_token: true,
        }
    }
}
