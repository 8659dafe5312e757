//! Files as people save them.

use crate::support::Folder;
use encoding_rs::Encoding;
use serde_json::{Value, json};

/// The bytes of a text under one of Python's encoding names, where `-sig` adds a mark, and its WHATWG name.
fn saved(source: &str, saved_as: &str) -> (Vec<u8>, String) {
    let (label, mark) = saved_as.strip_suffix("-sig").map_or((saved_as, ""), |label| (label, "\u{feff}"));
    let text = format!("{mark}{source}");
    match label {
        "utf-16-le" => (text.encode_utf16().flat_map(u16::to_le_bytes).collect(), "utf-16le".to_owned()),
        "utf-16-be" => (text.encode_utf16().flat_map(u16::to_be_bytes).collect(), "utf-16be".to_owned()),
        _ => {
            let encoding = Encoding::for_label(label.as_bytes()).unwrap();
            (encoding.encode(&text).0.into_owned(), encoding.name().to_lowercase())
        }
    }
}

#[test]
fn the_file_cases_give_their_tokens() {
    let cases = concat!(env!("CARGO_MANIFEST_DIR"), "/../lexer-core/tests/cases/files.jsonl");
    for line in std::fs::read_to_string(cases).unwrap().lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let [dialect, source, saved_as] =
            ["dialect", "source", "saved_as"].map(|key| case[key].as_str().unwrap());
        let (bytes, encoding) = saved(source, saved_as);
        let run = Folder::with(&[("a", &bytes)]).run(&format!("tokens --format json --dialect {dialect} a"));
        let result = &run.json()[0];
        assert_eq!(
            (run.status, &result["encoding"], &result["diagnostics"]),
            (0, &json!(encoding), &json!([]))
        );

        let units: Vec<u16> = source.encode_utf16().collect();
        let row = |token: &Value| {
            let [start, end] = ["start", "end"].map(|key| token[key].as_u64().unwrap() as usize);
            assert_eq!(token["text"], String::from_utf16(&units[start..end]).unwrap());
            json!([token["kind"], token["text"], token["line"], token["column"]])
        };
        assert_eq!(result["tokens"].as_array().unwrap().iter().map(row).collect::<Value>(), case["tokens"]);
    }
}

#[test]
fn a_code_page_is_announced_and_can_be_overridden() {
    let folder = Folder::with(&[("a.cpy", b"\"\xe1\"")]);
    let guessed = folder.run("tokens --format course a.cpy");
    guessed.assert_ends(0, "read as windows-1251");
    assert!(guessed.out.contains("\"б\""));
    assert!(folder.run("tokens --format course --encoding cp1253 a.cpy").out.contains("\"α\""));
    folder.run("tokens --encoding utf-8 a.cpy").assert_ends(2, "damaged at 1:2");
}

#[test]
fn a_file_in_another_dialects_code_page_is_offered_that_dialect() {
    let greek = saved("ΑΡΧΗ\r\n  ΓΡΑΨΕ 'Γεια σου'", "windows-1253").0;
    Folder::with(&[("a.cpy", &greek)]).run("tokens a.cpy").assert_ends(1, "Try --dialect glossa-school.");
    // windows-1253 has no character for the byte of `я`.
    let russian = saved("let a: string = \"моя\"; print(a);", "windows-1251").0;
    Folder::with(&[("a.glo", &russian)]).run("tokens a.glo").assert_ends(2, "Try --dialect cpy.");
    let serbian = saved("1 -> čaša\r\nčaša + đak -> žir", "windows-1250").0;
    let run = Folder::with(&[("a.bg", &serbian)]).run("tokens a.bg");
    assert!(run.status == 1 && !run.err.contains("--dialect"), "{}", run.err);
}

#[test]
fn a_dialect_file_in_an_undeclared_code_page_is_not_called_damaged() {
    let file = saved("format = 1\nid = 'a'\n[keywords]\nIF = 'ΑΝ'", "windows-1253").0;
    Folder::with(&[("a.toml", &file)])
        .run("lint a.toml")
        .assert_ends(2, "Save it as UTF-8, or name the code page");
}

#[test]
fn the_extension_counts_in_any_case_and_normal_form() {
    for name in ["a.GLO", "a.γλώσσα", "a.γλω\u{301}σσα"] {
        let run = Folder::with(&[(name, b"1")]).run(&format!("tokens --format json {name}"));
        assert_eq!(run.json()[0]["dialect"], "glossa-school");
    }
}

#[test]
fn what_is_not_text_is_named_and_refused() {
    for (name, bytes, words) in [
        ("a.pdf", &b"%PDF-1.4"[..], "a.pdf: This is a PDF"),
        ("a.docx", b"PK\x03\x04word/", "Word"),
        ("a.cpy", b"\x01\x02\0\0\x90\x03\x04\x05\x06\x07", "binary file"),
        ("a.glo", b"\xce\xb1\n\xce\xb1\xce ", "damaged at 2:2: byte 0xCE"),
        ("a.glo", b"\xe1\xe1\xe1\xd2", "1:4 stands for no character in windows-1253"),
    ] {
        let run = Folder::with(&[(name, bytes)]).run(&format!("tokens {name}"));
        run.assert_ends(2, words);
        assert_eq!(run.out, "");
    }
}

#[test]
fn a_file_over_the_limit_is_refused() {
    let folder = Folder::with(&[]);
    std::fs::File::create(folder.path("a.bg")).unwrap().set_len((256 << 20) + 1).unwrap();
    folder.run("tokens a.bg").assert_ends(2, "limit of 256 MiB");
}
