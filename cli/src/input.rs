//! Reads files as people save them.

use encoding_rs::Encoding;
use lexer_core::message::Message;
use lexer_core::msg;
use lexer_core::text::encoding::{check_decoded, choose_encoding};
use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

const MIB: usize = 1 << 20;
const MAX_SOURCE_BYTES: usize = 256 * MIB;

pub struct Source<Text = String> {
    pub text: Text,
    /// The WHATWG name, in lower case.
    pub encoding: String,
}

/// The WHATWG name for one of an encoding's labels.
pub fn encoding_name(label: &str) -> Result<String, Message> {
    let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    let encoding =
        find(label).or_else(|| find(&label.to_lowercase().replace("-le", "le").replace("-be", "be")));
    encoding
        .map(|encoding| encoding.name().to_lowercase())
        .ok_or_else(|| msg!("cli.unknown-encoding", name = label))
}

/// Reads a file, or standard input for `-`.
pub fn read_source(path: &Path, chosen: Option<&str>, legacy: &str) -> Result<Source, Message> {
    decode(&source_bytes(path)?, chosen, legacy)
}

pub fn source_bytes(path: &Path) -> Result<Vec<u8>, Message> {
    read_bytes(path, MAX_SOURCE_BYTES)?.ok_or_else(|| msg!("file.too-large", limit = MAX_SOURCE_BYTES / MIB))
}

/// With U+FFFD for each byte that the code page lacks.
pub fn decode_leniently(bytes: &[u8], code_page: &str) -> Option<String> {
    Some(Encoding::for_label(code_page.as_bytes())?.decode_without_bom_handling(bytes).0.into_owned())
}

/// `None` if there are more than `limit` bytes.
pub fn read_bytes(path: &Path, limit: usize) -> Result<Option<Vec<u8>>, Message> {
    let read = || {
        let (reader, size): (Box<dyn Read>, u64) = if path == Path::new("-") {
            (Box::new(io::stdin()), 0)
        } else {
            let file = File::open(path)?;
            let size = file.metadata()?.len();
            (Box::new(file), size)
        };
        if size > limit as u64 {
            return Ok(None);
        }
        let mut bytes = Vec::with_capacity(size as usize);
        reader.take(limit as u64 + 1).read_to_end(&mut bytes)?;
        Ok((bytes.len() <= limit).then_some(bytes))
    };
    read().map_err(|error: io::Error| match error.kind() {
        io::ErrorKind::NotFound => msg!("cli.not-found"),
        io::ErrorKind::PermissionDenied => msg!("cli.no-permission"),
        io::ErrorKind::IsADirectory => msg!("cli.is-folder"),
        _ => msg!("cli.unreadable", reason = error),
    })
}

pub fn decode(bytes: &[u8], chosen: Option<&str>, legacy: &str) -> Result<Source, Message> {
    let Source { text, encoding } = decode_without_copy(bytes, chosen, legacy)?;
    Ok(Source { text: text.into_owned(), encoding })
}

pub fn decode_without_copy<'a>(
    bytes: &'a [u8],
    chosen: Option<&str>,
    legacy: &str,
) -> Result<Source<Cow<'a, str>>, Message> {
    let encoding = choose_encoding(bytes, chosen, legacy)?;
    let decoder = Encoding::for_label(encoding.as_bytes())
        .ok_or_else(|| msg!("cli.unknown-encoding", name = encoding))?;
    let text = decoder.decode_with_bom_removal(bytes).0;
    check_decoded(&text, &encoding)?;
    Ok(Source { text, encoding })
}
