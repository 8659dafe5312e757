//! Gathers output, and hands it on a block at a time.
//!
//! A listing has millions of pieces of a few bytes each. `write!` would take longer over one piece than the scanner
//! takes over several tokens.

use crate::prelude::*;
use core::fmt;

/// Enough to make a call to the system cheap, and little enough to stay in the processor's cache.
const BLOCK: usize = 64 * 1024;
/// Copying this fixed number of bytes takes two instructions, where copying any number takes a call.
const SHORT: usize = 32;

/// Where output goes.
pub trait Sink {
    /// `text` is UTF-8.
    fn take(&mut self, text: &[u8]) -> fmt::Result;
}

impl Sink for String {
    fn take(&mut self, text: &[u8]) -> fmt::Result {
        self.push_str(str::from_utf8(text).map_err(|_| fmt::Error)?);
        Ok(())
    }
}

/// A text that is printed again and again. Spare bytes follow it, so that it is copied as fast as a part of the source.
pub struct Phrase {
    padded: String,
    length: usize,
}

impl Phrase {
    pub fn new(text: &str) -> Self {
        Self { padded: format!("{text:SHORT$}"), length: text.len() }
    }
}

pub struct Printer<'a> {
    bytes: Vec<u8>,
    sink: &'a mut dyn Sink,
}

impl<'a> Printer<'a> {
    /// Gives `sink` all that `print` prints.
    pub fn run(sink: &'a mut dyn Sink, print: impl FnOnce(&mut Self) -> fmt::Result) -> fmt::Result {
        let mut printer = Self { bytes: vec![], sink };
        print(&mut printer)?;
        printer.sink.take(&printer.bytes)
    }

    #[inline(always)]
    pub fn text(&mut self, text: &str) {
        self.bytes.extend_from_slice(text.as_bytes());
    }

    /// The same as `text(&whole[part])`, but faster.
    #[inline(always)]
    pub fn part(&mut self, whole: &str, part: Range<usize>) {
        self.start_of(&whole.as_bytes()[part.start..], part.end - part.start);
    }

    #[inline(always)]
    pub fn phrase(&mut self, phrase: &Phrase) {
        self.start_of(phrase.padded.as_bytes(), phrase.length);
    }

    #[inline(always)]
    pub fn number(&mut self, number: impl itoa::Integer) {
        self.text(itoa::Buffer::new().format(number));
    }

    #[inline(always)]
    pub fn spaces(&mut self, count: usize) {
        if count <= SHORT {
            self.start_of(&[b' '; SHORT], count);
        } else {
            self.bytes.resize(self.bytes.len() + count, b' ');
        }
    }

    /// To be called after each line or record.
    #[inline(always)]
    pub fn flush_if_full(&mut self) -> fmt::Result {
        if self.bytes.len() >= BLOCK {
            self.sink.take(&self.bytes)?;
            self.bytes.clear();
        }
        Ok(())
    }

    #[inline(always)]
    fn start_of(&mut self, bytes: &[u8], length: usize) {
        match bytes.first_chunk::<SHORT>() {
            Some(too_many) if length <= SHORT => {
                let end = self.bytes.len() + length;
                self.bytes.extend_from_slice(too_many);
                self.bytes.truncate(end);
            }
            _ => self.bytes.extend_from_slice(&bytes[..length]),
        }
    }
}

impl fmt::Write for Printer<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text(text);
        self.flush_if_full()
    }
}

/// Whether every character is one column wide, and is escaped in no format: ASCII's signs and letters except `"` and
/// `\`, and Greek and Cyrillic up to U+047F.
#[inline(always)]
pub fn is_plain(text: &str) -> bool {
    const PLAIN: [bool; 256] = {
        let (mut plain, mut byte) = ([false; 256], 0);
        while byte < plain.len() {
            plain[byte] =
                matches!(byte as u8, b' ' | b'!' | b'#'..=b'[' | b']'..=b'~' | 0x80..=0xbf | 0xce..=0xd1);
            byte += 1;
        }
        plain
    };
    text.bytes().all(|byte| PLAIN[usize::from(byte)])
}
