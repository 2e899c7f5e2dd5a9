/*
 * Key events. A key's change is kept as a bit until it has been reported, and the bus is not read
 * again before that. So there is no queue that could overflow.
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

/* What lowest_key can look for, among the keys that have an event due. IS_UP asks for a key whose
 * `down` bit is clear, and IS_NOT_HELD for one whose `held` bit is. Without them it must be set. */
enum {
    IS_UP = 1,
    IS_NOT_HELD = 2,
    RELEASE_DUE = IS_UP | IS_NOT_HELD,
    PRESS_DUE = IS_NOT_HELD,
    LONG_PRESS_DUE = 0
};

enum {
    KEYS = 32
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

static NOINLINE void read_if_due(vk16_keypad_t *pad, uint16_t now) {
    vk16_t *d = pad->display;
    uint8_t scan_ms = THREE_WIRE_SCAN_MS + CLOCK_ERROR_MS;
    const uint8_t family = family_of(d);
    if (family == FAMILY_1650 || family == FAMILY_16K33) /* which needs 30 ms between reads */
        scan_ms = d->asleep ? ASLEEP_SCAN_MS : TWO_WIRE_SCAN_MS + CLOCK_ERROR_MS;
    uint16_t gap = now - pad->read_at;
    if (gap < scan_ms || gap < pad->debounce_ms)
        return;
    pad->read_at = now;

    /* A key counts once two readings agree. But readings that are far apart cannot both fall into
     * one bounce, and waiting for a second would lose short presses. */
    bool must_agree = gap / 4 < pad->debounce_ms;

    /* A 16K33 reports each key that was down at any time since the last read. After a long gap, a
     * key that was held may have been let go. It makes no long press until it has come once more.
     */
    const bool in_doubt = family == FAMILY_16K33 && gap > UINT8_MAX;

    /* If the read fails, every key is released. That makes no click, but an earlier one stands. */
    uint32_t reading;
    if (vk16_read_keys(d, &reading) != VK16_OK)
        pad->click = pad->click == FIRST_UP || pad->click == SECOND_DOWN ? FIRST_UP : NO_CLICK;

    vk16_eight_keys_t_ *keys = pad->keys;
    for (uint8_t left = KEYS / 8; left; left--, keys++, reading >>= 8) {
        uint8_t down = (uint8_t)reading, changed = down ^ keys->held;
        if (must_agree)
            changed &= (uint8_t) ~(down ^ keys->down);
        if (in_doubt)
            down &= (uint8_t) ~(keys->held & keys->down);
        keys->down = down;
        keys->due |= changed;
        keys->held &= (uint8_t)~changed;
    }
}

/* The lowest key in a state, or KEYS if there is none. */
static NOINLINE uint8_t lowest_key(const vk16_keypad_t *pad, uint8_t state) {
    const vk16_eight_keys_t_ *keys = pad->keys;
    uint8_t key = 0;
    for (; key < KEYS; key += 8, keys++) {
        uint8_t found = keys->due;
        if (!found)
            continue;
        found &= state & IS_UP ? ~keys->down : keys->down;
        found &= state & IS_NOT_HELD ? ~keys->held : keys->held;
        if (found) {
            for (; !(found & 1); found >>= 1)
                key++;
            break;
        }
    }
    return key;
}

/* Notes that a key's event has been handed out. After a press it is held, and after a release or a
 * long press it has nothing due. */
static NOINLINE void note_event(vk16_keypad_t *pad, vk16_event_t event) {
    vk16_eight_keys_t_ *keys = &pad->keys[event.key / 8];
    uint8_t bit = (uint8_t)(1 << event.key % 8);
    if (event.type == VK16_PRESS)
        keys->held |= bit;
    else
        keys->due &= (uint8_t)~bit;
}

#define NO_EVENT ((vk16_event_t){KEYS, VK16_PRESS})

static vk16_event_t click_event(vk16_keypad_t *pad) {
    vk16_event_t event = {pad->key, pad->click == SECOND_UP ? VK16_DOUBLE_CLICK : VK16_CLICK};
    pad->click = NO_CLICK;
    return event;
}

static vk16_event_t release_event(vk16_keypad_t *pad, uint16_t now, uint8_t key) {
    const vk16_event_t event = {key, VK16_RELEASE};
    if (pad->click == FIRST_DOWN || pad->click == SECOND_DOWN) {
        pad->click++; /* from down to up */
        pad->since = now;
    }
    note_event(pad, event);
    return event;
}

static vk16_event_t press_event(vk16_keypad_t *pad, uint16_t now, uint8_t key) {
    uint8_t click = pad->click;
    if (click == SECOND_DOWN || (click == FIRST_UP && key != pad->key))
        return click_event(pad); /* the first click stands, and this press comes next */
    const vk16_event_t event = {key, VK16_PRESS};
    const vk16_eight_keys_t_ *keys = pad->keys;
    bool in_chord = keys[0].held | keys[1].held | keys[2].held | keys[3].held;
    pad->click = in_chord ? NO_CLICK : click == FIRST_UP ? SECOND_DOWN : FIRST_DOWN;
    pad->key = key % KEYS;
    pad->since = now;
    note_event(pad, event);
    return event;
}

static vk16_event_t hold_event(vk16_keypad_t *pad, uint16_t now) {
    uint16_t age = now - pad->since;
    if (age < pad->long_ms)
        return NO_EVENT;
    const vk16_event_t event = {lowest_key(pad, LONG_PRESS_DUE), VK16_LONG_PRESS};
    if (event.key != KEYS) {
        if (pad->click == SECOND_DOWN)
            return click_event(pad);
        pad->click = NO_CLICK;
        pad->since = now - pad->long_ms;
        note_event(pad, event);
        return event;
    }

    const vk16_eight_keys_t_ *keys = &pad->keys[pad->key / 8];
    uint16_t period = 10u * pad->repeat_cs;
    age -= pad->long_ms;
    if (!period || age < period || !((uint8_t)(keys->held & keys->down) >> pad->key % 8 & 1))
        return NO_EVENT;
    pad->since += age < 2 * period ? period : age; /* a late poll gets one, not a burst */
    return (vk16_event_t){pad->key, VK16_REPEAT};
}

/* Releases come before presses, so that going from one key to another is no chord. */
static vk16_event_t next_event(vk16_keypad_t *pad, uint16_t now) {
    if (pad->click == SECOND_UP ||
        (pad->click == FIRST_UP && (uint16_t)(now - pad->since) >= 10u * pad->double_cs))
        return click_event(pad);
    for (bool has_read = false;; has_read = true) {
        uint8_t key = lowest_key(pad, RELEASE_DUE);
        if (key != KEYS)
            return release_event(pad, now, key);
        key = lowest_key(pad, PRESS_DUE);
        if (key != KEYS)
            return press_event(pad, now, key);
        if (has_read)
            return hold_event(pad, now);
        read_if_due(pad, now);
    }
}

NOINLINE bool vk16_keypad_poll(vk16_keypad_t *pad, uint32_t now_ms, vk16_event_t *event) {
    if (!pad || !event || !pad->display)
        return false;
    vk16_event_t next = next_event(pad, (uint16_t)now_ms);
    if (next.key == KEYS)
        return false;
    *event = next;
    return true;
}

vk16_status_t vk16_keypad_status(const vk16_keypad_t *pad) {
    return pad && pad->display ? (vk16_status_t)pad->display->key_status : VK16_BAD_ARGUMENT;
}

uint32_t vk16_keypad_held(const vk16_keypad_t *pad) {
    uint32_t held = 0;
    for (uint8_t index = pad ? KEYS / 8 : 0; index--;) {
        const vk16_eight_keys_t_ *keys = &pad->keys[index];
        uint8_t release_due = keys->due & (uint8_t)~keys->down;
        held = held << 8 | keys->held | release_due;
    }
    return held;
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
