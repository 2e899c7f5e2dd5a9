/* Printing integers, fixed point and hex. */
#include "internal/layout.h"
#include "print.h"

static vk16_status_t print_decimal(vk16_t *d, uint32_t magnitude, bool negative, uint8_t decimals) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    bool fits = vk16_draw_decimal_(d, d->field_end, magnitude, negative, decimals);
    return fits ? VK16_OK : vk16_draw_dashes_(d);
}

vk16_status_t vk16_print_uint(vk16_t *d, uint32_t value) {
    return print_decimal(d, value, false, 0);
}

vk16_status_t vk16_print_int(vk16_t *d, int32_t value) {
    return vk16_print_fixed(d, value, 0);
}

vk16_status_t vk16_print_fixed(vk16_t *d, int32_t value, uint8_t decimals) {
    return print_decimal(d, magnitude_of(value), value < 0, decimals);
}

static vk16_status_t print_padded(vk16_t *d, uint32_t magnitude, bool negative, uint8_t width,
                                  const uint32_t *places) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    uint8_t fewest = negative && width ? width - 1 : width;
    bool fits = vk16_draw_figures_(d, field_of(d), magnitude, negative, fewest, UNMARKED, places);
    return fits ? VK16_OK : vk16_draw_dashes_(d);
}

vk16_status_t vk16_print_padded(vk16_t *d, int32_t value, uint8_t width) {
    return print_padded(d, magnitude_of(value), value < 0, width, vk16_decimal_places_);
}

vk16_status_t vk16_print_hex(vk16_t *d, uint32_t value, uint8_t width) {
    return print_padded(d, value, false, width, vk16_hex_places_);
}
