//! Lets `?` and `{}` work on our errors, which needs a language to be chosen for them.

use crate::catalogue::Catalogue;
use crate::dialect_file::DialectError;
use crate::message::Language;

impl core::fmt::Display for DialectError {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.write_str(&self.message(&Catalogue::new(Language::English)))
    }
}

impl core::error::Error for DialectError {}
