/* The field that printing acts on. */
#include "internal/layout.h"
#include "print.h"

vk16_status_t vk16_set_field(vk16_t *d, uint8_t first, uint8_t count) {
    if (!has_begun(d) || (first && !count) || first + count > d->digits)
        return VK16_BAD_ARGUMENT;
    d->field_first = first;
    d->field_end = count ? first + count : d->digits;
    return VK16_OK;
}
