/* Digits that are wired straight, and the way to a panel for those that are not. */
#include "digits.h"

#include "font.h"
#include "print.h"

INLINE bool draw_straight(vk16_t *d, uint8_t digit, uint8_t segments) {
    uint8_t setup = d->setup;
    if (segments & VK16_SEG_DP && setup & NO_DOTS)
        return false;
    uint8_t address = 2 * digit;
    uint8_t mask = 0xFF;
    if (setup & SPLIT_DIGITS) {
        vk16_store_(d, address + 1, 0x38, segments >> 2);
        mask = 0x1F;
    }
    vk16_store_(d, address, mask, segments);
    return true;
}

bool vk16_draw_(vk16_t *d, uint8_t digit, uint8_t character, uint8_t mark) {
    if (HOOKED(d->panel))
        return draw_on_panel(d, digit, character, mark | CHARACTER);
    uint8_t segments = font_7(character);
    if (mark)
        segments |= VK16_SEG_DP;
    return draw_straight(d, digit, segments);
}

void vk16_fill_(vk16_t *d, uint8_t from, uint8_t character) {
    for (; from < d->digits; from++)
        vk16_draw_(d, from, character, 0);
}

vk16_status_t vk16_set_segments(vk16_t *d, uint8_t digit, uint16_t segments) {
    if (!has_begun(d) || digit >= d->digits)
        return VK16_BAD_ARGUMENT;
    bool drawn;
    if (HOOKED(d->panel))
        drawn = draw_on_panel(d, digit, segments & (uint16_t)~VK16_SEG_DP,
                              segments & VK16_SEG_DP ? KEEP_COLON | WITH_DOT : KEEP_COLON);
    else
        drawn = segments <= UINT8_MAX && draw_straight(d, digit, (uint8_t)segments);
    return drawn ? VK16_OK : VK16_BAD_ARGUMENT;
}

vk16_status_t vk16_set_colon(vk16_t *d, bool on) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    bool drawn = false;
    if (HOOKED(d->panel))
        for (uint8_t digit = 0; digit < d->digits; digit++)
            drawn |= draw_on_panel(d, digit, 0, on ? JUST_COLON | WITH_COLON : JUST_COLON);
    if (drawn)
        return VK16_OK;

    if (d->digits < 3 || d->setup & NO_DOTS)
        return VK16_BAD_ARGUMENT;
    uint8_t digit = d->digits - 3;
    if (!HOOKED(d->panel))
        return vk16_set_led(d, digit + 1, d->setup & SPLIT_DIGITS ? 14 : 8, on);
    return draw_on_panel(d, digit, 0, on ? JUST_DOT | WITH_DOT : JUST_DOT) ? VK16_OK
                                                                           : VK16_BAD_ARGUMENT;
}
