//! What is worth putting into any text.

use fastrand::Rng;
use lexer_core::text::unicode::{replacements, twins};
use std::sync::LazyLock;

/// Each group is as likely as any other.
const CHARACTERS: [&str; 7] = [
    // Quotes, primes and the accents that get typed for them.
    "\"'`“”„‘’‚«»‹›′″΄´",
    // What a word processor makes of operators.
    "–−→←≤≠¬×÷…ßà",
    // Look-alikes, ligatures and letters whose other case has another length.
    "ΑΝΗΤοеосхµ∆ﬁａ𝑥İıſ\u{212a}ςά😀",
    // Invisible characters, the byte-order mark and combining marks.
    "\u{feff}\u{200b}\u{ad}\u{a0}\u{202e}\u{301}\u{308}",
    // Line ends and controls.
    "\n\r\t \0\u{b}\u{c}\u{1b}\u{85}\u{2028}",
    "()[]{}<>/\\*+?|^$.,;:=!-#%&~@_",
    "aeExq019",
];

const DELIMITERS: &str = r"/* */ (* *) // ${ != <- 0x E+ \n \r \x \u \u{ \p{L} (?i) (?s) {2,3} {0} [^ && '''";

/// At the edges of the limits and of the integer types.
pub const NUMBERS: &str = "0 1 -1 64 255 256 1000 1001 65535 65536 55296 1114112 2147483647 2147483648 \
    4294967295 4294967296 9223372036854775807 18446744073709551615 18446744073709551616";

/// The characters that a fix can replace.
static REPLACEABLE: LazyLock<Vec<char>> =
    LazyLock::new(|| ('\0'..='\u{1ffff}').filter(|&c| replacements(c).next().is_some()).collect());

pub fn special_word(random: &mut Rng) -> String {
    match random.u8(..12) {
        0 => one_of(DELIMITERS, random).to_owned(),
        1 => random.choice(&*REPLACEABLE).unwrap().to_string(),
        2 => "\r\n".to_owned(),
        _ => {
            let group = Vec::from_iter(random.choice(CHARACTERS).unwrap().chars());
            random.choice(group).unwrap().to_string()
        }
    }
}

/// `words` are parted by blanks.
pub fn one_of<'a>(words: &'a str, random: &mut Rng) -> &'a str {
    random.choice(Vec::from_iter(words.split_whitespace())).unwrap()
}

/// The text with about half of its letters exchanged for their like in another alphabet.
pub fn with_look_alikes(text: &str, random: &mut Rng) -> String {
    let exchanged = |c: char| random.choice(Vec::from_iter(twins(c))).filter(|_| random.bool()).unwrap_or(c);
    text.chars().map(exchanged).collect()
}
