//! The lint finds each usual mistake at its line, with a text that shows it, and nothing in a right file.

use crate::support::findings;

const FLEX: &str = r#"DIGIT [0-9]
%%
if                          return IF;
[a-zA-Z]+                   return ID;
{DIGIT}+                    return INT;
{DIGIT}+"."{DIGIT}+         return REAL;
\"[^"\n]*\"                 return STRING;
[-+*/|,]                    return yytext[0];
"//".*                      ;
"/*"([^*]|"*"+[^*/])*"*"+"/" ;
"/*"                        yyerror("open comment");
[ \t\r\n]+                  ;
.                           yyerror("stray character");
"#;

const JFLEX: &str = r#"%%
DIGIT = [0-9]
%%
if                          { return sym.IF; }
[a-zA-Z]+                   { return sym.ID; }
{DIGIT}+                    { return sym.INT; }
{DIGIT}+"."{DIGIT}+         { return sym.REAL; }
\"[^\"\n]*\"                { return sym.STRING; }
"-"                         { return sym.MINUS; }
"//".*                      { }
"/*" ~"*/"                  { }
[ \t\r\n]+                  { }
[^]                         { throw new Error("stray character"); }
"#;

const ANTLR: &str = r#"lexer grammar L;
IF: 'if';
ID: [a-zA-Z]+;
INT: [0-9]+;
REAL: [0-9]+ '.' [0-9]+;
STRING: '"' ~["\n]* '"';
MINUS: '-';
LINE: '//' ~[\r\n]* -> skip;
NOTE: '/*' .*? '*/' -> skip;
BLANK: [ \t\r\n]+ -> skip;
"#;

/// Each case is a right text, the wrong one in its place, a line, and words of the finding there.
#[track_caller]
fn assert_found(file: &str, cases: &[(&str, &str, usize, &str)]) {
    assert_eq!(findings(file), [""; 0]);
    let missed = cases.iter().filter_map(|(right, wrong, line, said)| {
        assert!(file.contains(right), "{right}");
        let found = findings(&file.replacen(right, wrong, 1));
        let is_found = found.iter().any(|one| one.starts_with(&format!("{line}: ")) && one.contains(said));
        (!is_found).then(|| format!("{wrong}: {found:?}"))
    });
    assert_eq!(Vec::from_iter(missed), [""; 0]);
}

#[test]
fn in_flex() {
    let comment = r#""/*"([^*]|"*"+[^*/])*"*"+"/""#;
    assert_found(
        FLEX,
        &[
            (r"\t\r\n", r"\t\n", 13, r"Windows line break, `\r\n`"),
            (r#""//".* "#, r#""//".*\n "#, 9, "`// a` is no comment on the last line"),
            (r#".                           yyerror("stray character");"#, "", 12, "`@`, so it is copied"),
            (r#"yyerror("stray character");"#, ";", 13, "`@` is skipped"),
            ("{DIGIT}+  ", "-?{DIGIT}+  ", 5, "`a-1` is two tokens"),
            ("{DIGIT}+  ", "do return DO;\n{DIGIT}+  ", 5, "at line 4 hides it, for example on `do`"),
            (comment, r#""/*"(.|\n)*"*/""#, 10, "`/*a*/x/*b*/` is one comment"),
            (comment, r#""/*"(.|\n)*?"*/""#, 10, "runs on to the last closer"),
            (comment, r#""/*"([^*]|"*"[^/])*"*/""#, 10, "misses its closer in `/* a **/`"),
            (r#"[^"\n]*"#, ".*", 7, r#"`"a"x"b"` is one token"#),
            ("[a-zA-Z]", "[a-z|A-Z]", 4, "`|` is a character like any other. That shows on `|`"),
            ("[a-zA-Z]", "[a-z,A-Z]", 4, "`,` is a character like any other. That shows on `,`"),
            ("[a-zA-Z]", "[a-z{DIGIT}]", 4, "`{DIGIT}` is not expanded"),
            (r#""/*"                        yyerror("open comment");"#, "", 10, "never closed, as in `/* a`"),
            (r#"+"."{"#, "+.{", 6, "the rule takes `1x5`"),
            ("{DIGIT}+  ", r"\d+  ", 5, "just the letter `d`"),
            ("[a-zA-Z]+", "[λ]", 4, "flex reads bytes"),
        ],
    );
}

#[test]
fn in_a_comment_that_has_a_start_condition() {
    let file = "%x NOTE\n%%\n\"/*\" BEGIN(NOTE);\n<NOTE>\"*/\" BEGIN(INITIAL);\n<NOTE>.|\\n ;\n\
                <NOTE><<EOF>> { yyerror(\"open\"); return 0; }\n[ \\r\\n] ;\n. yyerror(\"stray\");\n";
    assert_found(
        file,
        &[
            ("yyerror(\"open\");", "", 3, "never closed"),
            ("<NOTE>.|", "<NOTE>\"**\"|.|", 3, "misses its closer"),
        ],
    );
}

#[test]
fn in_jflex() {
    assert_found(
        JFLEX,
        &[
            (r"\t\r\n", r"\t\n", 13, "Windows line break"),
            (r#""//".* "#, r#""//".*\R "#, 10, "on the last line"),
            (r#"[^]                         { throw new Error("stray character"); }"#, "", 12, "exception"),
            ("{DIGIT}+  ", "-?{DIGIT}+  ", 6, "`a-1` is two tokens"),
            (r#"~"*/""#, r#"[^]* "*/""#, 11, "runs on to the last closer"),
            (r#"[^\"\n]*"#, ".*", 8, "runs on past its closing quote"),
            ("[a-zA-Z]", "[a-z|A-Z]", 5, "`|` is a character like any other"),
            (r#"+"."{"#, "+.{", 7, "the rule takes `1x5`"),
        ],
    );
}

#[test]
fn in_antlr() {
    assert_found(
        ANTLR,
        &[
            (r"\t\r\n", r"\t\n", 10, "Windows line break"),
            (r"~[\r\n]*", r".*? '\n'", 8, "on the last line"),
            ("INT: ", "INT: '-'? ", 4, "`a-1` is two tokens"),
            ("INT: ", "DO: 'do';\nINT: ", 4, "`DO` can never win: `ID` at line 3"),
            (".*?", ".*", 9, "runs on to the last closer"),
            (r#"~["\n]*"#, ".*", 6, "runs on past its closing quote"),
            ("[a-zA-Z]", "[a-z|A-Z]", 3, "`|` is a character like any other"),
            ("'.'", ".", 5, "the rule takes `1x5`"),
        ],
    );
}

/// To find where the opener ends, the lint scans a comment once for each of its characters.
#[test]
fn a_comment_with_an_opener_of_thousands_of_characters_is_not_taken_apart() {
    let with_opener =
        |opener: &str| findings(&format!("%%\n\"{opener}\".*\"*/\" ;\n[ \\r\\n] ;\n. yyerror();\n"));
    assert!(with_opener("/*").iter().any(|finding| finding.starts_with("2: ")));
    assert_eq!(with_opener(&"/*".repeat(1500)), [""; 0]);
}
