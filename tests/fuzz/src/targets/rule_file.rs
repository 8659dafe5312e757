//! A flex, JFlex or ANTLR file, and a text to scan with it.

use crate::checks::{check_dialect, check_mistake, check_origins, check_spans};
use crate::mutate::Material;
use crate::repository::{literals, texts, words};
use crate::target::{Target, dice_for, joined, parts};
use lexer_import::{Tool, import};

const ORACLE: &str = "lexer-import/tests/oracle";
const SOURCE: &str =
    "if (x1 <= 0x1F) { s = \"a\\n\\q é\" + 'c'; } /* a /* b */ */\r\n\t1.5e3 // €\n#end @ “b” \"open";

pub fn target(tool: Tool) -> Target {
    let extension = match tool {
        Tool::Flex => ".l",
        Tool::Jflex => ".flex",
        Tool::Antlr => ".g4",
    };
    let files = [texts("tests/fuzz/seeds", extension), texts(ORACLE, extension)].concat();
    files.iter().for_each(|file| assert_eq!(Tool::of(file), tool));
    let seeds = files.iter().map(|file| joined(&[file, SOURCE])).collect();

    let (mut donors, mut known) = (small_files(tool), words(&format!("lexer-import/src/{}", tool.id())));
    if tool != Tool::Antlr {
        donors.extend(literals("lexer-import/tests/import"));
        known.extend([words("lexer-import/src/action"), words("lexer-import/src/code")].concat());
    }
    Target::of_text(seeds, Material::new(donors, known), check)
}

/// Those on which the readers are held to the real tool. Each follows its verdict, on one line.
fn small_files(tool: Tool) -> Vec<String> {
    let verdicts = texts(&format!("{ORACLE}/verdicts"), &format!("/{}.txt", tool.id())).concat();
    let cases =
        verdicts.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(' '));
    cases.map(|(_, file)| file.trim_start().replace('⏎', "\n")).collect()
}

fn check(input: &[u8]) {
    let ([file, source], dice) = (parts(input), &mut dice_for(input));
    match import(&file, None) {
        Ok(imported) => {
            imported.lint().iter().for_each(|finding| check_mistake(finding, &file));
            check_origins(lexer_edit::imported_origins(&file, &imported), &file);
            check_spans(
                lexer_edit::imported_colours(&file, &imported).into_iter().map(|part| part.span),
                &file,
            );
            // The file itself holds all that its rules spell.
            check_dialect(&imported.dialect, if dice.u8(..4) == 0 { &file } else { &source }, dice);
        }
        Err(mistake) => check_mistake(&mistake, &file),
    }
}
