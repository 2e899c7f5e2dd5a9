/* Printing a run of segment patterns. */
#include "internal/layout.h"
#include "print.h"

static vk16_status_t print(vk16_t *d, const void *patterns, uint8_t count,
                           pattern_source_t source) {
    if (!has_begun(d) || !patterns)
        return VK16_BAD_ARGUMENT;
    return vk16_draw_patterns_(d, patterns, count, source) ? VK16_OK : VK16_OVERFLOW;
}

vk16_status_t vk16_print_segments(vk16_t *d, const uint8_t *patterns, uint8_t count) {
    return print(d, patterns, count, BYTES_IN_RAM);
}

vk16_status_t vk16_print_segments_P(vk16_t *d, const uint8_t *patterns_in_flash, uint8_t count) {
    return print(d, patterns_in_flash, count, BYTES_IN_FLASH);
}

vk16_status_t vk16_print_segments_14(vk16_t *d, const uint16_t *patterns, uint8_t count) {
    return print(d, patterns, count, WORDS_IN_RAM);
}
