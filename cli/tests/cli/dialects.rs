use crate::support::Folder;
use lexer_core::Dialect;

const HEADER: &str = "format = 1\nid = 'mine'\n";

fn folder(rules: &str) -> Folder {
    Folder::with(&[("d.toml", format!("{HEADER}{rules}").as_bytes()), ("a.cpy", b"# a\n1")])
}

#[test]
fn every_built_in_dialect_is_listed() {
    let run = Folder::with(&[]).run("dialects");
    assert!(run.out.lines().map(|line| line.split(' ').next().unwrap()).eq(Dialect::builtin_ids()));
}

#[test]
fn a_dialect_file_goes_before_the_extension() {
    let folder = folder("extends = 'cpy'\n[[rule]]\nkind = 'HASH'\ncategory = 'comment'\nopen = '#'");
    let result = &folder.run("tokens --dialect d.toml --format json a.cpy").json()[0];
    assert_eq!([&result["dialect"], &result["tokens"][0]["text"]], ["mine", "1"]);
}

#[test]
fn a_dialect_file_may_be_in_utf16() {
    let file = format!("\u{feff}{HEADER}[keywords]\nIF = 'αν'").replace('\n', "\r\n");
    let bytes: Vec<u8> = file.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let run = Folder::with(&[("d.toml", &bytes)])
        .run_with_input("tokens --dialect d.toml --format course", "αν".as_bytes());
    assert!(run.out.starts_with("IF\t"), "{}", run.err);
}

#[test]
fn a_mistake_is_shown_at_its_place() {
    for arguments in ["lint d.toml", "tokens --dialect d.toml a.cpy"] {
        let run = folder("[keyword]").run(arguments);
        run.assert_ends(2, "d.toml:3:2\n  |\n3 | [keyword]\n  |  ^^^^^^^\n");
        run.assert_ends(2, "Did you mean `keywords`?");
    }
    folder(&"#".repeat(1 << 20)).run("lint d.toml").assert_ends(2, "256 KiB");
}

#[test]
fn lint_tells_findings_by_its_status() {
    let folder = folder("[operators]\nA = '+'\nB = '+'");
    folder.run("lint d.toml").assert_ends(1, "`B` can never win");
    let clean = folder.run("lint pmf0");
    assert_eq!((clean.status, &*clean.out), (0, "pmf0: no problems found.\n"));
}
