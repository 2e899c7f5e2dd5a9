/* Brightness in 16 levels. */
#include "i2c.h"

#include "internal/protocol.h"

vk16_status_t vk16_set_brightness_16(vk16_t *d, uint8_t level) {
    if (!has_begun(d) || level / 2 > BRIGHTEST)
        return VK16_BAD_ARGUMENT;
    d->brightness = level / 2;
    d->half_step_dimmer = !(level & 1);
    return vk16_send_(d, SEND_CONTROL);
}

uint8_t vk16_get_brightness_16(const vk16_t *d) {
    return d && d->chip ? brightness_16(d) : 0;
}
