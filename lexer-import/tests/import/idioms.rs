//! The ways in which actions name a token, skip a text or report an error.

use crate::support::{assert_settled, imported};

#[test]
fn the_kind_is_what_is_returned() {
    let file = r#"%{
#define NUMBER 258
%}
%%
if        return IF;
do        |
while     { return (LOOP); }
[a-z]+    { yylval.name = strdup(yytext); count++; return Parser::token::ID; }
[0-9]+    { sscanf(yytext, "%d", &yylval.number); return NUMBER; }
"<-"      return '=';
"<="      return yy::parser::make_LE(location);
[-+]      return yytext[0];
[*/]      return *yytext;
"?"       return 3;
\n        { line++; }
" "       ;
"#;
    assert_settled(
        file,
        &[
            ("if do while x 12\n", "IF(if) LOOP(do) LOOP(while) ID(x) NUMBER(12)"),
            ("<-<=-+*/?", "'='(<-) LE(<=) '-'(-) '+'(+) '*'(*) '/'(/) 3(?)"),
        ],
    );
}

#[test]
fn in_java_the_kind_is_an_argument_without_its_qualifier() {
    let file = r#"import java_cup.runtime.*;
%%
%cup
%{
  private Symbol symbol(int type) { return new Symbol(type, yyline, yycolumn); }
  private Symbol symbol(int type, Object value) { return new Symbol(type, yyline, yycolumn, value); }
%}
%%
"if"      { return symbol(sym.IF); }
[a-z]+    { return symbol(sym.ID, yytext()); }
[0-9]+    { return factory.newSymbol("number", Parser.Terminals.NUM, Integer.valueOf(yytext())); }
";"       { return Kind.SEMI; }
[()]      { return (int) yycharat(0); }
\s        { /* nothing */ }
[^]       { throw new Error("Illegal character <" + yytext() + ">"); }
"#;
    assert_settled(file, &[("if (x) 1; @", "IF(if) '('(() ID(x) ')'()) NUM(1) SEMI(;) error(@)")]);
}

#[test]
fn a_constant_of_another_language_can_be_a_kind() {
    assert_settled("%%\nyes return True;\nnil return null;\n", &[("yesnil", "True(yes) null(nil)")]);
    assert_settled("%%\n%%\nnil { return symbol(NULL); }\n", &[("nil", "NULL(nil)")]);
}

#[test]
fn without_a_return_the_kind_is_the_printed_label() {
    let file = r#"%%
if        printf("Line %d: Token <KEYWORD, %s>\n", yylineno, yytext);
[a-z]+    { fprintf(yyout, "%s is an identifier\n", yytext); }
[0-9]+    std::cout << "NUM " << yytext << std::endl;
"+"|"-"   printf("%s\n", yytext);
[ \n]     ;
.         printf("Непознат знак %s\n", yytext);
"#;
    assert_settled(file, &[("if x+1 @", "KEYWORD(if) identifier(x) +(+) NUM(1) error(@)")]);
}

#[test]
fn macros_and_helpers_of_the_file_are_followed() {
    let file = r#"%{
#define GIVE(kind) do { column += yyleng; return T_##kind; } while (0)
#define SHOW(kind) printf("<%s>\n", #kind)
static int keep(int kind);
%}
%%
if        GIVE(IF);
[a-z]+    return keep(T_ID);
";"       SHOW(SEMI);
" "       advance();
.         complain();
%%
static int keep(int kind) { last = strdup(yytext); return kind; }
void advance(void) { column++; }
void complain(void) { fprintf(stderr, "what is %s?\n", yytext); exit(1); }
"#;
    assert_settled(file, &[("if x;@", "T_IF(if) T_ID(x) SEMI(;) error(@)")]);
}

#[test]
fn a_test_of_the_length_is_a_limit() {
    for guard in ["yyleng > 3", "yyleng >= 4", "strlen(yytext) > LONGEST", "3 < yyleng", "!(yyleng <= 3)"] {
        let file = format!(
            "%{{\n#define LONGEST 3\n%}}\n%%\n[a-z]+ {{ if ({guard}) yyerror(\"too long\"); else return ID; }}\n\" \" ;\n"
        );
        assert_settled(&file, &[("abc abcd", "ID(abc) error(abcd)")]);
    }
}

#[test]
fn a_comparison_with_a_word_is_a_keyword() {
    let file = r#"%%
[a-zA-Z]+ { if (strcmp(yytext, "if") == 0) return IF; if (!strcasecmp(yytext, "do")) return DO; return ID; }
" "       ;
"#;
    assert_settled(file, &[("if IF Do iffy", "IF(if) ID(IF) DO(Do) ID(iffy)")]);
}

