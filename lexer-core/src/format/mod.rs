//! The token table as text. In every format a token's text stays text.

mod clipboard;
mod counting;
pub mod course;
pub mod csv;
mod export;
pub mod json;
mod line;
mod memo;
pub mod printer;
pub mod printf;
mod report;
mod values;

pub use export::{COLUMNS, Export, readable};
pub use report::{latex_text, markdown_text};
pub use values::Values;

#[cfg(feature = "typescript")]
use crate::prelude::*;
use core::fmt;
use printer::{Printer, Sink};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Json,
    Csv,
    Course,
    Markdown,
    Latex,
    Html,
    Tabs,
}

impl Export<'_> {
    pub fn write(&self, format: Format, sink: &mut dyn Sink) -> fmt::Result {
        Printer::run(sink, |out| match format {
            Format::Json => json::write(self, out),
            Format::Csv => csv::write(self, out),
            Format::Course => {
                let Self { lexed, catalogue, trivia, file, .. } = *self;
                course::Course { lexed, catalogue, trivia, file }.print(out)
            }
            Format::Markdown => report::markdown(self, out),
            Format::Latex => report::latex(self, out),
            Format::Html => clipboard::html(self, out),
            Format::Tabs => clipboard::tabs(self, out),
        })
    }
}
