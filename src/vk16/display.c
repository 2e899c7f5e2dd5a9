/* Starting a display, keeping the chip in step with the shadow, and reading keys. */
#include "bus.h"
#include "effects.h"
#include "panel.h"
#include "protocol.h"

static NOINLINE uint32_t read_held(vk16_t *d) {
    return FLASH_WORD(d->wiring->read)(d);
}

static vk16_status_t send_everything(vk16_t *d) {
    d->first = 0;
    d->end = FLASH_BYTE(&d->chip->ram_bytes);
    return vk16_send_(d, SEND_SETUP | SEND_RAM | SEND_CONTROL);
}

vk16_status_t vk16_start_(vk16_t *d) {
    if (!(uint8_t)(d->pins[CLK_LINE] >> 8)) /* it was not described */
        return VK16_BAD_ARGUMENT;
    memset(d->ram, 0, sizeof d->ram);
    d->control = (d->control & SEVEN_SEGMENTS) | BEGUN | DISPLAY_ON | BRIGHTNESS;
    d->status = STARTING;
    read_held(d);
    if (d->status != VK16_OK) {
        vk16_wait_for_power_up_();
        d->status = STARTING;
        read_held(d);
    }
    vk16_status_t sent = send_everything(d);
    /* A chip without keys cannot answer, so only its lines can be judged. */
    return d->status == VK16_BAD_ARGUMENT ? sent : (vk16_status_t)d->status;
}

vk16_status_t vk16_send_(vk16_t *d, uint8_t parts) {
    const vk16_t *fields = d;
    KEEP_IN(ONLY_Z, fields);
    const vk16_chip_t *chip = fields->chip;
    const vk16_blink_t *blink = fields->blink;
    KEEP_IN(ANY_REGISTER, chip);
    return (CAN_BLINK && blink ? blink->send : FLASH_WORD(chip->send))(d, parts, d->ram);
}

vk16_status_t vk16_flush(vk16_t *d) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    return d->end ? vk16_send_(d, SEND_RAM) : VK16_OK;
}

vk16_status_t vk16_refresh(vk16_t *d) {
    return has_begun(d) ? send_everything(d) : VK16_BAD_ARGUMENT;
}

/* Blind, because no chip can tell that it was scrambled. 256 ms leaves room in half a second for a
 * chip that misses one refresh while it powers up. */
vk16_status_t vk16_update(vk16_t *d, uint32_t now_ms) {
    uint8_t period = (uint8_t)(now_ms >> 8);
    if (!has_begun(d) || period == d->period)
        return vk16_flush(d);
    d->period = period;
    vk16_status_t status = send_everything(d);
    if (status == VK16_BUS_STUCK)
        mark_all_sent(d); /* or the next call would flush it into the short */
    return status;
}

vk16_status_t vk16_read_keys(vk16_t *d, uint32_t *keys) {
    if (!keys)
        return VK16_BAD_ARGUMENT;
    uint32_t held;
    uint8_t status = VK16_BAD_ARGUMENT;
    if (has_begun(d)) {
        held = read_held(d);
        status = d->status;
    }
    if (status != VK16_OK)
        held = 0;
    *keys = held;
    return (vk16_status_t)status;
}

vk16_status_t vk16_set_brightness(vk16_t *d, uint8_t level) {
    if (!has_begun(d) || level > BRIGHTNESS)
        return VK16_BAD_ARGUMENT;
    d->control = (d->control & (uint8_t)~BRIGHTNESS) | level;
    return vk16_send_(d, SEND_CONTROL);
}

uint8_t vk16_get_brightness(const vk16_t *d) {
    return d ? d->control & BRIGHTNESS : 0;
}

vk16_status_t vk16_set_on(vk16_t *d, bool on) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    d->control = (d->control & (uint8_t)~DISPLAY_ON) | (on ? DISPLAY_ON : 0);
    return vk16_refresh(d);
}

vk16_status_t vk16_limit_clock(vk16_t *d, uint16_t khz) {
    uint8_t ticks = khz ? vk16_ticks_for_khz_(khz) : 0;
    if (!has_begun(d) || (khz && !ticks))
        return VK16_BAD_ARGUMENT;
    d->slow = ticks;
    uint8_t status = d->status;
    d->status = STARTING; /* which measures the line afresh */
    vk16_lines_ready_(d);
    d->status = status;
    return vk16_refresh(d);
}
