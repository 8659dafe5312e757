/* A Pmf0 scanner as a student might write it, with its own names. Errors go to standard error. */
%option noyywrap nounput noinput yylineno
%x COMMENT
%{
static int column = 1, first_column = 1, comment_line, errors;

#define YY_USER_ACTION advance();

static void advance(void) {
    first_column = column;
    for (int i = 0; i < yyleng; i++) column = yytext[i] == '\n' ? 1 : column + 1;
}

static void token(const char *kind) {
    printf("%d:%d <%s, %s>\n", yylineno, first_column, kind, yytext);
}

static void error(int line, const char *what) {
    fprintf(stderr, "Error on line %d: %s\n", line, what);
    errors++;
}
%}

DIGIT  [0-9]
LETTER [A-Za-z]

%%
let|in|end|skip|if|then|else|fi|while|do|for|break|return|read|write|null  token("KEYWORD");
int|double|bool|string  token("TYPE");
true   token("YES");
false  token("NO");

{LETTER}({LETTER}|{DIGIT}|_)* {
    if (yyleng > 31) error(yylineno, "name is too long");
    token("ID");
}
{DIGIT}+                                   token("DEC");
0[xX][0-9a-fA-F]+                          token("HEX");
{DIGIT}+"."{DIGIT}*([eE][+-]?{DIGIT}+)?    token("REAL");
\"[^"\r\n]*\"                              token("STR");
\"[^"\r\n]*                                error(yylineno, "string is not closed");

"<="                token("LE");
">="                token("GE");
"=="                token("EQ");
"!="                token("NE");
"<"                 token("LT");
">"                 token("GT");
"="                 token("BECOMES");
"&&"|"||"|"!"       token("LOGIC_OP");
[-+*/%\\]           token("ARITH_OP");
[;,.()]             token("PUNCT");

"//"[^\r\n]*        ;
"/*"                { comment_line = yylineno; BEGIN(COMMENT); }
<COMMENT>"*/"       BEGIN(INITIAL);
<COMMENT>.|\n       ;
<COMMENT><<EOF>>    { error(comment_line, "comment is not closed"); yyterminate(); }

[ \t\r\n]           ;
.                   { char what[] = "stray '?'"; what[7] = yytext[0]; error(yylineno, what); }
%%

int main(int argc, char **argv) {
    if (argc > 1 && !(yyin = fopen(argv[1], "rb"))) return 2;
    yylex();
    return errors > 0;
}
