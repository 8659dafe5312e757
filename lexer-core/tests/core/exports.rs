use crate::invariants::exported;
use crate::support::{dialect, seeded};
use lexer_core::format::Format;
use proptest::prelude::*;
use serde_json::{Value, json};

fn export(id: &str, source: &str, format: Format) -> String {
    exported(&dialect(id).tokenize(source), format, false)
}

#[test]
fn json_has_the_public_fields_and_counts_utf16() {
    let result: Value = serde_json::from_str(&export("cpy", "\"😀\" –", Format::Json)).unwrap();
    let string = json!({"kind": "StringLiteral", "category": "string", "text": "\"😀\"", "value": "😀",
        "line": 1, "column": 1, "endLine": 1, "endColumn": 4, "start": 0, "end": 4});
    assert_eq!(result["tokens"][0], string);
    assert_eq!(result["diagnostics"][0]["column"], 5);
    assert_eq!(result["diagnostics"][0]["fix"], json!({"start": 5, "end": 6, "text": "-"}));
}

#[test]
fn json_is_one_line_that_keeps_every_character() {
    let source = "\"\n\u{1b}\u{9b}\u{7f}\u{2028}\"";
    let json = export("cpy", source, Format::Json);
    assert!(json.trim_end().chars().all(|c| c == ' ' || c.is_ascii_graphic()), "{json:?}");
    assert_eq!(serde_json::from_str::<Value>(&json).unwrap()["tokens"][0]["text"], source);
}

#[test]
fn csv_starts_no_formula_and_splits_no_cell() {
    let expected = r#"number,kind,text,category,line,column,value
1,Assignment,'=,operator,1,1,
2,Plus,'+,operator,1,3,
3,Minus,'-,operator,1,5,
4,ERROR,'@,error,1,7,
5,StringLiteral,""" =a,b""",string,1,9,"' =a,b"
6,Semicolon,";",punctuation,1,16,
7,EndOfFile,,eof,1,17,
"#;
    assert_eq!(export("cpy", r#"= + - @ " =a,b";"#, Format::Csv), expected);
}

#[test]
fn csv_guards_a_formula_after_a_separator_or_a_line_break_inside_a_token() {
    let csv = export("cpy", "\"a;=1\n +2,@b; c\"", Format::Csv);
    assert!(csv.contains(",\"\"\"a;'=1\n' +2,'@b; c\"\"\",string,1,1,\"a;'=1\n' +2,'@b; c\"\n"), "{csv}");
}

/// The cells of a spreadsheet that splits at `separator`. Only a quote that starts a cell opens a quotation.
fn cells(csv: &str, separator: char, breaks_quoted_lines: bool) -> Vec<String> {
    let (mut cells, mut is_quoted, mut is_at_start) = (vec![String::new()], false, true);
    let mut chars = csv.chars().peekable();
    while let Some(c) = chars.next() {
        let is_line_end = matches!(c, '\n' | '\r') && (breaks_quoted_lines || !is_quoted);
        let ends_cell = is_line_end || (c == separator && !is_quoted);
        if ends_cell {
            cells.push(String::new());
            is_quoted = false;
        } else if c == '"' && (is_at_start || (is_quoted && chars.next_if_eq(&'"').is_none())) {
            is_quoted = is_at_start;
        } else {
            cells.last_mut().unwrap().push(c);
        }
        is_at_start = ends_cell;
    }
    cells
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_cell_starts_a_formula_however_it_is_split(source in "[\"\"';;,\n\r\t =+@a1/*-]{0,40}") {
        for (format, separator) in [(Format::Csv, ','), (Format::Csv, ';'), (Format::Csv, '\t'), (Format::Tabs, '\t')] {
            let text = exported(&dialect("cpy").tokenize(&source), format, true);
            for cell in [true, false].into_iter().flat_map(|breaks| cells(&text, separator, breaks)) {
                prop_assert!(!cell.trim_start().starts_with(['=', '+', '-', '@']), "{cell:?} in {text:?}");
            }
        }
    }
}

#[test]
fn a_copied_table_has_a_cell_for_each_field_and_keeps_text_as_text() {
    let source = "= \"=A1<b>\n\"";
    let expected = "No.\tKind\tText\tCategory\tLine\tColumn\tValue\n1\tAssignment\t'=\toperator\t1\t1\t\n\
        2\tStringLiteral\t\"\"\"=A1<b>\\n\"\"\"\tstring\t1\t3\t'=A1<b>\\n\n3\tEndOfFile\t\teof\t2\t2\t\n";
    assert_eq!(export("cpy", source, Format::Tabs), expected);
    let html = export("cpy", source, Format::Html);
    for cell in
        [";@\">=</td>", ";@\">\"=A1&lt;b&gt;\\n\"</td>", ";@\">'=A1&lt;b&gt;\\n</td>", "<th>Line</th>"]
    {
        assert!(html.contains(cell), "{cell} in {html}");
    }
}

#[test]
fn markdown_keeps_bars_tags_and_line_breaks_in_their_cell() {
    let table = export("cpy", "|| \"<b>*_`\n&\"", Format::Markdown);
    let rows: Vec<&str> = table.lines().collect();
    assert_eq!(rows[2], r"| 1 | Or | \|\| | operator | 1:1 |  |");
    assert_eq!(
        rows[3],
        r#"| 2 | StringLiteral | "&lt;b&gt;\*\_\`\\n&amp;" | string | 1:4 | &lt;b&gt;\*\_\`\\n&amp; |"#
    );
}

#[test]
fn latex_escapes_its_special_characters() {
    let table = export("pmf0", r#"a_b "\%$#&{}^~--""#, Format::Latex);
    assert!(table.contains(r"1 & \texttt{T\_Identifier} & \texttt{a\_b} & identifier & 1:1 & \texttt{} \\"));
    assert!(table.contains(r"\texttt{\symbol{34}\textbackslash{}"));
    assert!(
        table.contains(r"\texttt{\textbackslash{}\%\$\#\&\{\}\textasciicircum{}\textasciitilde{}-{}-{}}")
    );
}

#[test]
fn the_course_listing_treats_errors_as_the_course_does() {
    assert_eq!(export("begend", "x", Format::Course), "IDENT\t'x' @1:1\nEOF\t'' @1:2\n");
    assert_eq!(
        export("begend", "x\n1 @# ?", Format::Course),
        "Leksička greška na 2:3 – neočekivan znak '@'\n"
    );
    assert_eq!(
        export("imagedsl", "; foo @", Format::Course),
        "Tokens:\nTokenType.EOL: ';' at line 1, column 1\nUnexpected word 'foo' at line 1, column 3\n"
    );
    assert_eq!(
        export("cpy", "@ \"{kind}\r\n\"", Format::Course),
        "ERROR\t'@' @1:1\nStringLiteral\t'\"{kind}\\n\"' @1:3\nEndOfFile\t'' @2:2\n"
    );
}

#[test]
fn a_listing_template_has_every_field() {
    let expected = "Tokens\n1 HEX number <$1F> <31> 1:1-1:4 3\nequals at 1\n\
        unclosed-mode at <[>: `[` opens mode `tag`, and the text ends before it is closed.\n\
        2 TAG_START punctuation <[> <> 1:5-1:6 5\n";
    assert_eq!(export("frozen", "$1F=[", Format::Course), expected);
}
