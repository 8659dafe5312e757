//! Upper and lower case. The standard library's tables would add over 10 kB to a first visit, so the engine has its own.

use super::unicode::{decompose, is_mark, only};
use crate::prelude::*;

/// `count` letters from `small` on, `step` apart, whose capitals follow `capital` in the same way.
struct Run {
    small: u32,
    capital: u32,
    step: u16,
    count: u16,
}

/// In order, from `scripts/unicode-tables`.
static RUNS: &[Run] = &include!("../../data/capitals.rs");

/// The ordinary upper-case form. `ſ` and `ı` have none, since `S` and `I` do not lead back to them.
pub fn upper(c: char) -> char {
    let capital = || {
        let run = RUNS[..RUNS.partition_point(|run| run.small <= c as u32)].last()?;
        let (distance, step) = (c as u32 - run.small, u32::from(run.step));
        let is_in_run = distance.is_multiple_of(step) && distance / step < u32::from(run.count);
        char::from_u32(run.capital + distance).filter(|_| is_in_run)
    };
    capital().unwrap_or(c)
}

/// `c` and its ordinary upper and lower forms.
pub fn cases(c: char) -> Vec<char> {
    let capital = upper(c);
    let mut forms = vec![c, capital];
    forms.extend(only(capital.to_lowercase()).filter(|&small| upper(small) == capital));
    forms.extend((capital == 'Σ').then_some('ς'));
    forms.sort_unstable();
    forms.dedup();
    forms
}

/// The upper-case, unaccented form of a word.
pub fn fold(word: &str) -> String {
    let fold_letter = |c: char| match c {
        '\0'..='\u{7f}' => c.to_ascii_uppercase(),
        'Α'..='Ω' => c,
        _ => upper(decompose(c).base),
    };
    word.chars().filter(|&c| !is_mark(c)).map(fold_letter).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn capitals_are_those_of_the_standard_library() {
        // A newer compiler may know more letters than the table, but these alphabets are complete.
        let is_settled = |c| matches!(c, 'a'..='z' | 'à'..='ž' | 'ά'..='ώ' | 'а'..='џ');
        let has_no_ordinary_capital = |c| "ıŉΰ".contains(c);
        for c in ('\0'..=char::MAX).filter(|&c| upper(c) != c || is_settled(c)) {
            let expected = if has_no_ordinary_capital(c) { c.into() } else { c.to_uppercase().to_string() };
            assert_eq!(upper(c).to_string(), expected, "{c}");
        }
        assert_eq!(['ա', 'ⅰ', '𐐨', '𞥃'].map(upper), ['Ա', 'Ⅰ', '𐐀', '𞤡']);
    }

    #[test]
    fn case_relates_ordinary_forms_only() {
        assert_eq!(cases('ς'), ['Σ', 'ς', 'σ']);
        assert_eq!(cases('s'), ['S', 's']);
        for odd in ['ſ', 'ı', '\u{212a}', '\u{2126}', 'µ'] {
            assert_eq!(cases(odd), [odd]);
        }
        assert_eq!(fold("πρωτεΐνη_Λο\u{301}γος"), "ΠΡΩΤΕΙΝΗ_ΛΟΓΟΣ");
    }
}
