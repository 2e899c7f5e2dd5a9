/* Scenario files: things to do to a board, and what must then be seen. */
#ifndef CLI_SCENARIO_H
#define CLI_SCENARIO_H

#include "cli/step.h"

enum {
    SCENARIO_MAX_DEPTH = 8,      /* of repeat blocks inside each other */
    SCENARIO_MAX_PLAYS = 1000000 /* of steps and blocks, counting every repetition */
};

/* A step, or else the start of a repeat block, whose step has no kind. */
typedef struct {
    step_t step;
    int number;   /* of its line in the file */
    char *source; /* its words, for reports */
    char *text;   /* the copy that step.text points to */
    long times;   /* a block: how often it is played */
    int end;      /* a block: the index of the first line after it */

    long plays;      /* how often it has been started */
    double spent_ms; /* simulated time, over all of those */
    bool failed;
} scenario_line_t;

/* All zeros is a scenario with no steps. */
typedef struct {
    const char *name;
    scenario_line_t *lines;
    int count;
} scenario_t;

/* Reads a whole scenario without running anything. Leaves nothing to free if a line is wrong. */
bool scenario_parse(scenario_t *scenario, session_t *session, const char *text, const char *name,
                    sim_error_t *error);
void scenario_free(scenario_t *scenario);

/* Plays it up to its first failed expectation, or a crash. */
bool scenario_play(scenario_t *scenario, session_t *session, sim_error_t *error);

/* Plays one step, and notes in its line how that went. */
bool scenario_play_step(scenario_line_t *line, session_t *session, sim_error_t *error);

/* Plays the steps that --set has given, before the run. */
bool scenario_apply_settings(session_t *session, sim_error_t *error);

#endif
