/* The log on the standard output: each display once it has come to rest, the lines from Serial
 * and what is done to the circuit, in order of time. */
#ifndef REPORT_LOG_H
#define REPORT_LOG_H

#include "run/session.h"

enum {
    LOG_MAX_HELD = 64,
    LOG_MAX_SERIAL_LINE = 400
};

typedef struct {
    double time_ns;
    char text[LOG_MAX_SERIAL_LINE + 16];
} log_line_t;

typedef struct {
    session_t *session;
    bool large_digits;
    chip_view_t printed[BUS_MAX_CHIPS];
    char serial_line[LOG_MAX_SERIAL_LINE];
    int serial_length;
    log_line_t held[LOG_MAX_HELD]; /* these wait for a display that has yet to come to rest */
    int held_count;
} log_t;

void log_start(log_t *log, session_t *session, bool large_digits);

/* Prints a last line from Serial that has no end. The session must have settled. */
void log_finish(log_t *log);

/* For a run that had no log: prints Serial's output, and the displays as they are now. */
void log_outcome(session_t *session, bool large_digits);

#endif
