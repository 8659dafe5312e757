//! Categories are inferred, and a comment in the file corrects one.

use crate::support::{findings, imported};
use lexer_core::Category;
use lexer_import::with_category;

const FLEX: &str = r#"%%
while       return A;
true|false  return B;
[a-z_]+     return C;
[0-9]+      return D;
\"[^"]*\"   return E;
"*/"        printf("*/\n");
";"         return G;
"#;

fn categories(file: &str) -> String {
    let kinds = imported(file).categories();
    Vec::from_iter(kinds.iter().map(|(kind, category)| format!("{kind}:{}", category.name()))).join(" ")
}

#[test]
fn they_are_inferred_from_the_patterns() {
    assert_eq!(
        categories(FLEX),
        "A:keyword B:boolean C:identifier D:number E:string */:operator G:punctuation"
    );
}

/// Users' files hold this form, so it must stay readable.
#[test]
fn a_stored_correction_is_followed() {
    let file = "%%\n[a-z]+ return WORD;\n /* lexlab: WORD is string */\n";
    assert_eq!(categories(file), "WORD:string");
    assert_eq!(with_category("%%\n[a-z]+ return WORD;", "WORD", Category::String), file);
}

#[test]
fn a_second_correction_replaces_the_first_in_every_notation() {
    for file in [
        "%%\r\n[a-z]+ return A;\r\n%%\r\nint main() {}",
        "%%\n%%\n[a-z]+ { return sym.A; }",
        "lexer grammar L; A: [a-z]+; // no line break",
    ] {
        let corrected = with_category(&with_category(file, "A", Category::String), "A", Category::Keyword);
        assert_eq!(categories(&corrected), "A:keyword");
        assert!(corrected.starts_with(file) && corrected.matches("lexlab:").count() == 1);
    }
}

#[test]
fn a_kind_cannot_end_the_comment() {
    assert!(categories(&with_category(FLEX, "*/", Category::Comment)).contains("*/:comment"));
}

#[test]
fn a_correction_that_fits_nothing_is_a_finding() {
    for comment in ["Z is keyword", "A is pretty"] {
        let found = findings(&format!("{FLEX} /* lexlab: {comment} */\n"));
        assert!(found.iter().any(|one| one.starts_with("9: This comment corrects nothing")), "{found:?}");
    }
}
