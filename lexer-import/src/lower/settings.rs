//! What an imported dialect says about itself as a whole.

use crate::rule_file::RuleFile;
use lexer_core::diagnose::wording::SPLIT_CHARACTER;
use lexer_core::dialect::{Definition, Report, Settings, Summary, Warning, Written};
use lexer_core::text::unicode::{Script, script};

pub fn settings(file: &RuleFile, text: &str, warns_of_splits: bool) -> Settings {
    let written = |place: &std::ops::Range<usize>| Written {
        text: text[place.clone()].to_owned(),
        place: Some(place.clone()),
    };
    let split = Warning {
        report: Report { code: SPLIT_CHARACTER.to_owned(), ..Report::default() },
        pattern: Written { text: r"[^\x00-\x7f]".to_owned(), place: None },
        fix: None,
    };
    Settings {
        summary: Summary {
            id: file.tool.id().to_owned(),
            name: file.name.clone(),
            family: file.name.clone(),
            encoding: code_page(text).to_owned(),
            ..Summary::default()
        },
        ignore_case: file.ignores_case,
        definitions: file
            .definitions
            .iter()
            .map(|own| Definition { name: own.name.clone(), pattern: written(&own.place) })
            .collect(),
        warnings: Vec::from_iter(warns_of_splits.then_some(split)),
        is_imported: true,
        ..Settings::default()
    }
}

/// For sources that are not Unicode: that of the alphabet in which the file's author writes.
fn code_page(text: &str) -> &'static str {
    let of_letter = |c: char| match script(c) {
        Some(Script::Greek) => Some("windows-1253"),
        Some(Script::Cyrillic) => Some("windows-1251"),
        _ => "čćđšžČĆĐŠŽ".contains(c).then_some("windows-1250"),
    };
    text.chars().filter(|c| !c.is_ascii()).find_map(of_letter).unwrap_or("windows-1252")
}
