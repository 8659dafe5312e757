//! Chooses how to read a file's bytes. The caller decodes, with `encoding_rs` or `TextDecoder`.
//!
//! The tests come in order of certainty: the signature of a file that is no text, a byte-order mark, UTF-16 without
//! one, binary data, UTF-8. What is left is in a code page, and only the dialect can say which. Each test is one
//! pass at most.

use super::position::position_in;
use crate::message::Message;
use crate::msg;
use crate::prelude::*;
use simdutf8::compat::from_utf8;

/// The start of a file shows its kind as well as the whole does.
const SAMPLE_BYTES: usize = 1 << 16;
/// Text has a stray control now and then, and data has one in every ten bytes or so.
const STRAY_CONTROLS: usize = 4;
const BYTES_PER_CONTROL: usize = 20;
/// In UTF-16, Latin, Greek and Cyrillic have a high byte under this, which is a control in anything else.
const HIGH_BYTE_LIMIT: u8 = 6;

/// How files start that are no text to us, and the message for each.
const SIGNATURES: &[(&[u8], &str)] = &[
    (b"%PDF-", "file.pdf"),
    (b"\xd0\xcf\x11\xe0", "file.word"),
    (b"{\\rtf", "file.rtf"),
    (b"PK\x03\x04", "file.archive"),
    (b"\x1f\x8b", "file.archive"),
    (b"Rar!\x1a", "file.archive"),
    (b"7z\xbc\xaf", "file.archive"),
    (b"\x89PNG", "file.image"),
    (b"\xff\xd8\xff", "file.image"),
    (b"GIF89a", "file.image"),
    (b"\x7fELF", "file.binary"),
    (b"\xff\xfe\0\0", "file.utf32"),
    (b"\0\0\xfe\xff", "file.utf32"),
];

/// The WHATWG name of the encoding to read `bytes` in, or why they cannot be read.
///
/// `chosen` is the user's own choice, by its WHATWG name; `legacy` is the dialect's code page.
pub fn choose_encoding(bytes: &[u8], chosen: Option<&str>, legacy: &str) -> Result<String, Message> {
    if let Some(&(_, key)) = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        let is_word = bytes.starts_with(b"PK") && bytes.windows(5).any(|name| name == b"word/");
        return Err(msg!(if is_word { "file.word" } else { key }));
    }
    let is_utf8 = from_utf8(bytes).is_ok();
    let encoding = match chosen {
        Some(chosen) => chosen,
        None => detect(bytes, is_utf8, legacy)?,
    };
    match encoding {
        "utf-8" if !is_utf8 => check_utf8(bytes)?,
        "utf-16le" => check_utf16(bytes, u16::from_le_bytes)?,
        "utf-16be" => check_utf16(bytes, u16::from_be_bytes)?,
        _ => {}
    }
    Ok(encoding.to_owned())
}

/// Whether `bytes` are text that is not Unicode, and so read differently in each code page.
pub fn is_code_page(bytes: &[u8]) -> bool {
    choose_encoding(bytes, None, "any").is_ok_and(|encoding| encoding == "any")
}

/// Whether a file that was refused is worth trying in another encoding.
pub fn could_be_text(bytes: &[u8]) -> bool {
    /// Data shows a NUL this early, and a code page has none.
    const START: usize = 1024;
    !SIGNATURES.iter().any(|(signature, _)| bytes.starts_with(signature))
        && !bytes.iter().take(START).any(|&byte| byte == 0)
}

/// Checks what a decoder made of a code page, which has bytes that stand for nothing.
pub fn check_decoded(text: &str, encoding: &str) -> Result<(), Message> {
    let unmapped = |c: char| matches!(c, '\u{fffd}' | '\u{80}'..='\u{9f}');
    match if encoding.starts_with("utf-") { None } else { text.find(unmapped) } {
        Some(at) => Err(damaged("file.unmapped", &text[..at], encoding)),
        None => Ok(()),
    }
}

fn detect<'a>(bytes: &[u8], is_utf8: bool, legacy: &'a str) -> Result<&'a str, Message> {
    match bytes {
        [0xef, 0xbb, 0xbf, ..] => return Ok("utf-8"),
        [0xff, 0xfe, ..] => return Ok("utf-16le"),
        [0xfe, 0xff, ..] => return Ok("utf-16be"),
        _ => {}
    }
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    if let Some(order) = unmarked_utf16(sample) {
        return Ok(order);
    }
    let controls =
        sample.iter().filter(|&&byte| byte < 0x20 && !matches!(byte, 9..=13 | 0x1a | 0x1b)).count();
    // A test of a lexer may well hold controls. It has neither a run of NULs nor bytes that are not UTF-8.
    let is_data = || sample.windows(2).any(|pair| pair == [0, 0]) || !is_utf8;
    if controls > STRAY_CONTROLS && controls * BYTES_PER_CONTROL > sample.len() && is_data() {
        return Err(msg!("file.binary"));
    }
    Ok(if is_utf8 || is_damaged_utf8(bytes) { "utf-8" } else { legacy })
}

/// Two thirds of the units must look like such letters, and those must mostly agree on the order of their bytes.
fn unmarked_utf16(sample: &[u8]) -> Option<&'static str> {
    let units = sample.len() / 2;
    let small = |side: usize| sample.chunks_exact(2).filter(|unit| unit[side] < HIGH_BYTE_LIMIT).count();
    let (first, second) = (small(0), small(1));
    let is_high_side = |high: usize, low: usize| high * 3 >= units * 2 && low * 3 <= high && high > 0;
    // One letter and a NUL are too little to tell by.
    if units < 2 || (sample.len() % 2 == 1 && units < 4) {
        None
    } else if is_high_side(second, first) {
        Some("utf-16le")
    } else {
        is_high_side(first, second).then_some("utf-16be")
    }
}

/// Code-page text forms a valid multi-byte sequence only by rare chance. So a file with about as many
/// good sequences as faults is damaged UTF-8, and rereading it as a code page would garble the rest.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut faults, mut in_fault) = (0, 0, false);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        // Losing a lead byte orphans the continuation bytes after it: that is one fault.
        let orphan =
            in_fault && chunk.valid().is_empty() && chunk.invalid().first().is_some_and(|&b| b < 0xc0);
        in_fault = !chunk.invalid().is_empty();
        faults += usize::from(in_fault && !orphan);
    }
    good > 0 && good + 1 >= faults
}

fn check_utf8(bytes: &[u8]) -> Result<(), Message> {
    let Err(error) = from_utf8(bytes) else { return Ok(()) };
    let (valid, rest) = bytes.split_at(error.valid_up_to());
    let mut message = damaged("file.damaged-byte", from_utf8(valid).unwrap_or_default(), "UTF-8");
    message.arguments.push(("byte", format!("0x{:02X}", rest[0])));
    Err(message)
}

fn check_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<(), Message> {
    let decoded = || char::decode_utf16(bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])));
    if bytes.len().is_multiple_of(2) && decoded().all(|c| c.is_ok()) {
        return Ok(());
    }
    Err(damaged("file.damaged", &decoded().map_while(Result::ok).collect::<String>(), "UTF-16"))
}

fn damaged(key: &'static str, before: &str, encoding: &str) -> Message {
    let at = position_in(before, before.len());
    msg!(key, encoding = encoding, line = at.line, column = at.column)
}
