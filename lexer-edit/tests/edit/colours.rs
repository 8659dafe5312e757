use crate::support::text_of;
use lexer_edit::{Coloured, colours, imported_colours};

fn shown(file: &str, parts: Vec<Coloured>) -> String {
    Vec::from_iter(parts.iter().map(|part| format!("{:?}«{}»", part.style, text_of(file, &part.span))))
        .join(" ")
}

fn of_dialect(file: &str) -> String {
    shown(file, colours(file))
}

fn of_imported(file: &str) -> String {
    shown(file, imported_colours(file, &lexer_import::import(file, None).unwrap()))
}

#[test]
fn keys_values_and_comments() {
    assert_eq!(
        of_dialect("format = 1 # 😀\n[keywords]\nΑΝ = [\"αν\", 'if']"),
        "Key«format» Constant«1» Comment«# 😀» Header«[» Header«keywords» Header«]» Key«ΑΝ» Text«\"αν\"» Text«'if'»"
    );
}

#[test]
fn a_backslash_does_not_escape_a_single_quote() {
    assert_eq!(of_dialect(r"escape = '\' # a"), r"Key«escape» Text«'\'» Comment«# a»");
}

#[test]
fn only_a_pattern_is_cut_into_parts() {
    let parts =
        |value: &str| of_dialect(&format!("[[rule]]\n{value}")).split_once("Key").unwrap().1.to_owned();
    assert_eq!(
        parts(r"pattern = '{d}+\+[]\]]{2}'"),
        r"«pattern» Text«'{d}+\+[]\]]{2}'» Name«{d}» Operator«+» Class«[]\]]» Operator«{2}»"
    );
    assert_eq!(parts("text = '[a]+'"), "«text» Text«'[a]+'»");
    assert_eq!(parts(r#"pattern = "\\d+""#), r#"«pattern» Text«"\\d+"»"#);
}

#[test]
fn colours_go_on_after_an_open_string_or_list() {
    assert!(of_dialect("id = \"mine\nname = 1").ends_with("Key«name» Constant«1»"));
    assert!(of_dialect("remove = [\"A\",\n[define]\nd = '.'").ends_with("Key«d» Text«'.'» Class«.»"));
}

#[test]
fn each_tool_has_its_own_notation() {
    assert_eq!(
        of_imported("D [0-9]\n%%\n\"+\"{D}*\\d/[[:alpha:]] return A * 2;\n"),
        "Class«[0-9]» Text«\"+\"» Name«{D}» Operator«*» Text«\\d» Operator«/» Class«[[:alpha:]]»"
    );
    assert_eq!(
        of_imported("%%\n%class A\n%%\n\\d ~ [a[b]] { return 1; }\n"),
        "Class«\\d» Operator«~» Class«[a[b]]»"
    );
    assert_eq!(
        of_imported("lexer grammar A; N: 'a'..'z'+? /* b */ ~[+];"),
        "Name«N» Operator«:» Text«'a'» Operator«..» Text«'z'» Operator«+?» Comment«/* b */» Operator«~» Class«[+]»"
    );
}
