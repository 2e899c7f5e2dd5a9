/* What the ways of printing a number share. */
#ifndef VK16_NUMBER_H
#define VK16_NUMBER_H

#include "../print.h"
#include "digits.h"

/* How to print. */
enum {
    PLACES = 0x0F, /* decimals, or the width to pad to */
    NEGATIVE = 0x10,
    PADDED = 0x20
};

/* Anything above MAX_DIGITS does not fit, so PLACES need hold no more. */
static inline uint8_t places(uint8_t count) {
    return count > PLACES ? PLACES : count;
}

/* Draws a number right-aligned, or returns false. */
bool vk16_draw_number_(vk16_t *d, uint32_t magnitude, uint8_t how);

static inline vk16_status_t show_dashes(vk16_t *d) {
    vk16_fill_(d, 0, '-', '-');
    return VK16_OVERFLOW;
}

#endif
