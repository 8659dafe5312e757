use lexer_core::dialect_file::encoding::dialect_file_encoding;
use lexer_core::text::encoding::{check_decoded, choose_encoding};

fn detected(bytes: &[u8]) -> String {
    choose_encoding(bytes, None, "windows-1253").unwrap_or_else(|message| message.key.to_owned())
}

#[test]
fn another_encoding_is_worth_trying_only_on_what_could_be_text() {
    use lexer_core::text::encoding::could_be_text;
    assert!(could_be_text(b"x = \x81\xff") && could_be_text(b"\xef\xbb\xbfx\xff"));
    assert!(!could_be_text(b"%PDF-1.4 \xff") && !could_be_text(b"x\0\0\xff"));
}

#[test]
fn utf16_is_recognised_in_either_order_with_or_without_a_mark() {
    for text in ["ΑΡΧΗ", "x <- 1\r\n", "\u{feff}中", "печать «да»"] {
        let saved = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        assert_eq!(detected(&saved(u16::to_le_bytes)), "utf-16le", "{text}");
        assert_eq!(detected(&saved(u16::to_be_bytes)), "utf-16be", "{text}");
    }
}

#[test]
fn other_files_are_read_or_named() {
    for (bytes, expected) in [
        (&b""[..], "utf-8"),
        (b"a\0", "utf-8"),
        (b"a = \0 b", "utf-8"),
        (b"\xc1\xd1\xd7\xc7", "windows-1253"),
        (b"%PDF-1.7", "file.pdf"),
        (b"PK\x03\x04 word/document.xml", "file.word"),
        (b"PK\x03\x04 a.glo", "file.archive"),
        (b"{\\rtf1", "file.rtf"),
        (b"MZ\x90\0\x03\0\0\0\x04\0\0\0\xff\xff\0\0", "file.binary"),
        (b"\xff\xfe\0\0a\0\0\0", "file.utf32"),
        (b"\xff\xfea\0b", "file.damaged"),
    ] {
        assert_eq!(detected(bytes), expected, "{bytes:?}");
    }
}

#[test]
fn damaged_utf8_is_reported_with_its_place() {
    let bytes = ["ΑΡΧΗ\r\nαβ".as_bytes(), b"\xff", "γ".as_bytes()].concat();
    let message = choose_encoding(&bytes, None, "windows-1253").unwrap_err();
    assert!(crate::invariants::ENGLISH.say(&message).contains("2:3: byte 0xFF"));
}

#[test]
fn a_byte_that_a_code_page_lacks_is_not_replaced_silently() {
    assert!(check_decoded("a\u{fffd}", "windows-1253").is_err());
    assert!(check_decoded("a\u{fffd}", "utf-8").is_ok());
}

#[test]
fn a_dialect_file_may_be_saved_in_the_code_page_that_it_inherits() {
    let file = b"format = 1\nid = 'a'\nextends = 'glossa'\n[keywords]\nA = '\xc1'";
    assert_eq!(dialect_file_encoding(file).unwrap(), "windows-1253");
    assert_eq!(dialect_file_encoding(b"format = 1\nid = 'a'").unwrap(), "utf-8");
}

#[test]
fn a_dialect_file_with_mistakes_is_still_read_in_the_code_page_that_it_states() {
    let file = b"format = 1\r\nencoding = 'windows-1251'\r\nnmae = '\xe0'\r\n[keywords]\r\n\xe0 = ";
    assert_eq!(dialect_file_encoding(file).unwrap(), "windows-1251");
}

#[test]
fn a_dialect_file_in_a_code_page_that_it_does_not_state_is_told_how_to() {
    let message = dialect_file_encoding(b"format = 1\nid = 'a'\n[keywords]\nA = '\xc1\xcd'").unwrap_err();
    let said = crate::invariants::ENGLISH.say(&message);
    assert!(said.contains("Save it as UTF-8") && said.contains("`encoding = \"windows-1253\"`"), "{said}");
    let damaged = ["# αβγ".as_bytes(), b"\xff"].concat();
    assert_eq!(dialect_file_encoding(&damaged).unwrap_err().key, "file.damaged-byte");
}
