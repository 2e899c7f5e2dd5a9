/* What a scroll and an animation share: they draw in a field of their own, a step at a time. */
#include "internal/effect_player.h"

void vk16_player_begin_(vk16_player_t_ *player, vk16_t *d, uint16_t step_ms) {
    player->display = d;
    player->field_first = d->field_first;
    player->field_end = d->field_end;
    restart_ticker(&player->ticker, step_ms);
}

bool vk16_player_is_due_(vk16_player_t_ *player, uint16_t now_ms) {
    if (!player->display)
        return false;
    if (player->field_end > player->display->digits) { /* it was begun again with fewer digits */
        player->display = NULL;
        return false;
    }
    if (player->ticker.started)
        return vk16_ticks_(&player->ticker, now_ms);
    start_ticker(&player->ticker, now_ms);
    return true;
}

void vk16_player_swap_fields_(vk16_player_t_ *player) {
    vk16_t *d = player->display;
    const span_t displays = field_of(d);
    use_field(d, (span_t){player->field_first, player->field_end});
    player->field_first = displays.first;
    player->field_end = displays.end;
}
