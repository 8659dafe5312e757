/* What the scanners of re2c and flex share. `PEER FILE` prints the best time of some rounds.
   With a further argument it prints the tokens instead. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ROUNDS = 10 };

struct span { uint32_t start, end; };

/* `text` has two NULs after its `length`. Returns the number of tokens. */
static size_t scan(char *text, size_t length, uint8_t *rules, struct span *spans);

#define TOKEN(rule, from, to) (rules[count] = rule, spans[count++] = (struct span){(from) - text, (to) - text})

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
    FILE *file = fopen(argv[1], "rb");
    fseek(file, 0, SEEK_END);
    size_t length = ftell(file), count = 0;
    char *text = calloc(length + 2, 1);
    rewind(file);
    if (fread(text, 1, length, file) != length) return 1;
    uint8_t *rules = malloc(length);
    struct span *spans = malloc(length * sizeof *spans);
    double best = 1e9;
    for (int round = 0; round < ROUNDS; round++) {
        double start = now();
        count = scan(text, length, rules, spans);
        double time = now() - start;
        if (time < best) best = time;
    }
    if (argc == 2) printf("%.9f\n", best);
    for (size_t token = 0; argc > 2 && token < count; token++)
        printf("%d %u %u\n", rules[token], spans[token].start, spans[token].end);
}
