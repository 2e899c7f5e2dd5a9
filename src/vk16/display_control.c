/* Starting a display, keeping the chip in step with the shadow, and reading keys. */
#include "internal/bus.h"
#include "internal/protocol.h"

static NOINLINE uint32_t read_held(vk16_t *d) {
    return FLASH_POINTER(d->wiring->read)(d);
}

/* What the later sheets of the TM1650 advise. */
enum {
    SLOW_CHIP_KHZ = 100
};

/* Measures the lines and reads the keys, to learn whether a chip is there. */
static uint8_t look_for_chip(vk16_t *d) {
    d->key_status = NOT_READ_YET;
    read_held(d);
    return d->key_status;
}

/* If the chip answers only to a slow clock, the limit stays. */
static void look_slowly(vk16_t *d) {
    uint8_t before = d->phase_ticks;
    uint8_t slow = 2 * vk16_clock_limit_for_(SLOW_CHIP_KHZ);
    if (before >= slow || (ONE_TICK_IS_SLOW && before))
        return; /* it was looked for that slowly already */
    d->phase_ticks = slow;
    if (look_for_chip(d) != VK16_OK)
        d->phase_ticks = before;
}

vk16_status_t vk16_start_cleared_(vk16_t *d) {
    d->brightness = BRIGHTEST;
    d->on = true;
    d->begun = true;
    if (look_for_chip(d) != VK16_OK) {
        vk16_wait_for_power_up_();
        if (look_for_chip(d) == VK16_NO_CHIP && HAS_ROOM)
            look_slowly(d);
    }
    vk16_status_t sent = vk16_send_everything_(d);
    /* A chip without keys cannot answer, so only its lines can be judged. */
    return d->key_status == VK16_BAD_ARGUMENT ? sent : (vk16_status_t)d->key_status;
}

vk16_status_t vk16_start_(vk16_t *d) {
    if (!d->grids) /* it was not described */
        return VK16_BAD_ARGUMENT;
    memset(d->ram, 0, sizeof d->ram);
    d->asleep = d->half_step_dimmer = false;
    return vk16_start_cleared_(d);
}

vk16_status_t vk16_end(vk16_t *d) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    d->on = d->asleep = d->begun = false;
    vk16_status_t status = vk16_send_(d, SEND_CONTROL);
    if (has_own_pins(family_of(d)))
        vk16_lines_float_(d);
    return status;
}

vk16_status_t vk16_flush(vk16_t *d) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    return d->end ? vk16_send_(d, SEND_RAM) : VK16_OK;
}

vk16_status_t vk16_flush_fixed(vk16_t *d) {
    if (!has_begun(d) || !d->end || family_of(d) != FAMILY_3_WIRES)
        return vk16_flush(d);
    vk16_3wire_send_fixed_(d);
    return VK16_OK;
}

vk16_status_t vk16_refresh(vk16_t *d) {
    return has_begun(d) ? vk16_send_everything_(d) : VK16_BAD_ARGUMENT;
}

/* No chip can tell us that it was scrambled, so everything is sent again every 256 ms. That repairs
 * it within half a second, even if it misses one refresh because it is still powering up. */
vk16_status_t vk16_update(vk16_t *d, uint32_t now_ms) {
    uint8_t period = vk16_repair_period_(now_ms);
    if (!has_begun(d) || period == d->repair_period)
        return vk16_flush(d);
    d->repair_period = period;
    vk16_status_t status = vk16_send_everything_(d);
    if (status == VK16_BUS_STUCK)
        mark_all_sent(d); /* or the next call would drive the shorted line */
    return status;
}

vk16_status_t vk16_read_keys(vk16_t *d, uint32_t *keys) {
    if (!keys)
        return VK16_BAD_ARGUMENT;
    uint32_t held;
    uint8_t status = VK16_BAD_ARGUMENT;
    if (has_begun(d)) {
        held = read_held(d);
        status = d->key_status;
    }
    if (status != VK16_OK)
        held = 0;
    *keys = held;
    return (vk16_status_t)status;
}

vk16_status_t vk16_set_brightness(vk16_t *d, uint8_t level) {
    if (!has_begun(d) || level > BRIGHTEST)
        return VK16_BAD_ARGUMENT;
    d->brightness = level;
    d->half_step_dimmer = false;
    return vk16_send_(d, SEND_CONTROL);
}

uint8_t vk16_get_brightness(const vk16_t *d) {
    return d ? d->brightness : 0;
}

vk16_status_t vk16_set_on(vk16_t *d, bool on) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    d->on = on;
    return vk16_refresh(d);
}

vk16_status_t vk16_limit_clock(vk16_t *d, uint16_t khz) {
    if (!d || khz == 1 || (!HAS_ROOM && !d->begun))
        return VK16_BAD_ARGUMENT;
    if (d->begun && !has_own_pins(family_of(d))) /* an I²C bus's speed is the program's to set */
        return VK16_BAD_ARGUMENT;
    d->clock_limit = khz ? vk16_clock_limit_for_(khz) : 0;
    if (!d->begun) {
        d->first = LIMIT_MARK_FIRST;
        d->end = LIMIT_MARK_END;
        return VK16_OK;
    }
    uint8_t status = d->key_status;
    d->key_status = NOT_READ_YET; /* so that the bus works out its waits afresh */
    vk16_lines_ready_(d);
    d->key_status = status;
    return vk16_refresh(d);
}
