//! A dialect file, and a text to scan with it.

use crate::checks::{check_dialect, check_mistake, check_origins, check_spans};
use crate::mutate::Material;
use crate::programs::{Program, programs};
use crate::repository::{literals, words};
use crate::target::{Target, dice_for, joined, parts};
use fastrand::Rng;
use lexer_core::Dialect;
use lexer_core::dialect_file::lint::lint;

pub fn target() -> Target {
    let seeds = programs().iter().map(|&Program { rules, text, .. }| joined(&[rules, text])).collect();
    let material = Material::new(literals("lexer-core/tests/core"), words("lexer-core/src/dialect_file"));
    Target::of_text(seeds, material, check)
}

fn check(input: &[u8]) {
    let ([file, source], dice) = (parts(input), &mut dice_for(input));
    if dice.u8(..4) == 0 {
        check_editor(&file, dice);
    }
    match Dialect::from_toml(&file) {
        Ok(dialect) => {
            lint(&dialect).iter().for_each(|finding| check_mistake(finding, &file));
            check_origins(lexer_edit::origins(&file, &dialect), &file);
            // The file itself holds all that its rules spell.
            check_dialect(&dialect, if dice.u8(..4) == 0 { &file } else { &source }, dice);
        }
        Err(mistake) => check_mistake(&mistake, &file),
    }
}

/// The editor reads a file whether it compiles or not.
fn check_editor(file: &str, dice: &mut Rng) {
    let caret = dice.u32(..=file.encode_utf16().count() as u32);
    let colours = lexer_edit::colours(file).into_iter().map(|coloured| coloured.span);
    check_spans(colours.chain(lexer_edit::completions(file, caret, true).map(|found| found.span)), file);
    lexer_edit::help_at(file, caret);
}
