/* Judging an expectation over time. */
#ifndef SCENARIO_WATCH_H
#define SCENARIO_WATCH_H

#include "scenario/step.h"

/* Runs until the expectation is met, for up to step->ms, and then for step->hold_ms more, during
 * which it must stay so. False, with the reason, if it is not met, it depends on something that is
 * not simulated, or the firmware crashes. */
bool watch_expectation(session_t *session, const step_t *step, sim_error_t *error);

#endif
