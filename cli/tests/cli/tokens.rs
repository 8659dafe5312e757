use crate::support::Folder;
use std::io::Read;

#[test]
fn the_table_names_the_dialect_and_the_encoding() {
    let run = Folder::with(&[("a.bg", b"07 -> x")]).run("tokens a.bg");
    let expected = "a.bg: BegEnd, read as utf-8
No.  Kind          Text  Category    Line:column  Value
  1  INT_LITERAL   07    number      1:1          7
  2  ASSIGN_ARROW  ->    operator    1:4
  3  IDENT         x     identifier  1:7
  4  EOF                 eof         1:8
";
    assert_eq!((run.status, &*run.out, &*run.err), (0, expected, ""));
}

#[test]
fn the_columns_of_the_table_fit_what_a_terminal_shows() {
    let source = format!("\"Ωж\" \"漢字 \"\u{200b}\n\"\" {}", "x".repeat(33));
    let run = Folder::with(&[("a.cpy", source.as_bytes())]).run("tokens --trivia a.cpy");
    let expected = r#"a.cpy: CPY, read as utf-8
No.  Kind           Text                              Category    Line:column  Value
  1  StringLiteral  "Ωж"                              string      1:1          Ωж
  2  WHITESPACE     ␣                                 whitespace  1:5
  3  StringLiteral  "漢字 "                           string      1:6          漢字
  4  ERROR          \u{200B}                          error       1:11
  5  WHITESPACE     \n                                whitespace  1:12
  6  StringLiteral  ""                                string      2:1
  7  WHITESPACE     ␣                                 whitespace  2:3
  8  Identifier     xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx  identifier  2:4
  9  EndOfFile                                        eof         2:37
"#;
    assert_eq!(run.out, expected);
}

#[test]
fn standard_input_is_read_for_a_dash_or_no_file() {
    for arguments in
        ["tokens --dialect cpy --format course --trivia -", "tokens --dialect cpy --format course --trivia"]
    {
        let run = Folder::with(&[]).run_with_input(arguments, b"a ");
        assert_eq!(run.out, "Identifier\t'a' @1:1\nWHITESPACE\t' ' @1:2\nEndOfFile\t'' @1:3\n");
    }
}

#[test]
fn an_error_is_shown_under_its_line() {
    let run = Folder::with(&[("a.bg", "x\r\n\ta – 1\r\n".as_bytes())]).run("tokens --format course a.bg");
    run.assert_ends(1, "error[unexpected-character]: Unexpected character `–` (U+2013 EN DASH)");
    run.assert_ends(1, " --> a.bg:2:4\n  |\n2 |     a – 1\n  |       ^\n");
    assert_eq!(run.out, "Leksička greška na 2:4 – neočekivan znak '–'\n");
}

#[test]
fn warnings_do_not_fail_and_do_not_crowd_out_errors() {
    let many = "// ".repeat(150) + "@";
    let folder = Folder::with(&[("one.cpy", b"// a"), ("many.cpy", many.as_bytes())]);
    folder.run("tokens one.cpy").assert_ends(0, "warning[not-a-comment]");
    let run = folder.run("tokens many.cpy");
    run.assert_ends(1, "many.cpy:1:451");
    run.assert_ends(1, "51 more problems");
}

#[test]
fn an_unreadable_file_does_not_stop_the_others() {
    let folder = Folder::with(&[("a.bg", b"@"), ("b.cpy", b"1")]);
    let run = folder.run("tokens --format json missing.bg a.bg . b.cpy");
    run.assert_ends(2, "missing.bg: There is no such file.");
    let dialects: Vec<_> = run.json().iter().map(|file| file["dialect"].clone()).collect();
    assert_eq!(dialects, ["begend", "cpy"]);

    let expected = "number,kind,text,category,line,column,value,file
1,ERROR,'@,error,1,1,,a.bg
2,EOF,,eof,1,2,,a.bg
1,IntLiteral,1,number,1,1,1,b.cpy
2,EndOfFile,,eof,1,2,,b.cpy
";
    assert_eq!(folder.run("tokens --format csv missing.bg a.bg b.cpy").out, expected);
    assert!(folder.run("tokens --format course a.bg b.cpy").out.contains("'@'\n==> b.cpy <==\nIntLiteral"));
}

#[test]
fn bad_arguments_end_with_status_2() {
    let folder = Folder::with(&[("a.txt", b"1")]);
    folder.run("tokens a.txt").assert_ends(2, "Give --dialect");
    folder.run("tokens --dialect pascal a.txt").assert_ends(2, "neither a built-in dialect nor a file");
    folder.run("tokens --dialect cpy --encoding morse a.txt").assert_ends(2, "Unknown encoding `morse`");
    folder.run("tokens --dialect cpy --lang xx a.txt").assert_ends(2, "en, el, sr, ru");
    folder.run("tokens --format xml a.txt").assert_ends(2, "table, json, csv, course");
}

#[test]
fn a_better_dialect_is_offered() {
    Folder::with(&[("a.bg", b"if a < 1.5")]).run("tokens a.bg").assert_ends(1, "Try --dialect begend-2.");
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = Folder::with(&[("a.bg", "x ".repeat(30_000).as_bytes())]);
    for format in ["table", "json", "csv", "course"] {
        let mut child = folder.command(&format!("tokens --format {format} a.bg")).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{format}");
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let dialect = r#"format = 1
id = "a"
name = "\u001b[2J"
extends = "cpy"
rule = { category = "error", text = "?", message = "\u001b[2J{text}", help = "\u009b2J" }
listing = { header = "\u0007", error = "{message} {character}" }"#;
    let source = "a \"\u{1b}[2J\u{7}\u{9b}\" ? \u{8}\u{1b}[2J /* \u{7f} */ \"\\\u{1b}\" @";
    let folder = Folder::with(&[("d.toml", dialect.as_bytes()), ("a", source.as_bytes())]);
    for format in ["table", "json", "csv", "course"] {
        // With colour forced, nothing strips escapes on the way out.
        let mut command = folder.command(&format!("tokens --trivia --dialect d.toml --format {format} a"));
        let output =
            command.arg("\u{1b}[2J").env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR").output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(text.contains("StringLiteral"), "{text}");
        let is_colour =
            |sequence: &str| sequence.trim_start_matches(|c| "[0123456789;".contains(c)).starts_with('m');
        assert!(text.split('\u{1b}').skip(1).all(is_colour), "{format}: {text:?}");
        assert!(!text.contains(|c: char| c.is_control() && !"\t\n\u{1b}".contains(c)), "{format}: {text:?}");
    }
}
