//! `lexlab check`.

use crate::support::Folder;
use serde_json::json;

const SOURCE: (&str, &[u8]) = ("a.pmf0", b"if x <= 10\n");
const SPLIT: &[u8] = b"IF if\nID x\nLT <\nEQ =\nNUM 10\n";

#[test]
fn a_difference_is_shown_under_its_source_line() {
    let run = Folder::with(&[SOURCE]).run_with_input("check --dialect pmf0 a.pmf0 -", SPLIT);
    assert_eq!(run.status, 1);
    for part in [
        "Read as `{kind} {text}`.",
        "ID = T_Identifier",
        "error[split]",
        "a.pmf0:1:6",
        "line 3 of the listing",
        "3 of 4",
    ] {
        assert!(run.out.contains(part), "{part}: {}", run.out);
    }
}

#[test]
fn json_places_each_difference_in_the_source() {
    let run = Folder::with(&[SOURCE, ("out", SPLIT)]).run("check --dialect pmf0 --format json a.pmf0 out");
    let report = &run.json()[0];
    let found = &report["differences"][0];
    assert_eq!(
        json!([report["equal"], found["cause"], found["line"], found["column"]]),
        json!([false, "split", 1, 6])
    );
}

#[test]
fn only_agreeing_is_equal_and_the_proposed_layout_can_be_corrected() {
    let folder = Folder::with(&[SOURCE, ("out", b"IF if\nID x\nhm\xc2\xb7hm\nLE <=\nNUM 10\n")]);
    let outcome = |templates: &str| {
        let run = folder.run(&format!("check --dialect pmf0 --format json{templates} a.pmf0 out"));
        let report = &run.json()[0];
        json!([run.status, report["verdict"], report["equal"], report["checked"], report["layout"]])
    };
    assert_eq!(
        outcome(""),
        json!([1, "unclear", false, ["kind", "text"], ["{unclear}hm·hm", "{kind} {text}"]])
    );
    assert_eq!(
        outcome(" --template {ignore}hm{_} --template {ignore}hm·hm --template {kind}\\t{text}"),
        json!([0, "agrees", true, ["kind", "text"], ["{ignore}hm{_}", "{ignore}hm·hm", "{kind} {text}"]])
    );
}

#[test]
fn a_listing_may_come_from_windows() {
    let listing = "\u{feff}ID α\r\nASSIGN <-\r\nINT 1\r\n";
    let utf16: Vec<u8> = listing.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = Folder::with(&[
        ("a", "α <- 1".as_bytes()),
        ("utf16", &utf16),
        ("legacy", b"ID \xe1\nASSIGN <-\nINT 1"),
    ]);
    for listing in ["utf16", "legacy"] {
        assert_eq!(folder.run(&format!("check --dialect glossa a {listing}")).status, 0, "{listing}");
    }
}

#[test]
fn a_listing_cannot_drive_the_terminal() {
    let run = Folder::with(&[SOURCE, ("out", b"IF if\nID\x07 \x1b]0;x\x07\nLE <=\nNUM 10\n")])
        .run("check --dialect pmf0 a.pmf0 out");
    assert!(run.status == 1 && !run.out.contains(['\x1b', '\x07']), "{:?}", run.out);
}

#[test]
fn bad_arguments_are_named() {
    let folder = Folder::with(&[SOURCE, ("out", SPLIT), ("report.pdf", b"%PDF-1.7")]);
    folder.run("check --dialect pmf0 a.pmf0 absent").assert_ends(2, "absent: There is no such file.");
    folder.run("check --dialect pmf0 a.pmf0 report.pdf").assert_ends(2, "PDF");
    folder.run("check --dialect pmf0 - -").assert_ends(2, "both");
    folder
        .run("check --dialect pmf0 --template {kind}:{lexem} a.pmf0 out")
        .assert_ends(2, "unknown field `lexem`");
}
