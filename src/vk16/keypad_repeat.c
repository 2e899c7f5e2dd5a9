/* Repeats of a key that is held. */
#include "internal/keypad_state.h"
#include "internal/optional.h"

DEFINE_MARK(repeat);

vk16_event_t vk16_repeat_event_(vk16_keypad_t *pad, uint16_t age) {
    ONLY_IF_NEEDED(repeat);
    const key_place_t place = place_of(pad, pad->key);
    const uint16_t period = 10u * pad->repeat_cs;
    if (age < period || !(place.keys->held & place.keys->down & place.mask))
        return NO_EVENT;
    pad->since += age < 2 * period ? period : age; /* a late poll gets one, not a burst */
    return (vk16_event_t){pad->key, VK16_REPEAT};
}

vk16_status_t vk16_keypad_set_repeat(vk16_keypad_t *pad, uint16_t ms) {
    NOTE_NEED(repeat);
    if (!can_set(pad, ms, 2550))
        return VK16_BAD_ARGUMENT;
    pad->repeat_cs = (uint8_t)((ms + 9) / 10);
    return VK16_OK;
}
