/* The interrupt controller of an AVRxt, CPUINT. */
#ifndef SIM_XT_INTERRUPTS_H
#define SIM_XT_INTERRUPTS_H

#include <sim_avr.h>
#include <stdbool.h>

enum {
    XT_VECTORS = 72
};

typedef struct {
    avr_t *avr;
    uint8_t *reg;
    bool requested[XT_VECTORS];
    int request_count;
    uint64_t none_before; /* a cycle */
} xt_interrupts_t;

void xt_interrupts_reset(xt_interrupts_t *all);

/* A request counts for as long as it lasts, and wakes the CPU. */
void xt_interrupts_request(xt_interrupts_t *all, int vector, bool requested);

int xt_interrupts_due(const xt_interrupts_t *all); /* the vector to take now, or 0 */
void xt_interrupts_enter(xt_interrupts_t *all, int vector);
void xt_interrupts_leave(xt_interrupts_t *all);

#endif
