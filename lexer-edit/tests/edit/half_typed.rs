//! Whatever is typed, each place that the editor is given lies in the file.

use crate::support::{text_of, utf16_length};
use lexer_core::dialect_file::shipped::BUILTINS;
use lexer_edit::{colours, completions, help_at};

const STROKES: &[&str] =
    &["[", "]", "{", "}", "'", "\"", "'''", "\\", "=", ",", ".", "#", "\n", "😀", "λ", "k"];

#[test]
fn places_stay_inside_a_damaged_file() {
    for seed in 0..400 {
        let mut random = fastrand::Rng::with_seed(seed);
        let lines = Vec::from_iter(random.choice(BUILTINS).unwrap().file.split_inclusive('\n'));
        let first = random.usize(..lines.len());
        let mut file = Vec::from_iter(lines[first..].iter().take(12).flat_map(|line| line.chars()));
        for _ in 0..8 {
            let at = random.usize(..=file.len());
            let end = (at + random.usize(..4)).min(file.len());
            let stroke = random.choice(STROKES).unwrap();
            file.splice(at..end, stroke.chars());
            let (text, before) = (String::from_iter(&file), String::from_iter(&file[..at]) + stroke);
            let caret = utf16_length(&before);
            assert!(colours(&text).iter().all(|part| !text_of(&text, &part.span).is_empty()), "{text}");
            if let Some(found) = completions(&text, caret, true) {
                assert!((found.span.start..=found.span.end).contains(&caret), "{text}");
                assert!(!text_of(&text, &found.span).contains('\n'), "{text}");
            }
            assert!(help_at(&text, caret).is_none_or(|help| !help.subject.is_empty()));
        }
    }
}
