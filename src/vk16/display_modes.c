/* What only one family of chips can do: a 1650's 7-segment mode, and a 16K33's own blinking. */
#include "i2c.h"
#include "internal/protocol.h"

vk16_status_t vk16_set_7_segment_mode(vk16_t *d, bool on) {
    if (!has_begun(d) || family_of(d) != FAMILY_1650)
        return VK16_BAD_ARGUMENT;
    if (on != d->no_dots) {
        d->no_dots = on;
        vk16_clear(d); /* or a number would stay and lose its decimal point */
    }
    return vk16_refresh(d);
}

/* The bits of the display setup command. */
enum {
    BLINK_AT_2_HZ = 2,
    BLINK_AT_1_HZ = 4,
    BLINK_AT_HALF_HZ = 6
};

vk16_status_t vk16_set_chip_blink(vk16_t *d, uint16_t phase_ms) {
    const uint8_t bits = phase_ms == 250    ? BLINK_AT_2_HZ
                         : phase_ms == 500  ? BLINK_AT_1_HZ
                         : phase_ms == 1000 ? BLINK_AT_HALF_HZ
                                            : 0;
    if (!has_begun(d) || family_of(d) != FAMILY_16K33 || (phase_ms && !bits))
        return VK16_BAD_ARGUMENT;
    d->i2c.chip_blink = bits;
    return vk16_send_(d, SEND_CONTROL);
}
