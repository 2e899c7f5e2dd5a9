/* Laying text out on the digits, a byte at a time. */
#ifndef VK16_TEXT_H
#define VK16_TEXT_H

#include "../print.h"
#include "digits.h"
#include "font.h"

/* vk16_cursor_t_.flags */
enum {
    AFTER_RETURN = 0x01,  /* streams only */
    LOST = VK16_OVERFLOW, /* something could not be shown */
    FULL = 0x08,          /* a character came after the last digit */
    IN_FRACTION = 0x10,   /* streams only: the digits that come now follow a dot */
    NUMBER_CUT = 0x20,    /* streams only */
    LINE_ENDED = VK16_LINE_ENDED_
};

/* Takes the next byte of a text. A 0 completes a character that was left unfinished. */
void vk16_text_put_(vk16_cursor_t_ *cursor, uint8_t byte);

/* Draws the last character and blanks the rest. More text may follow. */
vk16_status_t vk16_text_draw_(const vk16_cursor_t_ *cursor);

INLINE uint8_t text_byte(const char *text, bool in_flash) {
    return in_flash ? FLASH_BYTE(text) : (uint8_t)*text;
}

/* A decimal point or a decimal comma. */
INLINE bool is_dot(uint8_t byte) {
    return (byte | ('.' ^ ',')) == '.';
}

INLINE uint8_t mark_for(uint8_t byte) {
    return byte == ':' ? WITH_COLON : is_dot(byte) ? WITH_DOT : 0;
}

INLINE bool is_continuation(uint8_t byte) {
    return (int8_t)byte < (int8_t)0xC0;
}

enum {
    DEGREE_LEAD = 0xC2 /* in UTF-8; from a higher lead a look-alike dot might come */
};

typedef struct {
    uint8_t character, mark;
    uint8_t index, dot; /* the same as a place in a font, and a segment */
} cell_t;

/* Most text is ASCII and degree signs, and for as long as it is, looking ahead for the dot is
 * several times as fast as vk16_text_put_. This takes such a character and its mark, or a blank at
 * the text's end, and is false for anything else. */
INLINE bool take_cell(const char **text, bool in_flash, cell_t *cell) {
    const char *next = *text;
    uint8_t byte = text_byte(next++, in_flash);
    *cell = (cell_t){byte, 0, byte - ' ', 0};
    if ((int8_t)byte < ' ') {
        *cell = (cell_t){' ', 0, 0, 0};
        if (!byte)
            return true;
        if (byte != DEGREE_LEAD || text_byte(next++, in_flash) != DEGREE)
            return false;
        *cell = (cell_t){DEGREE, 0, font_index(DEGREE), 0};
    } else if (byte == ':' || is_dot(byte)) {
        return false;
    }
    byte = text_byte(next, in_flash);
    if (byte > DEGREE_LEAD)
        return false;
    if (byte == ':' || is_dot(byte)) {
        cell->mark = byte == ':' ? WITH_COLON : WITH_DOT;
        cell->dot = VK16_SEG_DP;
        next++;
    }
    *text = next;
    return true;
}

#endif
