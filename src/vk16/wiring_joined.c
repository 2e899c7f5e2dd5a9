/*
 * Several displays as one. The joined display has no chip and leaves its own shadow empty: its
 * wiring hands each cell to a part, and in place of sending it has the parts send.
 */
#include "joined.h"

#include "i2c.h"
#include "internal/protocol.h"
#include "internal/wiring.h"

enum {
    MOST_DIGITS = 128
};

vk16_t *vk16_part_with_(const vk16_t *d, uint8_t *digit) {
    for (uint8_t index = 0; index < d->joined.count; index++) {
        vk16_t *part = d->joined.parts[index];
        if (*digit < part->digits)
            return part;
        *digit -= part->digits;
    }
    return NULL;
}

/* What counts is the joined display's field, and not one that the part may have. */
static void put_on_part(vk16_t *d, uint8_t digit, cell_t cell) {
    if (is_field_edge(d, digit))
        cell.flags |= KEEP_COLON;
    vk16_t *part = vk16_part_with_(d, &digit);
    if (!part)
        return;
    const span_t field = open_field(part);
    put(part, digit, cell);
    use_field(part, field);
    if (vk16_has_changes_(part))
        mark_changed(d, 0);
}

static uint8_t marks_of_part(const vk16_t *d, uint8_t digit) {
    uint8_t usable = is_field_edge(d, digit) ? DOT : DOT | COLON;
    vk16_t *part = vk16_part_with_(d, &digit);
    if (!part)
        return 0;
    const span_t field = open_field(part);
    uint8_t marks = vk16_marks_(part, digit);
    use_field(part, field);
    return marks & usable;
}

/* A refresh does not pass the joined display's brightness on. So a brightness that was set on one
 * part stays, which serves modules that are not equally bright. */
static vk16_status_t send_on_part(const vk16_t *d, vk16_t *part, uint8_t asked_for) {
    if (!d->begun)
        return vk16_end(part);
    if (asked_for == SEND_RAM)
        return vk16_flush(part);
    if (asked_for == SEND_CONTROL)
        return vk16_set_brightness_16(part, brightness_16(d));
    return d->on != d->joined.parts_are_on ? vk16_set_on(part, d->on) : vk16_refresh(part);
}

static vk16_status_t first_trouble(vk16_status_t so_far, vk16_status_t next) {
    return so_far != VK16_OK ? so_far : next;
}

static vk16_status_t send_on_parts(vk16_t *d, uint8_t asked_for, const uint8_t *ram) {
    (void)ram;
    vk16_status_t status = VK16_OK;
    for (uint8_t index = 0; index < d->joined.count; index++)
        status = first_trouble(status, send_on_part(d, d->joined.parts[index], asked_for));
    d->joined.parts_are_on = d->on;
    if (asked_for & SEND_RAM)
        mark_all_sent(d);
    return status;
}

static const vk16_chip_t no_chip VK16_FLASH_ = {
    .straight = {put_on_part, marks_of_part, vk16_read_no_keys_, NULL, VK16_WIRED_JOINED_},
    .send = send_on_parts,
    .family = FAMILY_JOINED};

/* How many digits the parts have in all, or 0 if they cannot be joined. */
static uint8_t digits_in(const vk16_t *d, vk16_t *const *parts, uint8_t count) {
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

vk16_status_t vk16_begin_joined(vk16_t *d, vk16_t *const *parts, uint8_t count) {
    uint8_t digits = d && parts ? digits_in(d, parts, count) : 0;
    if (!digits)
        return VK16_BAD_ARGUMENT;
    vk16_status_t status = VK16_OK;
    for (uint8_t index = 0; index < count; index++) {
        vk16_t *part = parts[index];
        if (!part->begun)
            status = first_trouble(status, vk16_start_(part));
        vk16_clear(part);
        status = first_trouble(status, vk16_set_on(part, true));
    }

    memset(d, 0, sizeof *d);
    mark_all_sent(d);
    d->joined.parts = parts;
    d->joined.count = count;
    d->joined.parts_are_on = d->on = d->begun = true;
    d->brightness = parts[0]->brightness;
    d->digits = d->field_end = digits;
    d->chip = &no_chip;
    use_wiring(d, &no_chip.straight);
    return status;
}
