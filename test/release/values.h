/* Seeded texts and numbers to show. */
#ifndef TEST_VALUES_H
#define TEST_VALUES_H

#include <stdbool.h>
#include <stdint.h>

/* So many characters of ASCII, UTF-8, Latin-1 and broken UTF-8, with marks among them. The next
 * call overwrites it. */
const char *random_text(int length);

/* Mostly a number that just fits on so many digits, or just does not. */
uint32_t random_number(int digits);

/* None starts with a figure's shape: see the rule unit_is_no_figure. */
const char *random_unit(void);

/* A text as a C string literal. The next call overwrites it. */
const char *quoted(const char *text);

#endif
