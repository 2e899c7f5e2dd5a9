/* One step of a scenario, and the tools for reading one.
 *
 * To add a step, describe it with a step_kind_t in a file of its own, and name that file's list in
 * steps.c. Add it to help.c, the manual, and test/sim/every-step.scenario, which is also fuzzed. */
#ifndef SCENARIO_STEP_H
#define SCENARIO_STEP_H

#include "files/quantity.h"
#include "run/session.h"

typedef struct step_kind step_kind_t;

typedef struct {
    const step_kind_t *kind;
    int chip;  /* the index of the chip that it is about */
    double ms; /* the longest that it may run; for an expectation, the time after "within" */

    /* Each kind uses these as it needs. The text may point into the line, as it will be copied. */
    const char *text;
    int number;
    double value;
    board_led_t led;
    bool on;

    /* What any expectation may add. */
    bool negated;
    double hold_ms, ignored_ms; /* the times after "for" and "ignoring" */
} step_t;

typedef struct {
    const text_line_t *line;
    int at; /* the index of the next word */
    session_t *session;
    const chip_t *chip;
    const board_t *board;
    sim_error_t *error;
} step_reader_t;

/* The two halves of "expected WANTED, but at 5.000 ms SEEN". */
typedef struct {
    char wanted[160];
    char seen[400]; /* filled in beforehand with "the display shows ..." */
} finding_t;

/* A list of kinds ends with {0}. An action has act. An expectation has holds and describe. */
struct step_kind {
    /* The words that start it, such as "set pin". An expectation has the one after "expect". */
    const char *name;

    /* Reads the words after those, and changes nothing else. NULL if there are none. */
    bool (*read)(step_reader_t *reader, step_t *step);

    bool (*act)(session_t *session, const step_t *step, sim_error_t *error);

    bool (*holds)(session_t *session, const step_t *step); /* changes nothing */
    void (*describe)(session_t *session, const step_t *step, finding_t *finding);
    void (*use_up)(session_t *session, const step_t *step); /* optional: once it has been met */

    /* Optional: the gap in the simulation because of which holds cannot tell now, or NULL. */
    const sim_gap_t *(*gap)(session_t *session, const step_t *step);

    /* "within" is also met by a moment between two looks, if the session reports it as a change. */
    bool catches_pulses;

    /* A name with nothing after it, as in "expect pin", is a text for the display to show. Only
     * the names of version 1.0 are reserved, so that no later name changes an old scenario. */
    bool reserved;
};

bool step_at_end(const step_reader_t *reader);
const char *step_peek(const step_reader_t *reader); /* "" at the end, as is the next */
const char *step_next(step_reader_t *reader);

/* Moves past the next word if it is this keyword, in any letter case and without quotes. */
bool step_take(step_reader_t *reader, const char *keyword);

/* A number with its unit, joined or apart. The example is for the message: "a time such as 2 s". */
bool step_read_quantity(step_reader_t *reader, const unit_t *units, const char *example,
                        double *value);
bool step_read_time(step_reader_t *reader, double *ms);

/* These fill in step->on and step->text. */
bool step_read_on_or_off(step_reader_t *reader, step_t *step);
bool step_read_text(step_reader_t *reader, step_t *step);

#endif
