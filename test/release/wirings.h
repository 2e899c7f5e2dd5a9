/* The displays on which today's library is compared with the release. */
#ifndef TEST_WIRINGS_H
#define TEST_WIRINGS_H

#include <VK16xx.h>

typedef struct {
    const char *model;
    const char *name;
    const vk16_panel_t *panel;
    int digits;
    unsigned colons; /* bit n is set if a colon is declared with n digits to its left */
    bool fourteen;   /* it has 14-segment digits */
    bool joined;     /* it is made of the rig's two chips */
} wiring_t;

#define READY_MADE(chip, module, digit_count, colon_bits)                                          \
    {                                                                                              \
        .model = #chip, .name = #module, .panel = &vk16_panel_##module, .digits = (digit_count),   \
        .colons = (colon_bits)                                                                     \
    }

/* From 1.0/write_panels.c and 1.0/invalid_panels.c. Each list ends with a null model. */
extern const wiring_t random_panels[], invalid_panels[];

#endif
