#include "check.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MESSAGES_PER_TEST = 5
};

static char name[200];
static unsigned long checks, failures, passed, failed;
static uint64_t random_state;

static void end_test(void) {
    if (!name[0])
        return;
    if (!checks)
        printf("FAIL %s: it checks nothing\n", name);
    if (checks && !failures)
        passed++;
    else
        failed++;
    checks = failures = 0;
}

void test(const char *format, ...) {
    end_test();
    va_list args;
    va_start(args, format);
    vsnprintf(name, sizeof name, format, args);
    va_end(args);

    const char *seed = getenv("SEED");
    random_state = seed ? strtoull(seed, NULL, 0) : 1;
    for (const char *c = name; *c; c++)
        random_state = random_state * 131 + (unsigned char)*c;
}

int tests_done(void) {
    end_test();
    printf("%lu passed, %lu failed\n", passed, failed);
    return failed || !passed;
}

bool check_that(bool holds, const char *file, int line, const char *format, ...) {
    checks++;
    if (holds || ++failures > MESSAGES_PER_TEST)
        return holds;
    printf("FAIL %s\n     %s:%d: ", name, file, line);
    va_list args;
    va_start(args, format);
    vprintf(format, args);
    va_end(args);
    putchar('\n');
    fflush(stdout);
    return false;
}

bool check_int(long long got, long long want, const char *file, int line, const char *what) {
    return check_that(got == want, file, line, "%s is %lld (0x%llX), not %lld (0x%llX)", what, got,
                      (unsigned long long)got, want, (unsigned long long)want);
}

bool check_str(const char *got, const char *want, const char *file, int line, const char *what) {
    return check_that(!strcmp(got, want), file, line, "%s is \"%s\", not \"%s\"", what, got, want);
}

uint32_t random_bits(void) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(random_state >> 32);
}

uint32_t random_below(uint32_t limit) {
    return (uint32_t)(((uint64_t)random_bits() * limit) >> 32);
}
