//! Gathers output, and hands it on a block at a time.
//!
//! A listing has millions of pieces of a few bytes each. `write!` would take longer over one piece than the scanner
//! takes over several tokens.

use crate::prelude::*;
use core::fmt;

/// Enough to make a call to the system cheap, and little enough to stay in the processor's cache.
const BLOCK: usize = 64 * 1024;
/// Copying this fixed number of bytes takes four instructions, where copying any number takes a call.
const SHORT: usize = 32;

/// `000` to `999`.
static THREE_DIGITS: [[u8; 3]; 1000] = {
    let (mut digits, mut number) = ([*b"000"; 1000], 0);
    while number < digits.len() {
        digits[number] =
            [(number / 100) as u8 + b'0', (number / 10 % 10) as u8 + b'0', (number % 10) as u8 + b'0'];
        number += 1;
    }
    digits
};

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
        self.start_of::<SHORT>(&whole.as_bytes()[part.start..], part.end - part.start);
    }

    #[inline(always)]
    pub fn phrase(&mut self, phrase: &Phrase) {
        self.start_of::<SHORT>(phrase.padded.as_bytes(), phrase.length);
    }

    #[inline(always)]
    pub fn number(&mut self, number: u32) {
        if number < 1000 {
            return self.first_digits(number);
        }
        if number < 1_000_000 {
            self.first_digits(number / 1000)
        } else {
            self.millions(number / 1000)
        }
        self.bytes.extend_from_slice(&THREE_DIGITS[number as usize % 1000]);
    }

    #[inline(always)]
    pub fn spaces(&mut self, count: usize) {
        if count <= SHORT {
            self.start_of::<SHORT>(&[b' '; SHORT], count);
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

    /// Of a number under 1000.
    #[inline(always)]
    fn first_digits(&mut self, number: u32) {
        let zeros = usize::from(number < 100) + usize::from(number < 10);
        self.start_of::<4>(&THREE_DIGITS.as_flattened()[3 * number as usize + zeros..], 3 - zeros);
    }

    /// Apart, since a function that calls itself cannot be inlined.
    fn millions(&mut self, thousands: u32) {
        self.number(thousands);
    }

    /// Copies `COPIED` bytes, if that will do, and takes back those past `length`.
    #[inline(always)]
    fn start_of<const COPIED: usize>(&mut self, bytes: &[u8], length: usize) {
        match bytes.first_chunk::<COPIED>() {
            Some(too_many) if length <= COPIED => {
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
