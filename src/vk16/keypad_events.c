/*
 * Key events. A key's change is kept as a bit until it has been reported, and the bus is not read
 * again before that. So there is no queue that could overflow.
 */
#include "internal/keypad_state.h"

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

vk16_status_t vk16_keypad_begin(vk16_keypad_t *pad, vk16_t *d) {
    if (!pad || !has_begun(d) || !FLASH_BYTE(&d->chip->key_lines))
        return VK16_BAD_ARGUMENT;
    *pad = (vk16_keypad_t){.display = d, .debounce_ms = 10, .long_ms = 800, .double_cs = 25};
    return VK16_OK;
}

/* A key changes once two readings agree. Gives whether this one differs from the last. */
static NOINLINE uint8_t take_reading(vk16_keypad_t *pad, uint32_t reading, bool needs_no_second,
                                     bool is_stale) {
    uint8_t differs = 0;
    vk16_eight_keys_t_ *keys = pad->keys;
    for (uint8_t left = KEYS / 8; left; left--, keys++, reading >>= 8) {
        uint8_t down = (uint8_t)reading, changed = down ^ keys->held;
        if (!needs_no_second) {
            differs |= down ^ keys->down;
            changed &= (uint8_t) ~(down ^ keys->down);
        }
        if (is_stale) /* a held key makes no long press until it has come once more */
            down &= (uint8_t) ~(keys->held & keys->down);
        keys->down = down;
        keys->due |= changed;
        keys->held &= (uint8_t)~changed;
    }
    return differs;
}

static void read_if_due(vk16_keypad_t *pad, uint16_t now) {
    vk16_t *d = pad->display;
    uint8_t scan_ms = THREE_WIRE_SCAN_MS + CLOCK_ERROR_MS;
    const uint8_t family = family_of(d);
    if (family == FAMILY_1650 || family == FAMILY_16K33) /* which needs 30 ms between reads */
        scan_ms = d->asleep ? ASLEEP_SCAN_MS : TWO_WIRE_SCAN_MS + CLOCK_ERROR_MS;
    const uint16_t gap = now - pad->read_at;
    if (gap < scan_ms || gap < pad->debounce_ms)
        return;
    pad->read_at = now;

    /* Readings that are far apart cannot both fall into one bounce, and waiting for the next would
     * lose short presses. So a change is then read again at once, only to be sure that no fault has
     * made it. A 16K33 shows such faults by itself. But it reports each key that was down at any
     * time since the last read, so after a long gap its reading is stale. */
    bool far_apart = gap / 4 >= pad->debounce_ms;
    const bool latches = family == FAMILY_16K33;
    for (;; far_apart = false) {
        /* A failed read releases every key. That makes no click, but an earlier one stands. */
        uint32_t reading;
        if (vk16_read_keys(d, &reading) != VK16_OK)
            pad->click = pad->click == FIRST_UP || pad->click == SECOND_DOWN ? FIRST_UP : NO_CLICK;
        if (!take_reading(pad, reading, latches && far_apart, latches && gap > UINT8_MAX) ||
            !far_apart)
            return;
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
 * long press it has nothing due. The other events change neither. */
static void note_event(vk16_keypad_t *pad, vk16_event_t event) {
    const key_place_t place = place_of(pad, event.key);
    if (event.type == VK16_PRESS)
        place.keys->held |= place.mask;
    else if (event.type <= VK16_LONG_PRESS)
        place.keys->due &= (uint8_t)~place.mask;
}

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
        return event;
    }
    return pad->repeat_cs ? vk16_repeat_event_(pad, age - pad->long_ms) : NO_EVENT;
}

/* Releases come before presses, so that going from one key to another is no chord. */
static NOINLINE vk16_event_t next_event(vk16_keypad_t *pad, uint16_t now) {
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

bool vk16_keypad_poll(vk16_keypad_t *pad, uint32_t now_ms, vk16_event_t *event) {
    if (!pad || !event || !pad->display)
        return false;
    vk16_event_t next = next_event(pad, (uint16_t)now_ms);
    if (next.key == KEYS)
        return false;
    note_event(pad, next);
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
