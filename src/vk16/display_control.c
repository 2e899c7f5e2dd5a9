/* Starting a display, and keeping the chip in step with the shadow. */
#include "internal/bus.h"
#include "internal/protocol.h"

/* What the later sheets of the TM1650 advise. */
enum {
    SLOW_CHIP_KHZ = 100
};

/* On pins, this measures the lines too. Where flash is short, a key read serves for both. */
static uint8_t look_for_chip(vk16_t *d) {
    d->key_status = NOT_READ_YET;
    if (HAS_ROOM)
        FLASH_POINTER(d->chip->look)(d);
    else
        vk16_read_held_(d);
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
    d->on = true;
    d->begun = true;
    if (look_for_chip(d) != VK16_OK) {
        vk16_wait_for_power_up_();
        if (look_for_chip(d) == VK16_NO_CHIP && HAS_ROOM && has_own_pins(d))
            look_slowly(d);
    }
    /* A chip without keys cannot answer, so only its lines can be judged. */
    const vk16_status_t sent = vk16_send_(d, SEND_EVERYTHING);
    return sent == VK16_OK && d->key_status != VK16_BAD_ARGUMENT ? (vk16_status_t)d->key_status
                                                                 : sent;
}

vk16_status_t vk16_start_(vk16_t *d, bool keep_brightness) {
    if (!d->grids) /* it was not described */
        return VK16_BAD_ARGUMENT;
    memset(d->ram, 0, sizeof d->ram);
    d->asleep = false;
    if (!keep_brightness)
        vk16_note_brightness_(d, 2 * BRIGHTEST + 1);
    return vk16_start_cleared_(d);
}

DEFINE_MARK(ending);

vk16_status_t vk16_end(vk16_t *d) {
    NOTE_NEED(ending);
    return vk16_end_(d);
}

vk16_status_t vk16_end_(vk16_t *d) {
    if (!d || !(d->begun || vk16_is_all_unsent_(d)))
        return VK16_BAD_ARGUMENT;
    if (d->asleep) /* a 16K33 takes no command until it is woken */
        mark_all_unsent(d);
    d->on = d->asleep = d->begun = false;
    vk16_status_t status = vk16_send_(d, SEND_CONTROL | FOR_END);
    if (has_own_pins(d))
        vk16_lines_float_(d);
    return status;
}

vk16_status_t vk16_flush(vk16_t *d) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    return d->end ? vk16_send_(d, SEND_RAM | FOR_FLUSH) : VK16_OK;
}

vk16_status_t vk16_flush_fixed(vk16_t *d) {
    if (!has_begun(d) || !d->end || d->asleep || vk16_is_all_unsent_(d) ||
        family_of(d) != FAMILY_3_WIRES)
        return vk16_flush(d);
    d->needs_data_command = true;
    for (uint8_t address = d->first, end = d->end; address < end; address++) {
        if (address & 1 && segs_in(d->chip, d->grids) <= UINT8_MAX)
            continue; /* no LED is there, and a VK1616 has no such address */
        d->first = address;
        d->end = address + 1;
        vk16_send_(d, SEND_RAM | AT_FIXED_ADDRESS);
    }
    d->needs_data_command = true;
    return VK16_OK;
}

vk16_status_t vk16_refresh(vk16_t *d) {
    return has_begun(d) ? vk16_send_(d, SEND_EVERYTHING | FOR_REFRESH) : VK16_BAD_ARGUMENT;
}

/* No chip can tell us that it was scrambled, so everything is sent again every 256 ms. That repairs
 * it within half a second, even if it misses one refresh because it is still powering up. */
vk16_status_t vk16_update(vk16_t *d, uint32_t now_ms) {
    uint8_t period = vk16_repair_period_(now_ms);
    if (!has_begun(d) || period == d->repair_period)
        return vk16_flush(d);
    d->repair_period = period;
    return vk16_send_(d, SEND_EVERYTHING | FOR_UPDATE);
}

vk16_status_t vk16_set_on(vk16_t *d, bool on) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    d->on = on;
    return vk16_send_(d, SEND_EVERYTHING | FOR_SET_ON);
}

vk16_status_t vk16_limit_clock(vk16_t *d, uint16_t khz) {
    if (!d || khz == 1 || (!HAS_ROOM && !d->begun))
        return VK16_BAD_ARGUMENT;
    if (!has_own_pins(d)) /* an I²C bus's speed is the program's to set */
        return VK16_BAD_ARGUMENT;
    d->clock_limit = khz ? vk16_clock_limit_for_(khz) : 0;
    if (!d->begun) {
        d->limit_mark = LIMIT_MARK;
        return VK16_OK;
    }
    uint8_t status = d->key_status;
    d->key_status = NOT_READ_YET; /* so that the bus works out its waits afresh */
    vk16_lines_ready_(d);
    d->key_status = status;
    return vk16_refresh(d);
}
