%option noyywrap nounput noinput batch
%{
#include "scan.h"

#define YY_DECL static size_t scan_buffer(char *text, uint8_t *rules, struct span *spans, size_t count)
#define yyterminate() return count
#define EMIT(rule, kind) TOKEN(rule, yytext, yytext + yyleng);
#define SKIP
%}
%%
RULES
%%
static size_t scan(char *text, size_t length, uint8_t *rules, struct span *spans) {
    YY_BUFFER_STATE buffer = yy_scan_buffer(text, length + 2);
    size_t count = scan_buffer(text, rules, spans, 0);
    yy_delete_buffer(buffer);
    return count;
}
