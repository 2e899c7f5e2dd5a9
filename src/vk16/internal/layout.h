/*
 * Layout makes cells for the digits of a display's field. It knows no chip, panel or RAM: all that
 * it asks of the wiring is which marks a digit has. Text is in layout_text.h, and figures are here.
 */
#ifndef VK16_LAYOUT_H
#define VK16_LAYOUT_H

#include "wiring.h"
#include "wiring_font.h"

/* Puts the cell for a Latin-1 character. The flags may include DOT, if the digit has one. */
void vk16_draw_(vk16_t *d, uint8_t digit, uint8_t character, uint8_t flags);

/* Draws a character on the digits from first to just before end. */
void vk16_fill_(vk16_t *d, uint8_t first, uint8_t end, uint8_t character);

/* Fills the field with dashes, and gives VK16_OVERFLOW. */
vk16_status_t vk16_draw_dashes_(vk16_t *d);

/* What can be lit after a digit of the field for DOT or COLON, or 0 if nothing can. The dot stands
 * in for a colon that is missing or is on the field's edge. */
uint8_t vk16_light_for_(const vk16_t *d, uint8_t digit, uint8_t mark);

/* A mark, and the digit that it follows. */
typedef struct {
    uint8_t digit, mark;
} marked_t;
#define UNMARKED ((marked_t){0, 0})

/* The value of each place in a 32-bit number, from the second up, and then a 0. */
extern const uint32_t vk16_decimal_places_[], vk16_hex_places_[];

/* Draws a number at the right of a span, with blanks before it. Zeros in front make up the fewest
 * figures that it may have. If it does not fit, this draws nothing and gives false. */
bool vk16_draw_figures_(vk16_t *d, span_t span, uint32_t magnitude, bool negative, uint8_t fewest,
                        marked_t marked, const uint32_t *places);

/* A decimal number in the field's digits before end, with a dot before its last figures. Also false
 * if that digit has no dot. */
bool vk16_draw_decimal_(vk16_t *d, uint8_t end, uint32_t magnitude, bool negative,
                        uint8_t decimals);

/* Draws segment patterns from the left of the field, and blanks after them. False if it lacks a
 * digit, a segment or a dot that they light; the rest is drawn all the same. */
typedef enum __attribute__((packed)) {
    BYTES_IN_RAM,
    BYTES_IN_FLASH,
    WORDS_IN_RAM
} pattern_source_t;
bool vk16_draw_patterns_(vk16_t *d, const void *patterns, uint8_t count, pattern_source_t source);

INLINE uint32_t magnitude_of(int32_t value) {
    return value < 0 ? -(uint32_t)value : (uint32_t)value;
}

#endif
