//! A dialect file that is not Unicode is read in the code page that it states or inherits.

use super::read::read;
use super::read::vocabulary::CODE_PAGES;
use super::shipped::Builtin;
use crate::message::Message;
use crate::msg;
use crate::prelude::*;
use crate::text::encoding::{choose_encoding, is_code_page};
use toml::de::DeTable;

/// The WHATWG name of the encoding to read a dialect file in, or why it cannot be read.
pub fn dialect_file_encoding(bytes: &[u8]) -> Result<String, Message> {
    let encoding = choose_encoding(bytes, None, "windows-1252")?;
    if is_code_page(bytes) {
        stated_code_page(bytes).ok_or_else(|| msg!("file.undeclared"))
    } else {
        Ok(encoding)
    }
}

/// The file may have mistakes, which can be reported only once it is decoded.
fn stated_code_page(bytes: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(bytes).replace('\r', "\n");
    let table = DeTable::parse_recoverable(&text).0.into_inner();
    let stated = |key: &str| table.get(key)?.get_ref().as_str();
    let code_page = match stated("encoding") {
        Some(name) => name.to_ascii_lowercase(),
        None => read(Builtin::find(stated("extends")?)?.file).ok()?.settings.summary.encoding,
    };
    (code_page != "utf-8" && CODE_PAGES.contains(&code_page.as_str())).then_some(code_page)
}
