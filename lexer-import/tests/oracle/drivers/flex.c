/* Scans each text of `inputs` with flex's scanner, and prints its matches. compare.rs has their notation. */

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    BEFORE_KINDS = 255,
#include "kinds"
};

static void begin_match(void);
static char *text;
static long match_end;
/* Of the match that has not been printed yet, since its action may still be running. */
static const char *outcome;
static int has_error_at_end;
static jmp_buf stop;
/* The depth of the stack of start conditions. flex defines it again if the file asks for a stack. */
static int yy_start_stack_ptr;

#define YY_USER_ACTION begin_match();
#define YY_FATAL_ERROR(message) (outcome = strstr(message, "jammed") ? "JAMMED" : "STOPPED", longjmp(stop, 1))
#define ECHO (outcome = "ECHO")
#define report_error() (outcome = "ERROR")
#define report_error_at_end() (has_error_at_end = 1)
#include "lex.yy.c"

static void print_match(void) {
    if (outcome) printf("%ld:%d/%d:%s ", match_end, YY_START, yy_start_stack_ptr, outcome);
    outcome = NULL;
}

static void begin_match(void) {
    /* After yymore(), yytext still starts where the last match did. */
    if (outcome && yytext - text < match_end) outcome = "MORE";
    print_match();
    if (yytext + yyleng - text == match_end) {
        outcome = "STOPPED";
        longjmp(stop, 1);
    }
    match_end = yytext + yyleng - text;
    outcome = "SKIP";
}

static const char *name_of(int kind) {
    static char name[100];
    FILE *kinds = fopen("kinds", "r");
    sprintf(name, "'%c'", kind);
    for (int known = BEFORE_KINDS; known < kind; known++) fscanf(kinds, "%99[^,],", name);
    fclose(kinds);
    return name;
}

static void scan(const char *input) {
    /* flex scans a buffer in place if it ends in two NULs. */
    size_t size = strlen(input) + 2;
    text = strcpy(calloc(size, 1), input);
    match_end = has_error_at_end = yy_start_stack_ptr = 0;
    yy_scan_buffer(text, size);
    if (!setjmp(stop)) {
        for (int kind; (kind = yylex()); print_match()) outcome = name_of(kind);
    }
    print_match();
    if (has_error_at_end) printf("%ld:0:ERROR_AT_END", match_end);
    puts("");
    yylex_destroy();
}

int main(void) {
    FILE *inputs = fopen("inputs", "r");
    char *input = NULL;
    for (size_t capacity = 0; getdelim(&input, &capacity, 0, inputs) > 0;) scan(input);
    return 0;
}
