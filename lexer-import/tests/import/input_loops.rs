//! Loops over `input()`, right and wrong, against the scanner that flex makes of them.

use crate::support::{assumptions, imported};
use lexer_core::Category;
use std::process::Command;

/// Each follows `(*`. The second misses `**)`, the third takes `(*)` for a comment and the last is for a line.
const LOOPS: [&str; 7] = [
    "int c, last = 0; while ((c = input()) != 0) { if (last == '*' && c == ')') break; last = c; } if (!c) return ERROR;",
    "int c; for (;;) { c = input(); if (c == '*') { if (input() == ')') break; } else if (c <= 0) return ERROR; }",
    "int a = '*', b = input(); while (b > 0 && !(a == '*' && b == ')')) { a = b; b = input(); }",
    "int c; again: while ((c = input()) != '*' && c != 0) continue; \
     if (c) { if ((c = input()) != ')' && c) { unput(c); goto again; } }",
    "int c; while (1) { do c = input(); while (c != '*' && c != 0); while (c == '*') c = input(); \
     if (c == ')') return NOTE; if (c == 0) return ERROR; }",
    "skip();",
    "int c; while ((c = input()) != 'b' && c != 0); if (c) unput(c);",
];

const FILE: &str = r#"%option noyywrap
%{
enum { A = 1, B, SIGN, NOTE, ERROR };
static void skip(void);
%}
%%
"(*" { LOOP }
a return A;
b return B;
. return SIGN;
%%
static void skip(void) {
    int c, star = 0;
    while ((c = input()) > 0) switch (c) { case ')': if (star) return; default: star = c == '*'; }
}

int main(int argc, char **argv) {
    const char *names[] = { "", "A", "B", "SIGN", "NOTE", "ERROR" };
    for (int i = 1, kind; i < argc; i++, puts("")) {
        yyrestart(fmemopen(argv[i], strlen(argv[i]), "r"));
        while ((kind = yylex())) printf("%s ", names[kind]);
    }
}
"#;

/// The opener, and then every short text.
fn texts() -> Vec<String> {
    let longer = |texts: &Vec<String>| {
        Some(Vec::from_iter(texts.iter().flat_map(|text| "*)ab".chars().map(move |c| format!("{text}{c}")))))
    };
    std::iter::successors(Some(vec!["(*".to_owned()]), longer).take(6).flatten().collect()
}

#[test]
fn each_loop_stops_where_the_real_scanner_does() {
    let (folder, texts) = (tempfile::tempdir().unwrap(), texts());
    let run = |program: &str, arguments: &[&str]| {
        let output = Command::new(program).args(arguments).current_dir(&folder).output().expect(program);
        assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    for action in LOOPS {
        let file = FILE.replace("LOOP", action);
        std::fs::write(folder.path().join("scanner.l"), &file).unwrap();
        run("flex", &["scanner.l"]);
        run("cc", &["-o", "scanner", "lex.yy.c"]);
        let real = run(
            folder.path().join("scanner").to_str().unwrap(),
            &Vec::from_iter(texts.iter().map(String::as_str)),
        );
        assert_eq!(real.lines().count(), texts.len());
        let dialect = imported(&file).dialect;
        for (text, real) in texts.iter().zip(real.lines()) {
            let lexed = dialect.tokenize(text);
            let tokens = lexed.tokens().filter(|token| token.category() != Category::Eof);
            assert_eq!(
                String::from_iter(tokens.map(|token| format!("{} ", token.kind()))),
                real,
                "{text} {action}"
            );
        }
        assert_eq!(assumptions(&file), [""; 0], "{action}");
    }
}
