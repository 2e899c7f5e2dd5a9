/* Scenario files: things to do to a board, and what must then be seen. */
#ifndef SCENARIO_SCENARIO_H
#define SCENARIO_SCENARIO_H

#include "report/junit.h"
#include "scenario/step.h"

enum {
    SCENARIO_MAX_DEPTH = 8,      /* of repeat blocks inside each other */
    SCENARIO_MAX_PLAYS = 1000000 /* of steps and blocks, counting every repetition */
};

/* A step, or else the start of a repeat block, whose step has no kind. */
typedef struct {
    step_t step;
    int number; /* of its line in the file */
    char *text; /* the copy that step.text points to */
    long times; /* a block: how often it is played */
    int end;    /* a block: the index of the first line after it */
} scenario_line_t;

/* All zeros is a scenario with no steps. */
typedef struct {
    const char *name;
    scenario_line_t *lines;
    step_result_t *results; /* one for each line */
    int count, room;
    bool has_last; /* the last line is that of scenario_expect_last */
} scenario_t;

/* Reads a whole scenario without running anything. Leaves nothing to free if a line is wrong. */
bool scenario_parse(scenario_t *scenario, session_t *session, const char *text, const char *name,
                    sim_error_t *error);
void scenario_free(scenario_t *scenario);

/* Adds the step of --expect: a text that the first display must show at the end of the run. */
void scenario_expect_last(scenario_t *scenario, const char *text);

/* Each is false after a failed step or a crash. The first stops before the step of --expect, and
 * the second plays that one, if there is one. */
bool scenario_play(scenario_t *scenario, session_t *session, sim_error_t *error);
bool scenario_play_last(scenario_t *scenario, session_t *session, sim_error_t *error);

/* Plays the steps that --set has given, before the run. */
bool scenario_apply_settings(session_t *session, const char *steps, sim_error_t *error);

#endif
