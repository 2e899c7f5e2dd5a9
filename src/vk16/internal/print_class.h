/* The ways of printing that only the Arduino classes offer. */
#ifndef VK16_PRINT_CLASS_H
#define VK16_PRINT_CLASS_H

#include "layout_state.h"

/* The bits of a line's state. */
enum {
    VK16_LINE_OPEN_ = 1,    /* or else the next byte starts a fresh display */
    VK16_AFTER_RETURN_ = 2, /* a \r has ended it, so a \n would still belong to it */
    VK16_AT_CURSOR_ = 4,    /* it began there, and the digits beyond the text stay */
    VK16_HAS_DOT_ = 8,      /* the figures that come now follow a dot, with nothing else between */
    VK16_IN_FRACTION_ = 16, /* and they are the decimals of one number, which may be cut off */
    VK16_NUMBER_CUT_ = 32,  /* any other figure was lost, so the line shows dashes */
    VK16_HAS_LINE_ = 64     /* open or ended, and nothing else has been shown since */
};

/* A line of text that arrives a byte at a time, as Print sends it. All zeros is no line. */
typedef struct {
    vk16_text_t_ text;
    uint8_t page;   /* stands for the bytes so far of an unfinished UTF-8 sequence; or 0 */
    uint8_t origin; /* the digit at which it began, if that was at the cursor */
    uint8_t state;
} vk16_stream_t_;

/* The first takes a byte, and the second brings the shadow up to date with the line. */
void vk16_stream_put_(vk16_t *d, vk16_stream_t_ *stream, uint8_t byte);
void vk16_stream_show_(vk16_t *d, const vk16_stream_t_ *stream);

/* What the text alone does not tell. A float's decimals end with its print(). An integer in another
 * base has letters for figures, none of which may be cut off. */
void vk16_stream_end_float_(const vk16_t *d, vk16_stream_t_ *stream);
void vk16_stream_end_integer_(vk16_stream_t_ *stream);

/* For a line at the cursor: starting it, showing it, and what becomes of it when something else is
 * drawn in the display's present field. */
vk16_status_t vk16_cursor_set_(const vk16_t *d, vk16_stream_t_ *stream, uint8_t digit);
void vk16_cursor_show_(vk16_t *d, const vk16_stream_t_ *stream);
void vk16_cursor_give_way_(const vk16_t *d, vk16_stream_t_ *stream);

/* A float, a double or a 64-bit integer: mantissa * 2^exponent. */
typedef struct {
    uint32_t low, high; /* the mantissa's halves, as an AVR needs long routines for 64 bits */
    int16_t exponent;
    bool negative;
} vk16_wide_t_;

/* From the bits of an IEEE 754 number. Subnormal ones come out wrong, but round to 0 either way.
 * Infinity and NaN come out too large to show. */
static inline vk16_wide_t_ vk16_binary32_(uint32_t bits) {
    const uint32_t one = (uint32_t)1 << 23;
    const vk16_wide_t_ wide = {one | (bits & (one - 1)), 0,
                               (int16_t)((uint8_t)(bits >> 23) - 127 - 23), bits >> 31 != 0};
    return wide;
}

static inline vk16_wide_t_ vk16_binary64_(uint64_t bits) {
    const uint32_t one = (uint32_t)1 << (52 - 32);
    const vk16_wide_t_ wide = {(uint32_t)bits, one | ((uint32_t)(bits >> 32) & (one - 1)),
                               (int16_t)((int16_t)(bits >> 52 & 0x7FF) - 1023 - 52),
                               bits >> 63 != 0};
    return wide;
}

/* Prints it with as many decimals as fit, from the most down to the fewest, and then its unit if
 * that is not a null pointer. */
vk16_status_t vk16_print_wide_(vk16_t *d, const vk16_wide_t_ *number, uint8_t most, uint8_t fewest,
                               const char *unit, bool in_flash);

/* vk16_print_time, with at least so many figures for the hours, and with the colon on or off. */
vk16_status_t vk16_print_clock_(vk16_t *d, uint8_t hours, uint8_t minutes, uint8_t hour_figures,
                                bool with_colon);

#endif
