/* Numbers with units, as people write them: 1.5 s, 0,4 s, 4.7k and 4k7. */
#ifndef SIM_QUANTITY_H
#define SIM_QUANTITY_H

#include <stdbool.h>

/* A list of units ends with {0}. Letter case does not matter. */
typedef struct {
    const char *suffix; /* "" is what a bare number means */
    double scale;
    bool marks_point; /* it may stand for the decimal point, as the k of 4k7 does */
} unit_t;

extern const unit_t unit_plain[], unit_milliseconds[], unit_hertz[], unit_ohms[], unit_picofarads[],
    unit_millivolts[];

/* The unit with that suffix, or NULL. */
const unit_t *unit_find(const unit_t *units, const char *suffix);

/* Reads a whole word as a number that is not negative, and multiplies it by its unit's scale. */
bool quantity_read(const char *word, const unit_t *units, double *value);

/* What to add to the message that refuses a word. It is "" unless the word is like 1,500, where
 * the comma may be a decimal point or may group thousands. */
const char *quantity_hint(const char *word);

#endif
