//! Finds a character's line in a table of `lexer-core/data`. The search runs in the text itself, which spares parsing
//! the table at start-up.

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// Every code point in a table has this many digits, so codes sort as their text does.
const CODE_DIGITS: usize = 5;
/// At least one in so many lines has a code.
const LINES_PER_CODE: usize = 8;
/// Latin, Greek, Cyrillic and the quotes, dashes and signs of word processors are all under this.
const REMEMBERED: usize = 0x2300;
const NOT_SEARCHED: u32 = 0;

/// Sorted lines of `code point <tab> fields`. A line without a code is for the next code point.
pub struct CharTable {
    lines: &'static str,
    /// What searches have found, since a text has the same few characters throughout. Threads that race store the same.
    offsets: &'static Offsets,
}

/// Apart from its table, so that its zeros are not a part of the download.
pub struct Offsets([AtomicU32; REMEMBERED]);

impl Offsets {
    pub const fn new() -> Self {
        Self([const { AtomicU32::new(NOT_SEARCHED) }; REMEMBERED])
    }
}

impl CharTable {
    pub const fn new(lines: &'static str, offsets: &'static Offsets) -> Self {
        Self { lines, offsets }
    }

    /// Each line's character with its fields.
    pub fn entries(&self) -> impl Iterator<Item = (char, &'static str)> {
        self.entries_from(0)
    }

    pub fn fields_of(&self, c: char) -> Option<&'static str> {
        let remembered = self.offsets.0.get(c as usize);
        let mut offset = remembered.map_or(NOT_SEARCHED, |offset| offset.load(Relaxed));
        if offset == NOT_SEARCHED {
            offset = self.search(c).unwrap_or(self.lines.len()) as u32;
            remembered.inspect(|remembered| remembered.store(offset, Relaxed));
        }
        Some(self.lines[offset as usize..].split_once('\n')?.0)
    }

    /// The line at `offset` has a code.
    fn entries_from(&self, offset: usize) -> impl Iterator<Item = (char, &'static str)> {
        self.lines[offset..].split_terminator('\n').scan(0, |next, line| {
            let (code, fields) = line.split_once('\t')?;
            *next = u32::from_str_radix(code, 16).unwrap_or(*next) + 1;
            Some((char::from_u32(*next - 1)?, fields))
        })
    }

    /// The offset of a character's fields, by binary search among the lines with a code.
    fn search(&self, wanted: char) -> Option<usize> {
        let digit = |place: usize| b"0123456789ABCDEF"[wanted as usize >> (4 * place) & 15];
        let key = u64::from_be_bytes([0, 0, 0, digit(4), digit(3), digit(2), digit(1), digit(0)]);
        let bytes = self.lines.as_bytes();
        let (mut low, mut high, mut nearest) = (0, bytes.len(), 0);
        while low < high {
            let middle = low.midpoint(high);
            let mut start = middle;
            while start > 0 && (bytes[start - 1] != b'\n' || bytes[start] == b'\t') {
                start -= 1;
            }
            let code =
                bytes[start..start + CODE_DIGITS].iter().fold(0, |code, &digit| code << 8 | u64::from(digit));
            if code > key {
                high = start;
            } else {
                (low, nearest) = (middle + 1, start);
            }
        }
        let (found, fields) = self.entries_from(nearest).take(LINES_PER_CODE).find(|&(c, _)| c >= wanted)?;
        (found == wanted).then(|| fields.as_ptr().addr() - bytes.as_ptr().addr())
    }
}
