/* Finding who called digitalWrite, so that a violation is blamed on the driver and not on the
 * Arduino core. */
#ifndef SIM_CALLERS_H
#define SIM_CALLERS_H

#include <sim_avr.h>

#include "files/firmware.h"

enum {
    CALLERS_MAX_PIN_CALLS = 16
};

/* The core's pin functions that the firmware has. The compiler may make several copies of one. */
typedef struct {
    const symbol_t *pin_calls[CALLERS_MAX_PIN_CALLS];
    int count;
} callers_t;

void callers_find(callers_t *callers, const firmware_t *firmware);

/* The address to blame for what the instruction at pc does now. Inside one of the core's pin
 * functions, that is the place from which it was called. Anywhere else it is pc itself. */
uint32_t callers_blame(const callers_t *callers, const avr_t *avr, uint32_t pc);

/* The pin function that the instruction at pc calls, or NULL. */
const symbol_t *callers_called_at(const callers_t *callers, const avr_t *avr, uint32_t pc);

#endif
