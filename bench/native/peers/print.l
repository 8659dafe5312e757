/* `PEER FILE` prints the listing that `lexlab tokens --format course` does, but for the end token. */
%option noyywrap nounput noinput batch
%{
static int line = 1, column = 1;

static void advance(const char *text) {
    for (; *text; text++) {
        if (*text == '\n') line++, column = 1;
        else column += (*text & 0xc0) != 0x80;
    }
}

#define EMIT(rule, kind) printf("%s\t'%s' @%d:%d\n", kind, yytext, line, column); advance(yytext);
#define SKIP advance(yytext);
%}
%%
RULES
%%
int main(int argc, char **argv) {
    yyin = fopen(argv[1], "rb");
    return yylex();
}
