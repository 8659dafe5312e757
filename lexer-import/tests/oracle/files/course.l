/* A small language, as a course would ask for it. Σχόλιο στα ελληνικά. */
%option noyywrap yylineno
%{
int depth; /* Комментарий с "%%" внутри. */
%}
DIGIT    [0-9]
LETTER   [A-Za-z_]
NAME     {LETTER}({LETTER}|{DIGIT})*
EXPONENT [eE][+-]?{DIGIT}+
%x COMMENT STRING
%%
if                          return T_IF;
"else"                      { return T_ELSE; }
(?i:while)                  { return T_WHILE; /* } */ }
{NAME}                      return T_NAME;
{DIGIT}+                    |
0[xX][[:xdigit:]]{1,8}      return T_INTEGER;
{DIGIT}+"."{DIGIT}*{EXPONENT}? return T_REAL;
"<="|">="|==|!=             return T_RELATION;
[-+*/=<>(){};]              return yytext[0];
"//".*                      ;
[ \t\r\n]+

    /* Komentari i niske se čitaju u više koraka. */
"/*"                        BEGIN(COMMENT);
<COMMENT>{
    "*/"                    BEGIN(INITIAL);
    [^*]+                   ;
    "*"                     ;
    <<EOF>>                 { report_error_at_end(); yyterminate(); }
}
\"                          BEGIN(STRING);
<STRING>\"                  { BEGIN(INITIAL); return T_STRING; }
<STRING>\\["\\n]?           ;
<STRING>[^"\\\n]+           ;
<STRING>\n                  { BEGIN(INITIAL); report_error(); }
<STRING><<EOF>>             { report_error_at_end(); yyterminate(); }
.                           report_error();
%%
