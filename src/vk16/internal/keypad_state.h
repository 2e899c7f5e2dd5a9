/* What the keypad's two files share. */
#ifndef VK16_KEYPAD_STATE_H
#define VK16_KEYPAD_STATE_H

#include "../keypad.h"
#include "core.h"

enum {
    KEYS = 32
};

#define NO_EVENT ((vk16_event_t){KEYS, VK16_PRESS})

/* Where a key's bits are. */
typedef struct {
    vk16_eight_keys_t_ *keys;
    uint8_t mask;
} key_place_t;

INLINE key_place_t place_of(vk16_keypad_t *pad, uint8_t key) {
    key_place_t place = {pad->keys, 1};
    while (key--) {
        place.mask <<= 1;
        if (!place.mask)
            place = (key_place_t){place.keys + 1, 1};
    }
    return place;
}

INLINE bool can_set(const vk16_keypad_t *pad, uint16_t ms, uint16_t most) {
    return pad && pad->display && ms <= most;
}

/* A repeat, if one is due so long after the last or after the long press. Only a program that calls
 * vk16_keypad_set_repeat has this. */
VK16_IF_LINKED_ vk16_event_t vk16_repeat_event_(vk16_keypad_t *pad, uint16_t age);

#endif
