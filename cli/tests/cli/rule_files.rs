//! A flex, JFlex or ANTLR file wherever a dialect goes.

use crate::flex::{SCANNER, compiled};
use crate::support::Folder;

const FLEX: &str = "%%\n[a-z]+ return ID;\n\" \" ;\n. yyerror(\"stray\");\n";
const JFLEX: &str = "%%\n%class L\n%%\n[a-z]+ { return sym.ID; }\n\" \" { }\n";
const ANTLR: &str = "grammar L;\nlist: ID+;\nID: [a-z]+;\nBLANK: ' ' -> skip;\n";

fn kinds(folder: &Folder, dialect: &str, source: &str, status: i32) -> Vec<String> {
    let run =
        folder.run_with_input(&format!("tokens --format json --dialect {dialect} -"), source.as_bytes());
    run.assert_ends(status, "");
    let tokens = run.json()[0]["tokens"].as_array().unwrap().clone();
    tokens.iter().map(|token| token["kind"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn the_content_tells_the_tool() {
    let files = [
        ("a.l", FLEX),
        ("b.flex", FLEX),
        ("c.flex", JFLEX),
        ("d.lex", JFLEX),
        ("e.g4", ANTLR),
        ("f.txt", FLEX),
    ];
    let folder = Folder::with(&files.map(|(name, text)| (name, text.as_bytes())));
    for (name, _) in files {
        assert_eq!(kinds(&folder, name, "a b", 0), ["ID", "ID", "EOF"], "{name}");
        assert_eq!(kinds(&folder, name, "@", 1), ["ERROR", "EOF"], "{name}");
    }
}

#[test]
fn a_code_page_utf_16_and_a_damaged_comment_are_read() {
    let russian = b"%%\r\n\xef\xee\xea\xe0 return WHILE; /* \xea\xeb\xfe\xf7\xe5\xe2\xee\xe5 \xf1\xeb\xee\xe2\xee */\r\n";
    let text = "\u{feff}%%\r\nпока return WHILE;\r\n";
    let utf_16 = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let damaged = [text.as_bytes(), b" /* \xff */\n"].concat();
    let folder = Folder::with(&[("a.l", russian), ("b.l", &utf_16), ("c.l", &damaged)]);
    for name in ["a.l", "b.l", "c.l"] {
        assert_eq!(kinds(&folder, name, "пока", 0), ["WHILE", "EOF"], "{name}");
    }
}

#[test]
fn an_assumption_is_told_and_the_file_still_runs() {
    let folder = Folder::with(&[("a.l", FLEX.replace("ID", "lookup(yytext)").as_bytes())]);
    folder.run_with_input("tokens --dialect a.l -", b"a").assert_ends(0, "at line 2, rests on an assumption");
    let lint = folder.run("lint a.l");
    assert!(lint.status == 1 && format!("{}{}", lint.out, lint.err).contains("Assumed:"));
}

#[test]
fn a_refusal_has_its_place() {
    let folder = Folder::with(&[("a.l", b"%%\n[a-z]+ ;\na{NOTHING} ;\n")]);
    folder.run_with_input("tokens --dialect a.l -", b"").assert_ends(2, "a.l:3:2");
}

#[test]
fn a_scanner_passes_the_tests_that_are_generated_from_its_own_file() {
    let folder = compiled(SCANNER);
    folder.run("gen-tests --dialect lexer.l --out tests").assert_ends(0, "");
    let output = folder.command("grade --dialect lexer.l tests --run").arg("./lexer {}").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    assert!(std::fs::read_dir(folder.path("tests")).unwrap().count() > 10);
}
