/* What all AVRxt timers share: counting, flags, interrupts and 16-bit access. A timer's registers
 * are brought up to date only when the firmware looks at them or an interrupt is due. */
#ifndef SIM_XT_TIMER_H
#define SIM_XT_TIMER_H

#include "mcu/xt/units.h"

enum {
    XT_COMPARES = 3,
    XT_FLAG_BITS = 8
};

/* A counter as its timer is set up now. It has 16 bits and counts up, or 8 bits and counts down. */
typedef struct {
    double tick; /* CPU cycles for each count */
    uint8_t *count;
    bool down;
    uint16_t top;
    uint8_t wrap_flag;
    struct {
        uint16_t value;
        uint8_t flag; /* 0 if unused */
    } compares[XT_COMPARES];
    bool own_clock; /* its ticks keep their times when the CPU's clock changes */
} xt_counter_t;

typedef struct {
    uint8_t size;
    void (*reset)(xt_unit_t *unit); /* optional */
    uint8_t runstdby;               /* the bit of CTRLA that lets it run in standby, or 0 */
    bool always_runs;
    uint8_t intctrl;              /* INTFLAGS follows it */
    uint8_t wide_from, wide_to;   /* the registers that have 16 bits */
    uint8_t split_control;        /* a register whose bit 0 makes those 8 bits wide, or 0 */
    int8_t vectors[XT_FLAG_BITS]; /* for each flag: 1 for the first vector, 0 for none */
    /* Describes the counters that run, two at most, and gives their number. */
    int (*counters)(const xt_unit_t *unit, xt_counter_t *counters);
    /* Optional: what a write does, besides changing the register. */
    void (*written)(xt_unit_t *unit, uint8_t offset);
} xt_timer_model_t;

/* Does nothing for a vector of 0. */
void xt_timer_add(xt_units_t *all, const xt_timer_model_t *model, int address, int vector);

#endif
