//! A set of characters, short enough to write on an edge.

use lexer_core::Catalogue;
use lexer_core::msg;
use lexer_core::rules::CharSet;
use lexer_core::text::show::visible;
use lexer_core::text::unicode::{decompose, is_mark};

/// More would make the label wider than an edge is long.
const MAX_ITEMS: usize = 6;

pub(crate) fn label(set: &CharSet, catalogue: &Catalogue) -> String {
    let others = set.clone().negated();
    match others.count() {
        0 => catalogue.say(&msg!("explain.any-character")),
        fewer if fewer < set.count() => catalogue.say(&msg!("explain.all-but", characters = items(&others))),
        _ => items(set),
    }
}

fn items(set: &CharSet) -> String {
    let mut items = vec![];
    for (first, last) in set.ranges().take(3 * MAX_ITEMS) {
        if last as u32 - first as u32 >= 3 {
            items.push(format!("{}–{}", shown(first), shown(last)));
        } else {
            // Unicode has each Greek vowel with a tonos twice, and the two look the same.
            let is_repeat = |c: char| {
                ('Ά'..='ώ').any(|twin| twin < c && set.contains(twin) && decompose(twin) == decompose(c))
            };
            items.extend((first..=last).filter(|&c| !is_repeat(c)).map(shown));
        }
    }
    if items.len() > MAX_ITEMS {
        items.splice(MAX_ITEMS - 1.., ["…".to_owned()]);
    }
    items.join(" ")
}

pub(crate) fn shown(c: char) -> String {
    match c {
        ' ' => "␣".to_owned(),
        _ if is_mark(c) => format!("◌{c}"),
        _ => visible(&c.to_string()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_are_short_and_visible() {
        let label = |set: CharSet| label(&set, &Catalogue::new(lexer_core::Language::English));
        assert_eq!(label(CharSet::from_ranges([('0', '9'), ('_', '_'), ('a', 'z')])), "0–9 _ a–z");
        assert_eq!(label(CharSet::of(['"', '\n', ' ']).negated()), "not \\n ␣ \"");
        assert_eq!(label(CharSet::of(['α', 'ά', '\u{1f71}'])), "ά α");
        assert_eq!(label(CharSet::of("acegikmoq".chars())), "a c e g i …");
    }
}
