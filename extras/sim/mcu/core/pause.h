/* Stops the cycle timers of a unit while it has no clock, and lets them go on where they were. */
#ifndef SIM_PAUSE_H
#define SIM_PAUSE_H

#include <sim_avr.h>
#include <stdbool.h>

typedef struct {
    bool paused;
    uint64_t since; /* a cycle */
    avr_cycle_timer_slot_t timers[8];
    int count;
} pause_t;

/* The unit's timers are those that were registered with that parameter. */
void pause_begin(pause_t *pause, avr_t *avr, const void *param);

/* Gives the cycles that the pause has lasted. */
uint64_t pause_end(pause_t *pause, avr_t *avr);

#endif
