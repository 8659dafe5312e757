//! The dialect files and example programs that ship with the crate.

use super::read::read;
use crate::message::Language;
use crate::prelude::*;
use crate::text::unicode::fold;

pub struct Builtin {
    pub id: &'static str,
    pub file: &'static str,
    /// File names and texts. The first is what a new visitor sees.
    pub examples: &'static [(&'static str, &'static str)],
}

macro_rules! builtin {
    ($id:literal: $($example:literal),+) => {
        Builtin {
            id: $id,
            file: include_str!(concat!("../../dialects/", $id, "/dialect.toml")),
            examples: &[$(($example, include_str!(concat!("../../dialects/", $id, "/examples/", $example)))),+],
        }
    };
}

/// In the picker's order. Of a family, the variant that most programs need comes first.
pub static BUILTINS: &[Builtin] = &[
    builtin!("begend": "fizz.bg", "hello.bg", "arrays.bg", "assign.bg", "arith.bg", "bad_char.bg", "bad_unicode.bg"),
    builtin!("begend-2": "short.bg", "grades.bg", "errors.bg"),
    builtin!("glossa-school": "short.glo", "temperatures.glo", "errors.glo"),
    builtin!("glossa": "short.glo", "digits.glo", "errors.glo"),
    builtin!("imagedsl": "short.pixil", "album.pixil", "errors.pixil"),
    builtin!("pmf0": "short.pmf0", "savings.pmf0", "errors.pmf0"),
    builtin!("pmf0-upper": "short.pmf0", "collatz.pmf0", "errors.pmf0"),
    builtin!("cpy": "short.cpy", "tickets.cpy", "errors.cpy"),
];

/// What a list of dialects shows, known without compiling.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct DialectSummary {
    pub id: String,
    pub name: String,
    pub family: String,
    pub description: String,
    pub extensions: Vec<String>,
    pub encoding: String,
}

impl DialectSummary {
    pub fn of(spec: &super::rule::Spec, language: Language) -> Self {
        Self {
            id: spec.id.clone(),
            name: spec.name.clone(),
            family: spec.family.clone(),
            description: spec.description.get(language).unwrap_or_default().to_owned(),
            extensions: spec.extensions.clone(),
            encoding: spec.encoding.clone(),
        }
    }
}

impl Builtin {
    pub fn find(id: &str) -> Option<&'static Self> {
        BUILTINS.iter().find(|builtin| builtin.id == id)
    }

    /// The dialect that owns the extension of a file name.
    pub fn for_file(name: &str) -> Option<&'static Self> {
        // Folding also covers macOS, which stores the accent of `.γλώσσα` as a separate mark.
        let extension = fold(name.rsplit_once('.')?.1);
        let owns = |builtin: &&Self| {
            read(builtin.file).is_ok_and(|spec| spec.extensions.iter().any(|own| fold(own) == extension))
        };
        BUILTINS.iter().find(owns)
    }

    pub fn summaries(language: Language) -> Vec<DialectSummary> {
        BUILTINS
            .iter()
            .filter_map(|builtin| read(builtin.file).ok())
            .map(|spec| DialectSummary::of(&spec, language))
            .collect()
    }
}