#[test]
fn a_string_that_several_rules_gather_is_one_token() {
    let flex = r#"%x TEXT
%%
\"            { end = buffer; BEGIN TEXT; }
<TEXT>{
  \"          { *end = 0; BEGIN(0); return STRING; }
  \\.         *end++ = yytext[1];
  \n          { BEGIN(INITIAL); yyerror("line break in a string"); }
  .           *end++ = yytext[0];
  <<EOF>>     { BEGIN(INITIAL); return ERROR; }
}
[a-z]+        return ID;
"#;
    let jflex = r#"%%
%xstate TEXT
%%
\"            { text.setLength(0); yybegin(TEXT); }
<TEXT> {
  \"          { yybegin(YYINITIAL); return symbol(sym.STRING, text.toString()); }
  \\.         { text.append(yycharat(1)); }
  \n          { yybegin(YYINITIAL); System.err.println("line break in a string"); }
  .           { text.append(yytext()); }
  <<EOF>>     { throw new RuntimeException("open string"); }
}
[a-z]+        { return symbol(sym.ID); }
"#;
    for file in [flex, jflex] {
        assert_settled(
            file,
            &[
                (r#"a"b\"c"d"""#, r#"ID(a) STRING("b\"c") ID(d) STRING("")"#),
                ("\"a\nb", "error(\"a\n) ID(b)"),
                ("a\"b", "ID(a) error(\"b)"),
                ("\"", "error(\")"),
            ],
        );
    }
}

#[test]
fn yymore_keeps_the_text_for_the_next_token() {
    assert_settled("%%\n\"$\" yymore();\n[a-z]+ return ID;\n", &[("$a$$b", "ID($a) ID($$b)")]);
}

#[test]
fn a_mode_with_tokens_of_its_own_gathers_nothing() {
    let file = "%x PATH\n%%\nuse { BEGIN(PATH); return USE; }\n<PATH>\" \" ;\n<PATH>[a-z/]+ { BEGIN(INITIAL); return FILE_NAME; }\n";
    assert_settled(file, &[("use a/b", "USE(use) FILE_NAME(a/b)")]);
}

#[test]
fn a_counter_nests_comments() {
    for (first, inner, close) in [
        ("depth = 1;", "depth++;", "if (--depth == 0) BEGIN(INITIAL);"),
        ("depth++;", "depth += 1;", "depth = depth - 1; if (!depth) { BEGIN(INITIAL); }"),
        ("depth = 0;", "++depth;", "if (depth > 0) depth--; else BEGIN(INITIAL);"),
    ] {
        let file = format!(
            "%x NOTE\n%%\n\"(*\" {{ {first} BEGIN(NOTE); }}\n<NOTE>\"(*\" {{ {inner} }}\n<NOTE>\"*)\" {{ {close} }}\n\
             <NOTE>.|\\n ;\n<NOTE><<EOF>> {{ yyerror(\"open\"); yyterminate(); }}\n[a-z] return ID;\n"
        );
        assert_settled(
            &file,
            &[("a(*b(*(*c*)*)d*)e(**)f", "ID(a) ID(e) ID(f)"), ("(*(**)a", "error((*(**)a)")],
        );
    }
}

#[test]
fn the_stack_of_start_conditions_nests_them_too() {
    let file = "%option stack\n%x NOTE\n%%\n<*>\"{\" yy_push_state(NOTE);\n<NOTE>\"}\" yy_pop_state();\n<NOTE>. ;\n[a-z] return ID;\n";
    assert_settled(file, &[("a{b{c}d}e", "ID(a) ID(e)")]);
}

#[test]
fn a_keyword_that_is_called_error_is_no_error() {
    assert_settled(
        "%%\nerror return T_ERROR;\n. return T_ERROR;\n",
        &[("error@", "T_ERROR(error) error(@)")],
    );
}

#[test]
fn what_flex_echoes_is_trivia_with_a_warning() {
    let dialect = imported("%%\n[a-z]+ return ID;\n").dialect;
    let lexed = dialect.tokenize("a@b");
    assert_eq!(Vec::from_iter(lexed.tokens().map(|token| token.kind().to_owned())), ["ID", "ID", "EOF"]);
    assert_eq!(Vec::from_iter(lexed.diagnostics().map(|one| (one.code(), one.span()))), [("echoed", 1..2)]);
}

#[test]
fn a_token_that_flex_would_end_inside_a_character_has_a_warning() {
    let dialect = imported("%%\n\"#\". return TAG;\n").dialect;
    let codes =
        |source| Vec::from_iter(dialect.tokenize(source).diagnostics().map(|one| one.code().to_owned()));
    assert_eq!(codes("#a"), [""; 0]);
    assert_eq!(codes("#λ"), ["split-character"]);
}
