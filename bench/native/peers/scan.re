#include "scan.h"

#define EMIT(rule, kind) { TOKEN(rule, (char *)start, (char *)YYCURSOR); continue; }
#define SKIP continue;

static size_t scan(char *text, size_t length, uint8_t *rules, struct span *spans) {
    unsigned char *YYCURSOR = (unsigned char *)text, *YYMARKER;
    for (size_t count = 0;;) {
        unsigned char *start = YYCURSOR;
        /*!re2c
re2c:define:YYCTYPE = "unsigned char";
re2c:yyfill:enable = 0;
RULES
* { return count; }
        */
    }
}
