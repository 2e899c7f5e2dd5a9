/* What xt_timer_models.c tells xt_timer.c about each kind of AVRxt timer. */
#ifndef SIM_XT_TIMER_H
#define SIM_XT_TIMER_H

#include "mcu/xt.h"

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
} xt_counter_t;

typedef struct xt_timer_model {
    xt_kind_t kind;
    uint8_t intctrl;              /* INTFLAGS follows it */
    uint8_t wide_from, wide_to;   /* the registers that have 16 bits */
    uint8_t split_control;        /* a register whose bit 0 makes those 8 bits wide, or 0 */
    int8_t vectors[XT_FLAG_BITS]; /* for each flag: 1 for the first vector, 0 for none */
    /* Describes the counters that run, two at most, and gives their number. */
    int (*counters)(const xt_unit_t *unit, xt_counter_t *counters);
    /* Optional: what a write does, besides changing the register. */
    void (*written)(xt_unit_t *unit, uint8_t offset);
} xt_timer_model_t;

uint8_t xt_timer_read(xt_unit_t *unit, uint8_t offset);
void xt_timer_write(xt_unit_t *unit, uint8_t offset, uint8_t value);

#endif
