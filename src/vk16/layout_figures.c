/* Laying out the figures of a number. */
#include "internal/layout.h"

const uint32_t vk16_decimal_places_[] VK16_FLASH_ = {
    10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 0};
const uint32_t vk16_hex_places_[] VK16_FLASH_ = {0x10,     0x100,     0x1000,     0x10000,
                                                 0x100000, 0x1000000, 0x10000000, 0};

enum {
    PLACES_IN_16_BITS = 4
};

/* Each figure is found by subtracting its place's value. On a CPU without a divider that is several
 * times as fast as dividing, and faster still once the rest fits 16 bits. */
bool vk16_draw_figures_(vk16_t *d, span_t span, uint32_t magnitude, bool negative, uint8_t fewest,
                        marked_t marked, const uint32_t *places) {
    uint8_t length = 1;
    for (; FLASH_LONG(*places) - 1 < magnitude; places++) /* the closing 0 wraps, and ends it */
        length++;
    if (fewest < length)
        fewest = length;
    uint8_t left = span.end - span.first;
    if (fewest > left || (negative && fewest == left))
        return false;

    for (uint8_t digit = span.first; digit != span.end; digit++) {
        uint8_t place = span.end - digit, character = '0';
        if (place > fewest) {
            character = ' ';
            if (negative && (uint8_t)(place - 1) == fewest)
                character = '-';
        } else if (place == 1) {
            character += (uint8_t)magnitude;
        } else if (place <= length) {
            uint32_t value = FLASH_LONG(*--places);
            if (place > PLACES_IN_16_BITS) {
                for (; magnitude >= value; magnitude -= value)
                    character++;
            } else {
                uint16_t rest = (uint16_t)magnitude;
                for (; rest >= (uint16_t)value; rest -= (uint16_t)value)
                    character++;
                magnitude = rest;
            }
        }
        if (character > '9')
            character += 'A' - '9' - 1;
        vk16_draw_(d, digit, character, digit == marked.digit ? marked.mark : 0);
    }
    return true;
}

bool vk16_draw_decimal_(vk16_t *d, uint8_t end, uint32_t magnitude, bool negative,
                        uint8_t decimals) {
    marked_t dot = UNMARKED;
    if (decimals) {
        dot = (marked_t){(uint8_t)(end - 1 - decimals), DOT};
        if (decimals >= end || !(vk16_marks_(d, dot.digit) & DOT))
            return false;
    }
    return vk16_draw_figures_(d, (span_t){d->field_first, end}, magnitude, negative, decimals + 1,
                              dot, vk16_decimal_places_);
}
