//! The classes that a pattern can name with `\p{…}`, in a quarter of the download of `regex-syntax`'s tables.

use regex_syntax::hir::{Class, HirKind};
use std::collections::BTreeSet;
use unicode_script::UnicodeScript;

/// Each general category's names, then those of the groups that it is in.
const CATEGORIES: &[&str] = &[
    "lu uppercaseletter lc casedletter l letter",
    "ll lowercaseletter lc casedletter l letter",
    "lt titlecaseletter lc casedletter l letter",
    "lm modifierletter l letter",
    "lo otherletter l letter",
    "mn nonspacingmark m mark combiningmark",
    "mc spacingmark m mark combiningmark",
    "me enclosingmark m mark combiningmark",
    "nd decimalnumber digit n number",
    "nl letternumber n number",
    "no othernumber n number",
    "pc connectorpunctuation p punctuation punct",
    "pd dashpunctuation p punctuation punct",
    "ps openpunctuation p punctuation punct",
    "pe closepunctuation p punctuation punct",
    "pi initialpunctuation p punctuation punct",
    "pf finalpunctuation p punctuation punct",
    "po otherpunctuation p punctuation punct",
    "sm mathsymbol s symbol",
    "sc currencysymbol s symbol",
    "sk modifiersymbol s symbol",
    "so othersymbol s symbol",
    "zs spaceseparator z separator",
    "zl lineseparator z separator",
    "zp paragraphseparator z separator",
    "cc control cntrl c other",
    "cf format c other",
    "co privateuse c other",
    "cn unassigned c other",
    "ascii",
    "any",
];

fn ranges(name: &str) -> Option<Vec<(char, char)>> {
    match regex_syntax::parse(&format!(r"\p{{{name}}}")).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(class)) => {
            Some(class.iter().map(|range| (range.start(), range.end())).collect())
        }
        HirKind::Literal(literal) => Some(str::from_utf8(&literal.0).ok()?.chars().map(|c| (c, c)).collect()),
        _ => None,
    }
}

fn line(property: &str, names: &str) -> Option<String> {
    let bounds = ranges(names.split(' ').next()?)?.into_iter().flat_map(|(first, last)| [first, last]);
    let mut previous = 0;
    let steps =
        bounds.map(|bound| (bound as u32 - std::mem::replace(&mut previous, bound as u32)).to_string());
    Some(format!("{property}\t{names}\t{}\n", steps.collect::<Vec<_>>().join(" ")))
}

/// `lexer-core/src/dialect_file/lower/named_classes.rs` reads it and describes a line.
pub fn table() -> String {
    let scripts: BTreeSet<_> =
        ('\0'..=char::MAX).map(|c| c.script()).map(|s| (s.full_name(), s.short_name())).collect();
    let scripts =
        scripts.into_iter().map(|(full, short)| format!("{full} {short}").replace('_', "").to_lowercase());
    let categories = CATEGORIES.iter().filter_map(|names| line("gc", names));
    categories.chain(scripts.filter_map(|names| line("sc", &names))).collect()
}
