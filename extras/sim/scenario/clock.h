/* The steps for the clock chip. */
#ifndef SCENARIO_CLOCK_H
#define SCENARIO_CLOCK_H

#include "scenario/step.h"

extern const step_kind_t clock_steps[];

#endif
