/* Laying out segment patterns. */
#include "internal/layout.h"

static uint16_t pattern_at(const void *patterns, uint8_t index, pattern_source_t source) {
    if (source == WORDS_IN_RAM)
        return ((const uint16_t *)patterns)[index];
    const uint8_t *byte = (const uint8_t *)patterns + index;
    return source == BYTES_IN_FLASH ? FLASH_BYTE(byte) : *byte;
}

bool vk16_draw_patterns_(vk16_t *d, const void *patterns, uint8_t count, pattern_source_t source) {
    uint8_t width = d->field_end - d->field_first;
    uint16_t lost = 0;
    for (uint8_t index = 0; index < count || index < width; index++) {
        uint16_t pattern = index < count ? pattern_at(patterns, index, source) : 0, shown = 0;
        if (index < width) {
            uint8_t digit = d->field_first + index;
            shown = pattern & (segments_of(d) | (vk16_marks_(d, digit) & DOT));
            put(d, digit, cell_of_pattern(shown, 0));
        }
        lost |= pattern ^ shown;
    }
    return !lost;
}
