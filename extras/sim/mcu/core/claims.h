/* The pins that the firmware has given to a unit whose signal is not simulated, such as a timer's
 * PWM. Their levels are not to be trusted. The whole run is not if such a pin has a line, or an
 * interrupt watches it. */
#ifndef SIM_CLAIMS_H
#define SIM_CLAIMS_H

#include "mcu/core/ports.h"

enum {
    CLAIM_OUTPUTS = 1, /* it has a pin only while DDRx makes that an output */
    CLAIM_QUIETLY = 2  /* it becomes a gap only if it spoils the run; for the pins of Serial */
};

typedef struct {
    sim_gap_t gap;
    char places[17];
    unsigned how;
} claim_t;

typedef struct {
    ports_t *ports;
    claim_t list[GAPS_MOST];
    int count;
} claims_t;

void claims_init(claims_t *claims, ports_t *ports);

/* Says which pins the unit of that name has from now on, as "B0B2", or "" for none. */
void claims_set(claims_t *claims, const char *what, const char *places, unsigned how);

#endif
