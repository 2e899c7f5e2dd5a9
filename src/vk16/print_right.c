/* Printing text at the right: alone, or as the unit after a number. */
#include "internal/layout_text.h"
#include "print.h"

static bool is_blank(uint8_t byte) {
    return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n';
}

static vk16_status_t print_right(vk16_t *d, const char *text, bool in_flash) {
    if (!has_begun(d) || !text)
        return VK16_BAD_ARGUMENT;
    while (is_blank(text_byte(text, in_flash)))
        text++;
    uint8_t first = vk16_right_aligned_at_(d, text, in_flash);
    if (first == NO_DIGIT)
        return vk16_draw_dashes_(d);
    vk16_fill_(d, d->field_first, first, ' ');
    vk16_draw_text_(d, first, text, in_flash);
    return VK16_OK;
}

vk16_status_t vk16_print_right(vk16_t *d, const char *text) {
    return print_right(d, text, false);
}

vk16_status_t vk16_print_right_P(vk16_t *d, const char *text_in_flash) {
    return print_right(d, text_in_flash, true);
}

static vk16_status_t print_unit(vk16_t *d, int32_t value, uint8_t decimals, const char *unit,
                                bool in_flash) {
    if (!has_begun(d) || !unit)
        return VK16_BAD_ARGUMENT;
    uint8_t end = vk16_right_aligned_at_(d, unit, in_flash);
    if (end == NO_DIGIT || !vk16_draw_decimal_(d, end, magnitude_of(value), value < 0, decimals))
        return vk16_draw_dashes_(d);
    vk16_draw_unit_(d, end, unit, in_flash);
    return VK16_OK;
}

vk16_status_t vk16_print_unit(vk16_t *d, int32_t value, uint8_t decimals, const char *unit) {
    return print_unit(d, value, decimals, unit, false);
}

vk16_status_t vk16_print_unit_P(vk16_t *d, int32_t value, uint8_t decimals,
                                const char *unit_in_flash) {
    return print_unit(d, value, decimals, unit_in_flash, true);
}
