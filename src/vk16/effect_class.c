/* Reaching a blink without linking its code. */
#include "internal/effect_class.h"

#include "internal/core.h"

void vk16_blink_update_if_begun_(vk16_blink_t *blink, uint16_t now_ms) {
    if (blink->display)
        FLASH_POINTER(blink->ways->update)(blink, now_ms);
}

void vk16_blink_light_(vk16_blink_t *blink) {
    if (blink->display)
        FLASH_POINTER(blink->ways->set_dark)(blink->display, NULL);
}
