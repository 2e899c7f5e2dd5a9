/* What the Arduino classes need of the effects and the keypad, beyond their public calls. */
#ifndef VK16_EFFECT_CLASS_H
#define VK16_EFFECT_CLASS_H

#include "../effects.h"
#include "../keypad.h"

/* vk16_fade_begin and vk16_fade_update, for a caller that knows the display. */
vk16_status_t vk16_fading_begin_(vk16_fading_t_ *fading, const vk16_t *d, uint8_t level,
                                 uint16_t duration_ms);
bool vk16_fading_update_(vk16_fading_t_ *fading, vk16_t *d, uint16_t now_ms);

/* These go by the blink's own record. So they link none of its code, and a sketch that never blinks
 * may call them. The second ends a dark phase, after which no display points to the blink. */
void vk16_blink_update_if_begun_(vk16_blink_t *blink, uint16_t now_ms);
void vk16_blink_light_(vk16_blink_t *blink);

/* The next poll reads the keys, and believes that one reading. */
static inline void vk16_keypad_hurry_(vk16_keypad_t *pad, uint16_t now_ms) {
    pad->read_at = (uint16_t)(now_ms - 0x4000);
}

#endif
