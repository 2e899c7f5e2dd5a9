/* The rest of the circuit, as scenarios and options reach it: the other pins, the analog inputs and
 * the clock chip. */
#ifndef CLI_CIRCUIT_H
#define CLI_CIRCUIT_H

#include "cli/step.h"

extern const step_kind_t circuit_steps[];

/* If the firmware talks on other pins than the chip's, gives the options that would fit. */
bool circuit_suggest_pins(sim_t *sim, const chip_t *chip, sim_error_t *advice);

#endif
