//! Files as people save them, and the limits.

use crate::support::{ENGLISH, findings, imported, listing};
use lexer_core::Dialect;
use lexer_import::{encoding_of, import};

const FILES: [&str; 3] = [
    "/* Λεκτικός αναλυτής */\n%{\n#define GIVE(kind) \\\n  return kind\n%}\nL [a-z]\n%%\n{L}+ |\n\"_\" GIVE(ID);\ndo return DO;\n\" \"\n",
    "// Лексер\n%%\nL = [a-z]\n%%\n{L}+ |\n\"_\" { return sym.ID; } // ime\ndo { return sym.DO; }\n\" \" { }\n",
    "// Leksički analizator\nlexer grammar L;\nID: [a-z]+\n  | '_';\nDO: 'do';\nBLANK: ' ' -> skip;\n",
];

#[test]
fn line_ends_and_a_byte_order_mark_change_nothing() {
    for clean in FILES {
        for file in [
            clean.to_owned(),
            clean.replace('\n', "\r\n"),
            format!("\u{feff}{clean}"),
            clean.trim_end().to_owned(),
        ] {
            assert_eq!(listing(&imported(&file).dialect, "do _"), "ID(do) ID(_)", "{file:?}");
            assert_eq!(findings(&file), findings(clean));
        }
    }
}

#[test]
fn a_code_page_is_told_from_the_text() {
    let file = |comment: &[u8]| [b"/* ", comment, b" */\n%%\n[a-z]+ return ID;\n"].concat();
    let russian = b"\xeb\xe5\xea\xf1\xe8\xf7\xe5\xf1\xea\xe8\xe9 \xe0\xed\xe0\xeb\xe8\xe7\xe0\xf2\xee\xf0";
    let greek = b"\xeb\xe5\xea\xf4\xe9\xea\xfc\xf2 \xe1\xed\xe1\xeb\xf5\xf4\xde\xf2 \xf4\xe7\xf2 \xe3\xeb\xfe\xf3\xf3\xe1\xf2";
    assert_eq!(encoding_of(&file(russian)).unwrap(), "windows-1251");
    assert!(["windows-1253", "iso-8859-7"].contains(&encoding_of(&file(greek)).unwrap().as_str()));
    assert_eq!(encoding_of(FILES[0].as_bytes()).unwrap(), "utf-8");
    assert_eq!(encoding_of(b"\xff\xfe%\0%\0").unwrap(), "utf-16le");
}

#[test]
fn the_compiled_tables_can_be_read_back() {
    let file =
        "%x S\n%%\n^a/b return A;\n\\\" BEGIN(S);\n<S>\\\" { BEGIN(0); return S; }\n<S>. ;\nb return B;\n";
    let dialect = Dialect::from_bytes(&imported(file).dialect.to_bytes()).unwrap();
    assert_eq!(listing(&dialect, "ab\"b\"ab"), "A(a) B(b) S(\"b\") B(b)");
}

#[test]
fn the_limits_of_a_dialect_file_hold() {
    let rules = String::from_iter((0..=10_000).map(|n| format!("k{n} return K;\n")));
    let modes = String::from_iter((0..300).map(|n| format!(" S{n}")));
    for (file, said) in [
        (format!("%%\n{}", " ".repeat(256 * 1024)), "256"),
        (format!("%%\n{rules}"), "rules"),
        (format!("%x{modes}\n%%\na return A;\n"), "modes"),
        ("%%\n[ab]*a[ab]{30} return A;\n".to_owned(), "automaton"),
    ] {
        let message = import(&file, None).err().unwrap().message(&ENGLISH);
        assert!(message.contains(said), "{message}");
    }
}

#[test]
fn a_control_in_the_name_of_a_kind_is_escaped() {
    let antlr = "grammar G;\ns : '\u{1b}a' B;\nB : 'b';\n";
    assert_eq!(listing(&imported(antlr).dialect, "\u{1b}a"), "'\\u{1B}a'(\u{1b}a)");
}
