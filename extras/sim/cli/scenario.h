/* Scenario files: things to do to a board, and what must then be seen. */
#ifndef CLI_SCENARIO_H
#define CLI_SCENARIO_H

#include "cli/session.h"

#define TAP_MS 150.0 /* longer than the slowest scan and a driver's debouncing together */

typedef enum {
    STEP_WAIT,
    STEP_CHIP,
    STEP_PRESS,
    STEP_RELEASE,
    STEP_TAP,
    STEP_SEND,
    STEP_POWER,
    STEP_PLUG,
    STEP_SCRAMBLE,
    STEP_RESET,
    STEP_SHORT,
    EXPECT_TEXT,
    EXPECT_LED,
    EXPECT_BRIGHTNESS,
    EXPECT_DARK,
    EXPECT_SERIAL
} step_kind_t;

typedef struct {
    step_kind_t kind;
    double ms; /* to wait, to hold a tap, or to allow an expectation */
    double bounce_ms;
    int number;       /* a chip's index, the chip's number for a key, a level, or SCRAMBLE_ bits */
    const char *text; /* also the name of the key, LED or pin */
    bool anywhere;    /* the text may have blank digits before it */
    board_led_t led;
    bool on;
} step_t;

/* Reads one line, which is about the chip of that index. The step points into the line. */
bool step_parse(step_t *step, const text_line_t *line, session_t *session, int chip,
                sim_error_t *error);

/* Finds the first wrong line, without running anything. */
bool scenario_check(session_t *session, const char *text, const char *name, sim_error_t *error);

/* Plays a checked scenario up to its first failed expectation, or a crash. */
bool scenario_play(session_t *session, const char *text, const char *name, sim_error_t *error);

/* Runs for up to step->ms, until an expectation holds. */
bool scenario_expect(session_t *session, int chip, const step_t *step, sim_error_t *error);

#endif
