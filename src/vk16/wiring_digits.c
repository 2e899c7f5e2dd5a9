/* Setting one digit's segments, a dot or the colons, with the rest left as it is. */
#include "internal/wiring.h"
#include "print.h"

vk16_status_t vk16_set_segments(vk16_t *d, uint8_t digit, uint16_t segments) {
    if (!has_begun(d) || digit >= d->digits)
        return VK16_BAD_ARGUMENT;
    if (segments & (uint16_t) ~(segments_of(d) | DOT))
        return VK16_BAD_ARGUMENT;
    if (segments & DOT && (HAS_ROOM ? !(vk16_marks_(d, digit) & DOT) : d->no_dots))
        return VK16_BAD_ARGUMENT;
    put(d, digit, cell_of_pattern(segments, KEEP_COLON));
    return VK16_OK;
}

vk16_status_t vk16_set_dot(vk16_t *d, uint8_t digit, bool on) {
    if (!has_begun(d) || digit >= d->digits || !(vk16_marks_(d, digit) & DOT))
        return VK16_BAD_ARGUMENT;
    put(d, digit, cell_of_pattern(on ? DOT : 0, KEEP_SEGMENTS | KEEP_COLON));
    return VK16_OK;
}

vk16_status_t vk16_set_colon(vk16_t *d, bool on) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    bool found = false;
    const span_t field = open_field(d);
    for (uint8_t digit = 0; digit < d->digits; digit++) {
        if (vk16_marks_(d, digit) & COLON) {
            put(d, digit, (cell_t){.flags = (on ? COLON : 0) | KEEP_SEGMENTS | KEEP_DOT});
            found = true;
        }
    }
    use_field(d, field);
    if (found)
        return VK16_OK;
    return d->digits >= 3 ? vk16_set_dot(d, d->digits - 3, on) : VK16_BAD_ARGUMENT;
}
