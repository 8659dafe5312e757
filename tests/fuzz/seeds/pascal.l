/* A lexer as a course's second week leaves it: macros, helpers, counters and loops over input(). */
%option noyywrap yylineno stack case-insensitive
%{
#include <stdio.h>
#include <string.h>
#include "parser.tab.h"
#define MAX_STRING 256
#define TOKEN(kind) do { column += yyleng; return kind; } while (0)
#define SHOW(name) printf("%d: %s %s\n", yylineno, #name, yytext)
#define YY_USER_ACTION yylloc.first_line = yylineno;
enum { T_EOF = 0, T_NAME = 258, T_INTEGER, T_REAL };
static int depth = 0, column = 1;
static char buffer[MAX_STRING], *end;
static void fail(const char *why) { fprintf(stderr, "Error on line %d: %s\n", yylineno, why); }
static int keyword(int kind) { yylval.text = strdup(yytext); return kind; }
static void skip_directive(void);
%}
DIGIT     [0-9]
HEX       [[:xdigit:]]
LETTER    [a-z_]|\xCE[\x91-\xBF]
NAME      {LETTER}({LETTER}|{DIGIT})*
EXPONENT  e[+-]?{DIGIT}{1,3}
CONSONANT [a-z]{-}[aeiou]
%x COMMENT STRING
%s ASSEMBLY

%%

"program"                   TOKEN(T_PROGRAM);
"begin"                     { return keyword(T_BEGIN); }
"end"/[ \t]*"."             { SHOW(LAST_END); }
"end"                       { BEGIN(INITIAL); return keyword(T_END); }
"if"|"then"|"else"          { printf("<KEYWORD, %s>\n", yytext); }
"asm"                       { BEGIN ASSEMBLY; return T_ASM; }
true|false                  { yylval.flag = yytext[0] == 't' ? 1 : 0; return T_BOOLEAN; }
<ASSEMBLY>^{CONSONANT}+:$   return T_LABEL;

{NAME}                      {
                              if (yyleng > 31) { fail("name too long"); return T_ERROR; }
                              else if (strcmp(yytext, "nil") == 0) return T_NIL;
                              return T_NAME;
                            }
{DIGIT}+".."                { yyless(yyleng - 2); return T_INTEGER; }
{DIGIT}+                    |
"$"{HEX}+                   { yylval.number = atoi(yytext); TOKEN(T_INTEGER); }
{DIGIT}+"."{DIGIT}+{EXPONENT}? { yylval.real = atof(yytext); return T_REAL; }
{DIGIT}+{LETTER}+           { fail("bad number"); exit(1); }

":="|"<>"|"≠"               return T_OPERATOR;
[<>=]                       { switch (*yytext) { case '<': return T_LESS; case '>': return T_MORE; default: break; } return '='; }
[-+*/(),.:;\[\]]            return *yytext;

"(*"                        { depth = 1; yy_push_state(COMMENT); }
<COMMENT>{
  "(*"                      depth++;
  "*)"                      { if (--depth == 0) yy_pop_state(); }
  .|\n                      /* nothing */
  <<EOF>>                   { fail("unterminated comment"); yyterminate(); }
}
"/*"                        {
                              int c, last = 0;
                              while ((c = input()) != EOF) { if (last == '*' && c == '/') break; last = c; }
                            }
"#"                         skip_directive();
"{"[^}]*"}"|"//".*          ;

\"                          { end = buffer; BEGIN(STRING); }
<STRING>\"                  { *end = '\0'; BEGIN(INITIAL); return T_STRING; }
<STRING>\\[0-7]{1,3}        { *end++ = (char) strtol(yytext + 1, NULL, 8); }
<STRING>\\.                 yymore();
<STRING>[^\\"\n]+           { for (char *p = yytext; *p; p++) *end++ = *p; }
<STRING>\n                  { unput('\n'); fail("unterminated string"); BEGIN 0; }
'([^'\n]|'')'               return T_CHARACTER;

[ \t\r]+                    column += yyleng;
\n                          { column = 1; }
<*>.                        { ECHO; fail("unexpected character"); }
<<EOF>>                     return T_EOF;

%%

static void skip_directive(void) {
    int c;
    do { c = input(); } while (c != '\n' && c != 0);
}

int main(int argc, char **argv) {
    if (argc > 1) yyin = fopen(argv[1], "r");
    for (int kind; (kind = yylex()) != T_EOF;) printf("%d %s\n", kind, yytext);
    return 0;
}
