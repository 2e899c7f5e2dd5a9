#include "mcu/xt/interrupts.h"

#include <string.h>

enum {
    STATUS = 1,
    LVL0EX = 0x01,
    LVL1EX = 0x02,
    LVL1VEC = 3
};

void xt_interrupts_reset(xt_interrupts_t *all) {
    memset(all->requested, 0, sizeof all->requested);
    all->request_count = 0;
}

void xt_interrupts_request(xt_interrupts_t *all, int vector, bool requested) {
    all->request_count += requested - all->requested[vector];
    all->requested[vector] = requested;
    if (requested && all->avr->state == cpu_Sleeping && all->avr->sreg[S_I])
        all->avr->state = cpu_Running;
}

/* One vector can be raised to level 1, and interrupt the others. */
int xt_interrupts_due(const xt_interrupts_t *all) {
    if (!all->request_count || !all->avr->sreg[S_I])
        return 0;
    uint8_t running = all->reg[STATUS], urgent = all->reg[LVL1VEC];
    if (urgent < XT_VECTORS && all->requested[urgent] && !(running & LVL1EX))
        return urgent;
    for (int vector = 1; !running && vector < XT_VECTORS; vector++)
        if (all->requested[vector])
            return vector;
    return 0;
}

/* The I flag stays set in a handler. STATUS holds off other interrupts instead. */
void xt_interrupts_enter(xt_interrupts_t *all, int vector) {
    all->reg[STATUS] |= vector == all->reg[LVL1VEC] ? LVL1EX : LVL0EX;
    all->avr->interrupts.running_ptr++;
}

void xt_interrupts_leave(xt_interrupts_t *all) {
    uint8_t *running = &all->reg[STATUS];
    all->avr->interrupts.running_ptr -= *running != 0;
    *running &= *running & LVL1EX ? LVL0EX : 0;
}
