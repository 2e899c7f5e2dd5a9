/* Printing a whole text. */
#include "font.h"
#include "text.h"

enum {
    DEGREE_LEAD = 0xC2 /* in UTF-8 */
};

INLINE bool is_mark(uint8_t byte) {
    return is_dot(byte) || byte == ':';
}

/*
 * Most text is ASCII and degree signs, on a byte for each digit. This draws as much of it as is,
 * four times as fast as vk16_text_put_ would, and returns the digits done. It stops short of a
 * character that a look-alike dot might follow.
 */
INLINE uint8_t draw_plain_start(vk16_t *d, const char **rest, bool in_flash) {
    const char *text = *rest;
    uint8_t address = 0;
    uint8_t end = 2 * d->digits;
    uint8_t byte = text_byte(text, in_flash);
    for (uint8_t *ram = d->ram; address < end; address += 2, ram += 2) {
        uint8_t segments = 0;
        if (byte) {
            const char *next = text + 1;
            if (byte == DEGREE_LEAD && text_byte(next++, in_flash) == DEGREE)
                byte = DEGREE;
            else if ((int8_t)byte < ' ' || is_mark(byte))
                break;
            segments = font_7(byte);
            byte = text_byte(next, in_flash);
            if (byte > DEGREE_LEAD)
                break;
            if (is_mark(byte)) {
                segments |= VK16_SEG_DP;
                byte = text_byte(++next, in_flash);
            }
            text = next;
        }
        if (*ram != segments) {
            *ram = segments;
            mark_changed(d, address);
        }
    }
    *rest = text;
    return address / 2;
}

static NOINLINE vk16_status_t print_rest(vk16_t *d, const char *text, bool in_flash, uint8_t used) {
    vk16_cursor_t_ cursor = {.used = used};
    uint8_t byte;
    do {
        byte = text_byte(text++, in_flash);
        vk16_text_put_(d, &cursor, byte);
    } while (byte);
    return vk16_text_draw_(d, &cursor);
}

static vk16_status_t print(vk16_t *d, const char *text, bool in_flash) {
    if (!has_begun(d) || !text)
        return VK16_BAD_ARGUMENT;
    uint8_t used = 0;
    if (!HOOKED(d->panel) && !(d->setup & (SPLIT_DIGITS | NO_DOTS))) {
        used = draw_plain_start(d, &text, in_flash);
        if (!text_byte(text, in_flash))
            return VK16_OK;
    }
    return print_rest(d, text, in_flash, used);
}

vk16_status_t vk16_print(vk16_t *d, const char *text) {
    return print(d, text, false);
}

vk16_status_t vk16_print_P(vk16_t *d, const char *text_in_flash) {
    return print(d, text_in_flash, true);
}
