/* How something that watches a run is told what happens in it. */
#ifndef RUN_OBSERVER_H
#define RUN_OBSERVER_H

#include "chips/chip.h"

/* Set any of these. They must not run the simulation or inject faults. */
typedef struct {
    void *context;

    /* As in bus_hooks_t and chip_hooks_t. */
    void (*edge)(void *context, const wire_t *wire, double time_ns);
    void (*curve)(void *context, const wire_t *wire);
    void (*frame)(void *context, const chip_t *chip, const chip_frame_t *frame);
    void (*measured)(void *context, const chip_t *chip, rule_id_t rule, double from_ns,
                     double time_ns);

    /* A display or a pin may have changed, however briefly. */
    void (*changed)(void *context, double time_ns);
    /* A display has come to rest. It has looked as it does now since that time. */
    void (*settled)(void *context, const chip_t *chip, double since_ns);
    /* A character from Serial that is safe to print. */
    void (*serial)(void *context, char c);
    /* Something has been done to the circuit, such as "press key 0". */
    void (*said)(void *context, const char *text);
    /* Before the MCU runs on, and after each millisecond that it has run. */
    void (*tick)(void *context);
} observer_t;

#endif
