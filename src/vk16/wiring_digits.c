/* Digits that are wired straight, and the way to a panel for those that are not. */
#include "internal/digits.h"

#include "internal/font.h"
#include "print.h"

bool vk16_draw_byte_(vk16_t *d, uint8_t digit, uint16_t glyph, uint8_t how) {
    uint8_t segments = (uint8_t)glyph;
    if (how & (WITH_DOT | WITH_COLON))
        segments |= VK16_SEG_DP;
    store(d, 2 * digit, 0xFF, segments);
    return true;
}

bool vk16_draw_any_(vk16_t *d, uint8_t digit, uint16_t glyph, uint8_t how) {
    uint8_t segments = (uint8_t)glyph;
    uint8_t missing = how & (WITH_DOT | WITH_COLON);
    if (d->no_dots) {
        if (segments & VK16_SEG_DP)
            return false;
    } else if (missing) {
        segments |= VK16_SEG_DP;
        missing = 0;
    }
    uint8_t mask = FLASH_BYTE(&d->chip->split_digits) ? 0x1F : 0xFF;
    for (uint8_t address = 2 * digit;; address++, mask = 0x38, segments >>= 2) {
        store(d, address, mask, segments);
        if (mask != 0x1F)
            return !missing;
    }
}

bool vk16_draw_glyph_(vk16_t *d, uint8_t digit, uint16_t glyph, uint8_t how) {
    return FLASH_WORD(d->wiring->draw)(d, digit, glyph, how);
}

NOINLINE bool vk16_draw_(vk16_t *d, uint8_t digit, uint8_t character, uint8_t mark) {
    const union {
        uint8_t bytes[2]; /* as shifts this costs avr-gcc five instructions more */
        uint16_t both;
    } glyph = {{font_7(character), character}};
    return vk16_draw_glyph_(d, digit, glyph.both, mark);
}

NOINLINE void vk16_fill_(vk16_t *d, uint8_t digit, uint8_t character, uint8_t rest) {
    for (; digit < d->digits; digit++, character = rest)
        vk16_draw_(d, digit, character, 0);
}

vk16_status_t vk16_set_segments(vk16_t *d, uint8_t digit, uint16_t segments) {
    if (!has_begun(d) || digit >= d->digits || (segments > UINT8_MAX && !has_panel(d)))
        return VK16_BAD_ARGUMENT;
    return vk16_draw_glyph_(d, digit, segments, SEGMENTS) ? VK16_OK : VK16_BAD_ARGUMENT;
}

vk16_status_t vk16_set_colon(vk16_t *d, bool on) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    bool drawn = false;
    if (has_panel(d))
        for (uint8_t digit = 0; digit < d->digits; digit++)
            drawn |= vk16_draw_glyph_(d, digit, 0, on ? JUST_COLON | WITH_COLON : JUST_COLON);
    if (drawn)
        return VK16_OK;

    if (d->digits < 3 || d->no_dots)
        return VK16_BAD_ARGUMENT;
    uint8_t digit = d->digits - 3;
    if (!has_panel(d))
        return vk16_set_led(d, digit + 1, FLASH_BYTE(&d->chip->split_digits) ? 14 : 8, on);
    return vk16_draw_glyph_(d, digit, 0, on ? JUST_DOT | WITH_DOT : JUST_DOT) ? VK16_OK
                                                                              : VK16_BAD_ARGUMENT;
}
