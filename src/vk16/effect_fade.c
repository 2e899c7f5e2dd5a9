/* Fading the brightness. */
#include "internal/core.h"
#include "internal/effect_class.h"
#include "internal/effect_ticker.h"

static uint8_t distance(uint8_t from, uint8_t to) {
    return from < to ? to - from : from - to;
}

vk16_status_t vk16_fading_begin_(vk16_fading_t_ *fading, const vk16_t *d, uint8_t level,
                                 uint16_t duration_ms) {
    if (!has_begun(d) || level > BRIGHTEST || (duration_ms && !is_period(duration_ms)))
        return VK16_BAD_ARGUMENT;
    uint8_t steps = distance(vk16_get_brightness(d), level);
    fading->level = level;
    restart_ticker(&fading->ticker, steps ? duration_ms / steps : 0);
    return VK16_OK;
}

bool vk16_fading_update_(vk16_fading_t_ *fading, vk16_t *d, uint16_t now_ms) {
    const uint8_t from = vk16_get_brightness(d);
    const uint16_t steps = vk16_ticks_(&fading->ticker, now_ms);
    const bool goes_on = d->begun && steps < distance(from, fading->level);
    uint8_t level = fading->level;
    if (goes_on)
        level = (uint8_t)(from < level ? from + steps : from - steps);
    if (level != from || !goes_on) /* the parts of a joined display may have had other levels */
        vk16_set_brightness(d, level);
    return goes_on;
}

vk16_status_t vk16_fade_begin(vk16_fade_t *fade, vk16_t *d, uint8_t level, uint16_t duration_ms) {
    if (!fade || vk16_fading_begin_(&fade->fading, d, level, duration_ms) != VK16_OK)
        return VK16_BAD_ARGUMENT;
    fade->display = d;
    return VK16_OK;
}

bool vk16_fade_update(vk16_fade_t *fade, uint32_t now_ms) {
    if (!fade || !fade->display)
        return false;
    if (!vk16_fading_update_(&fade->fading, fade->display, (uint16_t)now_ms))
        fade->display = NULL;
    return fade->display;
}

void vk16_fade_stop(vk16_fade_t *fade) {
    if (fade)
        fade->display = NULL;
}
