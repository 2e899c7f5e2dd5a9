/*
 * Several displays as one. The joined display has no chip, and its parts own all that is shown. In
 * place of sending, it makes the same call on each part: its own brightness, on and repair_period
 * only carry that call's argument there.
 */
#include "joined.h"

#include "i2c.h"
#include "internal/effect_blink.h"
#include "internal/protocol.h"

DEFINE_MARK(joining);

enum {
    MOST_DIGITS = 128
};

static vk16_status_t call_part(const vk16_t *d, vk16_t *part, uint8_t caller) {
    if (caller == FOR_FLUSH)
        return vk16_flush(part);
    if (caller == FOR_UPDATE)
        return vk16_update(part, (uint32_t)d->repair_period << 8);
    if (IS_NEEDED(ending) && caller == FOR_END)
        return part->begun || vk16_is_all_unsent_(part) ? vk16_end_(part) : VK16_OK;

    if (!part->begun)
        return VK16_BAD_ARGUMENT;
    if (caller == FOR_BRIGHTNESS) {
        part->brightness = d->brightness;
        part->half_step_dimmer = d->half_step_dimmer;
        return vk16_send_(part, SEND_CONTROL);
    }

    /* The rest are each a refresh, after one change. */
    if (caller == FOR_SET_ON)
        part->on = d->on;
    if (caller == FOR_WAKE)
        part->asleep = false;
    if (caller == FOR_SLEEP)
        fall_asleep(part);
    return vk16_send_(part, SEND_EVERYTHING);
}

static vk16_status_t call_parts(vk16_t *d, uint8_t asked_for, const uint8_t *ram) {
    (void)ram;
    vk16_status_t status = VK16_OK;
    for (uint8_t index = 0; index < d->joined.count; index++)
        status = vk16_first_trouble_(status,
                                     call_part(d, d->joined.parts[index], asked_for & CALLER_BITS));

    /* Only the parts know whether they sleep or have changes, so the next call must reach them. */
    d->asleep = false;
    d->end = 1;
    return send_ends_with(d, status);
}

static const joined_record_t record VK16_FLASH_ = {{.straight = {.put = vk16_joined_put_,
                                                                 .marks = vk16_joined_marks_,
                                                                 .read = vk16_read_no_keys_,
                                                                 .kind = VK16_WIRED_JOINED_},
                                                    .send = call_parts,
                                                    .family = FAMILY_JOINED},
                                                   &vk16_joined_blink_};

void vk16_describe_joined_(vk16_t *d, vk16_t *const *parts, uint8_t count) {
    NOTE_NEED(joining);
    *d = (vk16_t){.joined = {VK16_NO_PIN, parts, count}, .chip = &record.chip};
    use_wiring(d, &record.chip.straight);
}

uint8_t vk16_joined_digits_(const vk16_t *d, vk16_t *const *parts, uint8_t count) {
    uint8_t digits = 0;
    for (uint8_t index = 0; index < count; index++) {
        const vk16_t *part = parts[index];
        if (!part || part == d || !part->chip || !part->digits || is_joined(part))
            return 0;
        for (uint8_t earlier = 0; earlier < index; earlier++)
            if (parts[earlier] == part)
                return 0;
        digits += part->digits;
        if (digits > MOST_DIGITS)
            return 0;
    }
    return digits;
}

vk16_status_t vk16_start_joined_(vk16_t *d, uint8_t digits) {
    d->begun = true;
    d->digits = d->field_end = digits;
    vk16_clear(d);
    for (uint8_t index = 0; index < d->joined.count; index++)
        d->joined.parts[index]->asleep = false;
    return vk16_set_on(d, true);
}

vk16_status_t vk16_begin_joined(vk16_t *d, vk16_t *const *parts, uint8_t count) {
    const uint8_t digits = d && parts ? vk16_joined_digits_(d, parts, count) : 0;
    if (!digits)
        return VK16_BAD_ARGUMENT;
    vk16_status_t status = VK16_OK;
    for (uint8_t index = 0; index < count; index++)
        if (!parts[index]->begun)
            status = vk16_first_trouble_(status, vk16_start_(parts[index], false));
    vk16_describe_joined_(d, parts, count);
    return vk16_first_trouble_(status, vk16_start_joined_(d, digits));
}
