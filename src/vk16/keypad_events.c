/*
 * Key events. A change waits in the masks until it has been reported, and the bus is not read again
 * before that, so there is no queue to overflow.
 */
#include "keypad.h"

#include "internal/core.h"

/* vk16_keypad_t.click */
enum {
    NO_CLICK,
    FIRST_DOWN,
    FIRST_UP,
    SECOND_DOWN,
    SECOND_UP
};

/* The chips' scan times. A millisecond clock can be 2 ahead of the time that has really passed. */
enum {
    CLOCK_ERROR_MS = 2,
    THREE_WIRE_SCAN_MS = 8,
    TWO_WIRE_SCAN_MS = 40,
    ASLEEP_SCAN_MS = 100 /* a read puts it back to sleep, so leave its slowest scan time to end */
};

vk16_status_t vk16_keypad_begin(vk16_keypad_t *pad, vk16_t *d) {
    if (!pad || !has_begun(d) || !FLASH_BYTE(&d->chip->key_lines))
        return VK16_BAD_ARGUMENT;
    memset(pad, 0, sizeof *pad);
    pad->display = d;
    pad->debounce_ms = 10;
    pad->long_ms = 800;
    pad->double_cs = 25;
    return VK16_OK;
}

static void read_if_due(vk16_keypad_t *pad, uint16_t now) {
    vk16_t *d = pad->display;
    uint8_t scan_ms = THREE_WIRE_SCAN_MS + CLOCK_ERROR_MS;
    if (family_of(d) == FAMILY_1650)
        scan_ms = d->asleep ? ASLEEP_SCAN_MS : TWO_WIRE_SCAN_MS + CLOCK_ERROR_MS;
    uint16_t gap = now - pad->read_at;
    if (gap < scan_ms || gap < pad->debounce_ms)
        return;
    pad->read_at = now;

    uint32_t reading;
    if (vk16_read_keys(d, &reading) !=
        VK16_OK) /* a release is then no click; an earlier one stands */
        pad->click = pad->click == FIRST_UP || pad->click == SECOND_DOWN ? FIRST_UP : NO_CLICK;
    /* A key counts once two readings agree. Readings that are far apart cannot both fall into one
     * bounce, and waiting for a second would lose short presses. */
    uint32_t changed = reading ^ pad->held;
    if (gap < 4u * pad->debounce_ms)
        changed &= ~(reading ^ pad->reading);
    pad->reading = reading;
    pad->due |= changed;
    pad->held &= ~changed;
}

/* Names the lowest of the keys in the event, and returns its bit. */
static NOINLINE uint32_t take_lowest(uint32_t keys, vk16_event_t *event) {
    uint32_t bit = 1;
    for (event->key = 0; !(keys & bit); bit <<= 1)
        event->key++;
    return bit;
}

static bool click_event(vk16_keypad_t *pad, vk16_event_t *event) {
    event->key = pad->key;
    event->type = pad->click == SECOND_UP ? VK16_DOUBLE_CLICK : VK16_CLICK;
    pad->click = NO_CLICK;
    return true;
}

static bool change_event(vk16_keypad_t *pad, uint16_t now, uint32_t changed, vk16_event_t *event) {
    /* Releases first, so that going from one key to another is no chord. */
    uint32_t released = changed & ~pad->reading;
    uint32_t bit = take_lowest(released ? released : changed, event);
    bool same_key = event->key == pad->key;
    uint8_t click = pad->click;
    if (released) {
        event->type = VK16_RELEASE;
        pad->due &= ~bit;
        if (click == FIRST_DOWN || click == SECOND_DOWN) {
            pad->click = click == FIRST_DOWN ? FIRST_UP : SECOND_UP;
            pad->since = now;
        }
        return true;
    }
    if (click == SECOND_DOWN || (click == FIRST_UP && !same_key))
        return click_event(pad, event); /* the first click stands, and this press comes next */
    event->type = VK16_PRESS;
    pad->click = pad->held ? NO_CLICK : click == FIRST_UP ? SECOND_DOWN : FIRST_DOWN;
    pad->held |= bit;
    pad->key = event->key & 0x1F;
    pad->since = now;
    return true;
}

static bool hold_event(vk16_keypad_t *pad, uint16_t now, vk16_event_t *event) {
    uint16_t age = now - pad->since;
    uint32_t held = pad->held & pad->reading;
    if (!held || age < pad->long_ms)
        return false;
    if (held & pad->due) {
        if (pad->click == SECOND_DOWN)
            return click_event(pad, event);
        pad->due &= ~take_lowest(held & pad->due, event);
        pad->click = NO_CLICK;
        pad->since = now - pad->long_ms;
        event->type = VK16_LONG_PRESS;
        return true;
    }
    uint16_t period = 10u * pad->repeat_cs;
    age -= pad->long_ms;
    if (!period || age < period || !(held >> pad->key & 1))
        return false;
    pad->since += age < 2 * period ? period : age; /* a late poll gets one, not a burst */
    event->key = pad->key;
    event->type = VK16_REPEAT;
    return true;
}

bool vk16_keypad_poll(vk16_keypad_t *pad, uint32_t now_ms, vk16_event_t *event) {
    if (!pad || !event || !pad->display)
        return false;
    uint16_t now = (uint16_t)now_ms;
    if (pad->click == SECOND_UP ||
        (pad->click == FIRST_UP && (uint16_t)(now - pad->since) >= 10u * pad->double_cs))
        return click_event(pad, event);
    if (!(pad->due & ~pad->held))
        read_if_due(pad, now);
    uint32_t changed = pad->due & ~pad->held;
    return changed ? change_event(pad, now, changed, event) : hold_event(pad, now, event);
}

vk16_status_t vk16_keypad_status(const vk16_keypad_t *pad) {
    return pad && pad->display ? (vk16_status_t)pad->display->key_status : VK16_BAD_ARGUMENT;
}

uint32_t vk16_keypad_held(const vk16_keypad_t *pad) {
    return pad ? pad->held | (pad->due & ~pad->held & ~pad->reading) : 0;
}

bool vk16_keypad_chord(const vk16_keypad_t *pad, uint32_t keys) {
    return keys && vk16_keypad_held(pad) == keys;
}

static bool can_set(const vk16_keypad_t *pad, uint16_t ms, uint16_t most) {
    return pad && pad->display && ms <= most;
}

vk16_status_t vk16_keypad_set_debounce(vk16_keypad_t *pad, uint16_t ms) {
    if (!can_set(pad, ms, 250))
        return VK16_BAD_ARGUMENT;
    pad->debounce_ms = (uint8_t)ms;
    return VK16_OK;
}

vk16_status_t vk16_keypad_set_long_press(vk16_keypad_t *pad, uint16_t ms) {
    if (!can_set(pad, ms, 30000) || !ms)
        return VK16_BAD_ARGUMENT;
    pad->long_ms = ms;
    return VK16_OK;
}

vk16_status_t vk16_keypad_set_double_click(vk16_keypad_t *pad, uint16_t ms) {
    if (!can_set(pad, ms, 2550))
        return VK16_BAD_ARGUMENT;
    pad->double_cs = (uint8_t)((ms + 9) / 10);
    return VK16_OK;
}

vk16_status_t vk16_keypad_set_repeat(vk16_keypad_t *pad, uint16_t ms) {
    if (!can_set(pad, ms, 2550))
        return VK16_BAD_ARGUMENT;
    pad->repeat_cs = (uint8_t)((ms + 9) / 10);
    return VK16_OK;
}
