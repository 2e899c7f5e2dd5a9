/* Random panels. describe_panels.c writes each one twice: as a VK16_PANEL, and as this plain data.
 */
#ifndef TEST_DESCRIBED_PANELS_H
#define TEST_DESCRIBED_PANELS_H

#include <VK16xx.h>

typedef enum {
    PART_DIGITS,
    PART_SEGMENTS,
    PART_DP,
    PART_DOTS,
    PART_COLON,
    PART_ICONS,
    PART_KEYS
} part_kind_t;

/* An LED, or a key with its K pin as grid and its KS pin as seg. A pin has just one of the two, and
 * VK16_NO_LED neither. */
typedef struct {
    uint8_t grid, seg;
} item_t;

typedef struct {
    part_kind_t kind;
    int digits_before; /* of a colon */
    int count;
    item_t items[32];
} part_t;

typedef struct {
    const char *model; /* the chip that it was made for */
    const vk16_panel_t *panel;
    bool fourteen, damaged;
    bool by_led; /* its digits, segments and dots are written as VK16_DIGIT_LEDS */
    int part_count;
    part_t parts[12];
} description_t;

/* It ends with a null model. */
extern const description_t descriptions[];

#endif
