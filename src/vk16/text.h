/* Laying text out on the digits, a byte at a time. */
#ifndef VK16_TEXT_H
#define VK16_TEXT_H

#include "digits.h"
#include "print.h"

/* vk16_cursor_t_.flags */
enum {
    BYTES_TO_COME = 0x03,         /* of a UTF-8 sequence */
    LOST = 0x04,                  /* something could not be shown */
    FULL = 0x08,                  /* a character came after the last digit */
    IN_FRACTION = 0x10,           /* streams only: the digits that come now follow a dot */
    NUMBER_CUT = 0x20,            /* streams only */
    AFTER_RETURN = 0x40,          /* streams only */
    LINE_ENDED = VK16_LINE_ENDED_ /* streams only */
};

/* Takes the next byte of a text. A 0 completes a character that was left unfinished. */
void vk16_text_put_(vk16_t *d, vk16_cursor_t_ *cursor, uint8_t byte);

/* Draws the last character and blanks the rest. More text may follow. */
vk16_status_t vk16_text_draw_(vk16_t *d, const vk16_cursor_t_ *cursor);

INLINE uint8_t text_byte(const char *text, bool in_flash) {
    return in_flash ? FLASH_BYTE(text) : (uint8_t)*text;
}

/* A decimal point or a decimal comma. */
INLINE bool is_dot(uint8_t byte) {
    return (byte | ('.' ^ ',')) == '.';
}

static inline bool is_continuation(uint8_t byte) {
    return (byte & 0xC0) == 0x80;
}

#endif
