use crate::support::{HEAD, text_of};
use lexer_core::Dialect;
use lexer_core::id::Id;
use lexer_edit::{Origin, imported_origins, origins};

/// For each token of `source`, blanks included, the text of its rule or why it has none.
fn rules_of(source: &str, file: &str, dialect: &Dialect, origins: &[Origin]) -> Vec<String> {
    let lexed = dialect.tokenize(source);
    let shown = |origin: &Origin| match origin {
        Origin::Written { span } => text_of(file, span),
        other => format!("{other:?}"),
    };
    lexed.scanned().tokens.rules().iter().map(|rule| shown(&origins[rule.index()])).collect()
}

fn in_dialect(rules: &str, source: &str) -> Vec<String> {
    let file = format!("{HEAD}{rules}");
    let dialect = Dialect::from_toml(&file).unwrap();
    rules_of(source, &file, &dialect, &origins(&file, &dialect))
}

fn in_imported(file: &str, source: &str) -> Vec<String> {
    let imported = lexer_import::import(file, None).unwrap();
    rules_of(source, file, &imported.dialect, &imported_origins(file, &imported))
}

const STRING: &str = "[[rule]]\nkind = 'S'\ncategory = 'string'\nopen = '<'\nclose = '>'";

#[test]
fn a_token_leads_to_its_entry_or_to_its_whole_rule() {
    assert_eq!(
        in_dialect(&format!("# 😀\n[keywords]\nIF = ['if',\n'αν'] # a\n{STRING}\n\n# b\n"), "αν <a>?<"),
        ["IF = ['if',\n'αν']", "Implied", STRING, "Unmatched", STRING, "Implied"]
    );
}

#[test]
fn an_inherited_rule_has_no_place_in_the_file() {
    let rules = in_dialect("extends = 'pmf0'\n[operators]\nAT = '@'", "if@\"a");
    assert_eq!(rules[..3], ["Inherited", "AT = '@'", "Inherited"]);
}

#[test]
fn an_imported_rule_runs_to_the_end_of_its_action() {
    let rules = in_imported("%%\r\na {\r\n  return A;\r\n}\r\nb return B;\r\n", "ab");
    assert_eq!(rules[..2], ["a {\r\n  return A;\r\n}", "b return B;"]);
    let rules = in_imported("%%\n%class A\n%%\n\"a\" { return sym.A; }\n", "a");
    assert_eq!(rules[0], "\"a\" { return sym.A; }");
    assert_eq!(in_imported("lexer grammar A; A: 'a'; B: 'b' -> skip;", "ab")[..2], ["A: 'a'", "B: 'b'"]);
}
