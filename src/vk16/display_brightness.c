/* Brightness, in 8 levels and in 16. */
#include "i2c.h"

#include "internal/protocol.h"

vk16_status_t vk16_set_brightness_16(vk16_t *d, uint8_t level) {
    if (!has_begun(d) || level / 2 > BRIGHTEST)
        return VK16_BAD_ARGUMENT;
    vk16_note_brightness_(d, level);
    return vk16_send_(d, SEND_CONTROL | FOR_BRIGHTNESS);
}

vk16_status_t vk16_set_brightness(vk16_t *d, uint8_t level) {
    if (!has_begun(d) || level > BRIGHTEST)
        return VK16_BAD_ARGUMENT;
    d->brightness = level;
    d->half_step_dimmer = false;
    return vk16_send_(d, SEND_CONTROL | FOR_BRIGHTNESS);
}

/* A joined display has no brightness of its own. */
INLINE const vk16_t *owner_of_brightness(const vk16_t *d) {
    return HAS_ROOM && is_joined(d) ? d->joined.parts[0] : d;
}

uint8_t vk16_get_brightness_16(const vk16_t *d) {
    return d && d->chip ? brightness_16(owner_of_brightness(d)) : 0;
}

uint8_t vk16_get_brightness(const vk16_t *d) {
    return d && d->chip ? owner_of_brightness(d)->brightness : 0;
}
