/* What only the VK1650 and its twins can do: sleep, and the 7-segment mode. */
#include "internal/protocol.h"

static bool is_a_1650(const vk16_t *d) {
    return has_begun(d) && is_1650(family_of(d));
}

vk16_status_t vk16_sleep(vk16_t *d) {
    if (!is_a_1650(d))
        return VK16_BAD_ARGUMENT;
    vk16_flush(d); /* the chip shows its RAM again as soon as a key wakes it */
    if (is_on_i2c(family_of(d)))
        return vk16_1650_i2c_sleep_(d);
    vk16_2wire_sleep_(d);
    return VK16_OK;
}

vk16_status_t vk16_wake(vk16_t *d) {
    if (!is_a_1650(d))
        return VK16_BAD_ARGUMENT;
    d->asleep = false;
    return vk16_refresh(d);
}

vk16_status_t vk16_set_7_segment_mode(vk16_t *d, bool on) {
    if (!is_a_1650(d))
        return VK16_BAD_ARGUMENT;
    if (on != d->seven_segments) {
        d->seven_segments = d->no_dots = on;
        vk16_clear(d); /* or a number would stay and lose its decimal point */
    }
    return vk16_refresh(d);
}
