/* The loops of _delay_ms and _delay_us only count a register down, so their rounds can be worked
 * out at once. The firmware cannot tell: it ends up with the same registers at the same cycle. */
#ifndef SIM_DELAY_LOOP_H
#define SIM_DELAY_LOOP_H

#include <sim_avr.h>
#include <stdbool.h>

typedef struct {
    uint32_t start;       /* the byte address of its first instruction */
    uint8_t registers[4]; /* the counter, from its lowest byte */
    int bytes;
    unsigned cycles; /* for one round */
} delay_loop_t;

/* Whether the next instruction is part of such a loop. */
bool delay_loop_find(const avr_t *avr, delay_loop_t *loop);

/* If the loop's start is next, skips rounds, up to a little before the cycle `end`. No timer may be
 * due before that. One round is always left to be run as usual, because that sets the flags. */
void delay_loop_skip(avr_t *avr, const delay_loop_t *loop, uint64_t end);

#endif
