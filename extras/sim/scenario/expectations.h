/* What a scenario can expect of the display and of Serial. */
#ifndef SCENARIO_EXPECTATIONS_H
#define SCENARIO_EXPECTATIONS_H

#include "scenario/step.h"

extern const step_kind_t expectation_steps[];

/* The kind for a text with no name before it. Its step is on if blank digits may come first. */
extern const step_kind_t *const expectation_of_text;

#endif
