/* The shapes that people read as each character. Firmware may use any font, so there are many. */
#ifndef SIM_GLYPHS_H
#define SIM_GLYPHS_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    GLYPHS_SEVEN,
    GLYPHS_FOURTEEN,
    GLYPHS_THIRTEEN /* fourteen, with the two halves of the middle bar on one pin */
} glyph_set_t;

/* Masks are as board_mask gives them, without the dot. Letters match in either case. */
bool glyph_matches(glyph_set_t set, uint16_t mask, uint32_t character);

/* The likeliest character, in UTF-8, or "?". */
const char *glyph_read(glyph_set_t set, uint16_t mask);

#endif
