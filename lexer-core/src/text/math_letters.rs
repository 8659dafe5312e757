//! Word's equations paste as Unicode's mathematical letters, such as `𝑥`. These repeat three alphabets in
//! several styles, so our table of characters holds only the bold ones.

struct Alphabet {
    first: u32,
    letters: u32,
    /// In Unicode's order, by its names.
    styles: &'static [&'static str],
}

const LATIN: Alphabet = Alphabet {
    first: 0x1d400,
    letters: 52,
    styles: &[
        "BOLD",
        "ITALIC",
        "BOLD ITALIC",
        "SCRIPT",
        "BOLD SCRIPT",
        "FRAKTUR",
        "DOUBLE-STRUCK",
        "BOLD FRAKTUR",
        "SANS-SERIF",
        "SANS-SERIF BOLD",
        "SANS-SERIF ITALIC",
        "SANS-SERIF BOLD ITALIC",
        "MONOSPACE",
    ],
};
const GREEK: Alphabet = Alphabet {
    first: 0x1d6a8,
    letters: 58,
    styles: &["BOLD", "ITALIC", "BOLD ITALIC", "SANS-SERIF BOLD", "SANS-SERIF BOLD ITALIC"],
};
const DIGITS: Alphabet = Alphabet {
    first: 0x1d7ce,
    letters: 10,
    styles: &["BOLD", "DOUBLE-STRUCK", "SANS-SERIF", "SANS-SERIF BOLD", "MONOSPACE"],
};

/// For a mathematical letter, its bold form and the name of its own style.
pub(super) fn bold_and_style(c: char) -> Option<(char, &'static str)> {
    [DIGITS, GREEK, LATIN].iter().find_map(|alphabet| {
        let offset = u32::from(c).checked_sub(alphabet.first)?;
        let style = alphabet.styles.get((offset / alphabet.letters) as usize)?;
        Some((char::from_u32(alphabet.first + offset % alphabet.letters)?, *style))
    })
}
