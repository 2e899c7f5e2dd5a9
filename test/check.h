/* What every C test program reports with. It ends on "N passed, N failed", which test/run adds up.
 */
#ifndef TEST_CHECK_H
#define TEST_CHECK_H

#include <stdbool.h>
#include <stdint.h>

/* Starts a test, and ends the one before. A test that checks nothing fails. */
void test(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Ends the last test and prints the count. Return its result from main. */
int tests_done(void);

/* Each gives back whether it held, so that a loop can stop at the first failure. */
#define CHECK(condition)     check_that((condition), __FILE__, __LINE__, "%s", #condition)
#define CHECKF(holds, ...)   check_that((holds), __FILE__, __LINE__, __VA_ARGS__)
#define CHECK_INT(got, want) check_int((got), (want), __FILE__, __LINE__, #got)
#define CHECK_STR(got, want) check_str((got), (want), __FILE__, __LINE__, #got)

bool check_that(bool holds, const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
bool check_int(long long got, long long want, const char *file, int line, const char *what);
bool check_str(const char *got, const char *want, const char *file, int line, const char *what);

/* Random numbers for property tests. Each test() restarts them from $SEED, or from 1. */
uint32_t random_bits(void);
uint32_t random_below(uint32_t limit);

#endif
