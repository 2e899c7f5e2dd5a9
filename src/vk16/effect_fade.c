/* Fading the brightness. */
#include "internal/core.h"
#include "internal/effect_ticker.h"

static uint8_t distance(uint8_t from, uint8_t to) {
    return from < to ? to - from : from - to;
}

vk16_status_t vk16_fade_begin(vk16_fade_t *fade, vk16_t *d, uint8_t level, uint16_t duration_ms) {
    if (!fade || !has_begun(d) || level > BRIGHTEST || (duration_ms && !is_period(duration_ms)))
        return VK16_BAD_ARGUMENT;
    uint8_t steps = distance(vk16_get_brightness(d), level);
    fade->display = d;
    fade->level = level;
    restart_ticker(&fade->ticker, steps ? duration_ms / steps : 0);
    return VK16_OK;
}

bool vk16_fade_update(vk16_fade_t *fade, uint32_t now_ms) {
    if (!fade || !fade->display)
        return false;
    vk16_t *d = fade->display;
    uint8_t level = vk16_get_brightness(d);
    uint16_t steps = vk16_ticks_(&fade->ticker, (uint16_t)now_ms);
    if (!d->begun || steps >= distance(level, fade->level)) {
        level = fade->level;
        fade->display = NULL;
    } else {
        level = (uint8_t)(level < fade->level ? level + steps : level - steps);
    }
    if (level != vk16_get_brightness(d))
        vk16_set_brightness(d, level);
    return fade->display;
}

void vk16_fade_stop(vk16_fade_t *fade) {
    if (fade)
        fade->display = NULL;
}
