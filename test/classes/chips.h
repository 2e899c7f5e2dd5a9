/* Simulated chips side by side, each on its own pins and with straight wiring, for tests in C++. */
#ifndef TEST_CLASSES_CHIPS_H
#define TEST_CLASSES_CHIPS_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#include "check.h"

enum {
    CHIPS = 3,
    MOST_DIGITS = 8
};

typedef struct {
    const char *name;
    int digits, dio, clk, stb; /* a chip with no STB has 255 */
} chip_spec_t;
extern const chip_spec_t chip_specs[CHIPS];

/* What a person sees. Where nothing is lit, it is all zeros. */
typedef struct {
    uint8_t lit, brightness, segments[MOST_DIGITS];
} sight_t;

void chips_start(void);
sight_t chips_sight(int chip);
const char *chips_text(int chip);
bool chips_show(int chip, const char *text);
void chips_wait(unsigned ms);

/* These two return once the chip has scanned its keys again. */
void chips_move_key(int chip, int key, bool down);
void chips_dip_power(int chip);

/* Whether its keys were read since the last such question, and one was down. */
bool chips_told_of_key(int chip);

/* The first rule of a datasheet that was broken, or "". */
const char *chips_broken_rule(void);

#ifdef __cplusplus
}
#endif

#endif
