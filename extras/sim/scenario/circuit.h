/* The rest of the circuit, as scenarios and options reach it: the other pins, the analog inputs and
 * the clock chip. */
#ifndef SCENARIO_CIRCUIT_H
#define SCENARIO_CIRCUIT_H

#include "scenario/step.h"

extern const step_kind_t circuit_steps[];

#endif
