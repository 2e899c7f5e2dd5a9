#include "mcu/core/pause.h"

#include "files/text.h"

void pause_begin(pause_t *pause, avr_t *avr, const void *param) {
    *pause = (pause_t){.paused = true, .since = avr->cycle};
    for (const avr_cycle_timer_slot_t *slot = avr->cycle_timers.timer; slot; slot = slot->next)
        if (slot->param == param && pause->count < COUNT_OF(pause->timers))
            pause->timers[pause->count++] = *slot;
    for (int i = 0; i < pause->count; i++)
        avr_cycle_timer_cancel(avr, pause->timers[i].timer, pause->timers[i].param);
}

uint64_t pause_end(pause_t *pause, avr_t *avr) {
    pause->paused = false;
    for (const avr_cycle_timer_slot_t *slot = pause->timers; slot < pause->timers + pause->count;
         slot++)
        avr_cycle_timer_register(avr, slot->when > pause->since ? slot->when - pause->since : 0,
                                 slot->timer, slot->param);
    return avr->cycle - pause->since;
}
