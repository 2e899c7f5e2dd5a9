/* Drawing one digit, however it is wired: what text and numbers stand on. */
#ifndef VK16_DIGITS_H
#define VK16_DIGITS_H

#include "core.h"
#include "panel.h"

/* How to draw. */
enum {
    WITH_DOT = 0x01,
    WITH_COLON = 0x02, /* the panel's colon after this digit, or else its dot */
    KEEP_COLON = 0x04,
    CHARACTER = 0x08,  /* for panels: not segments, but a character to look up */
    JUST_COLON = 0x10, /* for panels: the colon after this digit and nothing else */
    JUST_DOT = 0x20    /* for panels: likewise */
};

/* Draws a Latin-1 character, with one of the two marks or none. If the digit lacks the mark this
 * draws nothing and returns false. */
bool vk16_draw_(vk16_t *d, uint8_t digit, uint8_t character, uint8_t mark);

/* Draws the character on every digit from that one on. */
void vk16_fill_(vk16_t *d, uint8_t from, uint8_t character);

static inline bool draw_on_panel(vk16_t *d, uint8_t digit, uint16_t glyph, uint8_t how) {
    return FLASH_WORD(d->panel->draw)(d, digit, glyph, how);
}

#endif
