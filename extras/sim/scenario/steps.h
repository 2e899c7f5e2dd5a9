/* All the kinds of step, and reading a line as one of them. */
#ifndef SCENARIO_STEPS_H
#define SCENARIO_STEPS_H

#include "scenario/step.h"

/* Reads one line, which is about the chip of that index. The step may point into the line. */
bool step_parse(step_t *step, const text_line_t *line, session_t *session, int chip,
                sim_error_t *error);

/* Every kind in turn, from index 0, and then NULL. */
const step_kind_t *step_kind_at(int index);

#endif
