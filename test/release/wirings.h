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
} wiring_t;

/* From write_panels.c and invalid_panels.c. Each list ends with a null model. */
extern const wiring_t random_panels[], invalid_panels[];

#endif
