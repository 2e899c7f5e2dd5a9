/* What a scroll and an animation share: they draw in a field of their own, a step at a time. */
#ifndef VK16_EFFECT_PLAYER_H
#define VK16_EFFECT_PLAYER_H

#include "effect_ticker.h"
#include "layout.h"

static inline bool can_play(const vk16_t *d, uint16_t step_ms) {
    return has_begun(d) && d->digits && is_period(step_ms);
}

/* It keeps the field that the display has now. */
void vk16_player_begin_(vk16_player_t_ *player, vk16_t *d, uint16_t step_ms);

/* Whether to draw a step now. The first is due at once. */
bool vk16_player_is_due_(vk16_player_t_ *player, uint16_t now_ms);

/* Exchanges its field with the display's: once before it draws, and once after. */
void vk16_player_swap_fields_(vk16_player_t_ *player);

#endif
