/*
 * Key events. Nothing here waits: call vk16_keypad_poll from the main loop with the time, as often
 * or as irregularly as it suits. The time may wrap.
 *
 *     while (vk16_keypad_poll(&pad, now_ms, &event))
 *         if (event.type == VK16_CLICK) ...
 */
#ifndef VK16_KEYPAD_H
#define VK16_KEYPAD_H

#include "types.h"

typedef enum __attribute__((packed)) {
    VK16_PRESS,
    VK16_RELEASE,
    VK16_LONG_PRESS, /* once for each held key, the long time after the latest press of any */
    VK16_REPEAT,     /* the latest key, again and again after its long press, if switched on */
    VK16_CLICK, /* a key pressed alone and released before the long time, and no second click */
    VK16_DOUBLE_CLICK /* two of those, in place of a click */
} vk16_event_type_t;

typedef struct {
    uint8_t key;            /* yours: its number, as in vk16_read_keys */
    vk16_event_type_t type; /* yours */
} vk16_event_t;

/* A bit for each of eight keys. Whole bytes take an AVR far less code than masks of 32 bits. */
typedef struct {
    uint8_t down; /* in the last reading */
    uint8_t held; /* its press has been reported, and no change has been seen since */
    uint8_t due;  /* an event is still to come: a held key's long press, or else a change */
} vk16_eight_keys_t_;

/* 24 bytes on an AVR. */
typedef struct {
    vk16_t *display;
    vk16_eight_keys_t_ keys[4];
    uint16_t read_at, since;
    uint16_t long_ms;
    uint8_t debounce_ms, double_cs, repeat_cs;
    uint8_t key : 5, click : 3; /* the latest key, and how far its click has come */
} vk16_keypad_t;

vk16_status_t vk16_keypad_begin(vk16_keypad_t *pad, vk16_t *d);

/* True while it has an event. Every press gets one release, also when the chip vanishes. It reads
 * the keys at most every 10 ms, or every 42 ms on a 1650 or a 16K33, but may read a change twice to
 * be sure of it. */
bool vk16_keypad_poll(vk16_keypad_t *pad, uint32_t now_ms, vk16_event_t *event);

/* How the last read went: why the keys were released, if it is not VK16_OK. */
vk16_status_t vk16_keypad_status(const vk16_keypad_t *pad);

/* A bit for each key that has had its press and not its release. */
uint32_t vk16_keypad_held(const vk16_keypad_t *pad);

/* Whether exactly these keys are held: VK16_KEY_BIT(0) | VK16_KEY_BIT(3). */
bool vk16_keypad_chord(const vk16_keypad_t *pad, uint32_t keys);
#define VK16_KEY_BIT(key) ((uint32_t)1 << (key))

/* How long a key must be steady: up to 250 ms, and 10 at first. */
vk16_status_t vk16_keypad_set_debounce(vk16_keypad_t *pad, uint16_t ms);

/* 1 to 30000 ms, and 800 at first. */
vk16_status_t vk16_keypad_set_long_press(vk16_keypad_t *pad, uint16_t ms);

/* How long a click waits for a second one: 250 ms at first, and 0 for no double clicks. The time
 * between repeats: 0 at first, for none. Both up to 2550 ms, rounded up to 10 ms. */
vk16_status_t vk16_keypad_set_double_click(vk16_keypad_t *pad, uint16_t ms);
vk16_status_t vk16_keypad_set_repeat(vk16_keypad_t *pad, uint16_t ms);

#endif
