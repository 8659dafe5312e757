//! All that works on a dialect works on an imported one.

#[allow(dead_code, reason = "these tests make their own dialects")]
#[path = "../../../lexer-core/tests/core/invariants.rs"]
mod invariants;

use crate::support::{ENGLISH, imported};
use lexer_explain::{explain, reference};

const FLEX: &str = r##"%x TEXT
%%
^"#".*          return DIRECTIVE;
[a-z]+/"("      return CALL;
[a-z]+          return ID;
if              return IF;
[0-9]+          return lookup(yytext);
\"              BEGIN(TEXT);
<TEXT>\"        { BEGIN(INITIAL); return STRING; }
<TEXT>.|\n      ;
<TEXT><<EOF>>   return ERROR;
"/*"            { int c; while ((c = input()) != '/' && c != 0); if (c) unput(c); }
"##;

const JFLEX: &str =
    "%%\n%%\n[a-z]+ { return sym.ID; }\n\"/*\" ~\"*/\" { }\n[0-9]+$ { return sym.LAST; }\n^\\s { }\n";

const ANTLR: &str = r#"lexer grammar L;
ID: [a-z]+;
NOTE: '/*' (NOTE | .)*? '*/' -> skip;
LINE: '#' ~'\n'* ('\n' | EOF) -> channel(HIDDEN);
OPEN: '"' -> more, pushMode(TEXT);
mode TEXT;
STRING: '"' -> popMode;
INSIDE: ~'\n' -> more;
"#;

#[test]
fn the_invariants_hold_on_any_text() {
    let pieces = ["a", "if", "1", "\"", "/*", "*/", "/", "(", "#", " ", "\n", "\r", "λ", "“", "😀", "\0"];
    let rng = &mut fastrand::Rng::with_seed(1);
    for file in [FLEX, JFLEX, ANTLR] {
        let dialect = imported(file).dialect;
        assert!(reference(&dialect, &ENGLISH).rules.iter().any(|rule| rule.name == "ID"));
        for _ in 0..400 {
            let source = String::from_iter((0..rng.usize(..10)).map(|_| rng.choice(pieces).unwrap()));
            invariants::check_all(&dialect, &source);
        }
    }
}

#[test]
fn the_explanation_is_that_of_the_tool() {
    for (file, source, said) in [
        (FLEX, "if", "Its rule is at line 5."),
        (FLEX, "if", "IF matches the same text"),
        (FLEX, "1", "had to assume"),
        (FLEX, "\"a\"", "several matches make up"),
        (FLEX, "@", "copied to the output"),
        (ANTLR, "/a", "ANTLR then drops"),
    ] {
        let dialect = imported(file).dialect;
        let sentences = explain(&dialect.tokenize(source), 0, &ENGLISH).sentences.join(" ");
        assert!(sentences.contains(said), "{sentences}");
    }
}
