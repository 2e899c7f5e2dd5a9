/*
 * Laying text out from left to right in the field. A character is drawn only when the next has
 * come. That way it is drawn once, with its dot, and text that did not change leaves nothing to
 * send.
 */
#ifndef VK16_LAYOUT_TEXT_H
#define VK16_LAYOUT_TEXT_H

#include "layout.h"
#include "layout_state.h"

INLINE uint8_t text_byte(const char *text, bool in_flash) {
    return in_flash ? FLASH_BYTE(text) : (uint8_t)*text;
}

INLINE bool is_dot(uint8_t character) {
    return character == '.' || character == ',';
}

INLINE uint8_t mark_for(uint8_t character) {
    return is_dot(character) ? DOT : character == ':' ? COLON : 0;
}

/* Such a byte is a character as it stands, and needs no decoding. */
INLINE bool is_plain_ascii(uint8_t byte) {
    return (int8_t)byte >= ' ';
}

INLINE bool is_continuation(uint8_t byte) {
    return (int8_t)byte < (int8_t)0xC0;
}

/* The characters that a byte of UTF-8 or Latin-1 completes, with 0 for none. */
typedef struct {
    uint8_t first, last;
    uint8_t page;   /* to be passed in with the next byte; 0 unless a sequence is unfinished */
    uint8_t unused; /* avr-gcc returns four bytes in registers, but not three */
} decoded_t;

/* A byte of 0 ends an unfinished sequence. */
decoded_t vk16_decode_(uint8_t page, uint8_t byte);

/* One sign of a text, such as ℃, as the Latin-1 characters that show it, with 0 for none. */
typedef struct {
    uint8_t first, last;
    const char *after;
} sign_t;

sign_t vk16_read_sign_(const char *text, bool in_flash);

/* Takes the next character of a text, or 0 for none. A mark joins the character that waits, or else
 * a blank. */
void vk16_lay_out_(vk16_t *d, vk16_text_t_ *text, uint8_t character);

/* Lays out the sign at an address, and gives the address of the next. */
const char *vk16_lay_out_sign_(vk16_t *d, vk16_text_t_ *text, const char *sign, bool in_flash);

/* Draws the character that waits, and blanks the rest of the field. More text may follow. */
void vk16_draw_end_(vk16_t *d, const vk16_text_t_ *text);

/* The digit at which a text must start to end at the field's right. NO_DIGIT if anything but blanks
 * at its end would be lost. */
uint8_t vk16_right_aligned_at_(const vk16_t *d, const char *text, bool in_flash);

/* Draws text from a digit to the field's end. False if anything but blanks was lost. */
bool vk16_draw_text_(vk16_t *d, uint8_t first, const char *text, bool in_flash);

/* The same for a unit, whose first letter must not look like one more figure of the number. */
void vk16_draw_unit_(vk16_t *d, uint8_t first, const char *unit, bool in_flash);

#endif
