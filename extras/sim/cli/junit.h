/* A run as a JUnit XML report, which CI services show as a list of tests. */
#ifndef CLI_JUNIT_H
#define CLI_JUNIT_H

#include "cli/scenario.h"
#include "cli/verdict.h"

/* The report has a failure exactly if the run was not clean. last is the step of --expect, which
 * has no kind if that was not given. */
void junit_write(session_t *session, const scenario_t *scenario, const scenario_line_t *last,
                 const verdict_t *verdict, FILE *out);

#endif
