/* Drawing one digit, however it is wired: what text and numbers stand on. */
#ifndef VK16_DIGITS_H
#define VK16_DIGITS_H

#include "../panel.h"
#include "core.h"

/* How to draw. */
enum {
    WITH_DOT = 0x01,
    WITH_COLON = 0x02, /* the panel's colon after this digit, or else its dot */
    SEGMENTS = 0x04,   /* these segments, not a character; all of them or none */
    JUST_COLON = 0x08, /* for panels: the colon after this digit and nothing else */
    JUST_DOT = 0x10    /* for panels: likewise */
};

/* Draws a Latin-1 character, with one of the two marks or none. If the digit lacks the mark this
 * draws the character alone and returns false. */
bool vk16_draw_(vk16_t *d, uint8_t digit, uint8_t character, uint8_t mark);

/* Draws one character on that digit, and the other on all after it. */
void vk16_fill_(vk16_t *d, uint8_t digit, uint8_t character, uint8_t rest);

/* The draw function of the display's panel, or else of its chip. Unless how says SEGMENTS, a glyph
 * is a character over its 7-segment shape: a panel has its own fonts, and a chip needs none. */
bool vk16_draw_glyph_(vk16_t *d, uint8_t digit, uint16_t glyph, uint8_t how);

/* For the chip records: a digit that is one RAM byte, and one that may be split or lack its dot. */
vk16_draw_t_ vk16_draw_byte_, vk16_draw_any_;

#endif
