/* The steps that wait, press keys, send to Serial and inject faults. */
#ifndef SCENARIO_ACTIONS_H
#define SCENARIO_ACTIONS_H

#include "scenario/step.h"

#define TAP_MS 150.0 /* longer than the slowest scan and a driver's debouncing together */

extern const step_kind_t action_steps[];

#endif
