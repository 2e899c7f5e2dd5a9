/* A run as a JUnit XML report, which CI services show as a list of tests. */
#ifndef REPORT_JUNIT_H
#define REPORT_JUNIT_H

#include "report/verdict.h"

/* How one step went, over all the times that it was played. */
typedef struct {
    char *name; /* NULL if this is no step */
    long plays;
    double spent_ms; /* of simulated time */
    bool failed;
} step_result_t;

/* The report has a failure exactly if the run was not clean. */
void junit_write(const char *name, const step_result_t *steps, int count, const verdict_t *verdict,
                 FILE *out);

#endif
