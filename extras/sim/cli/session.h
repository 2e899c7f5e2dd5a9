/* One run of vk16sim: the simulation, its boards, and everything that watches it. */
#ifndef CLI_SESSION_H
#define CLI_SESSION_H

#include "cli/film.h"
#include "cli/options.h"
#include "cli/waveforms.h"

enum {
    SERIAL_KEPT = 4096
};

typedef struct {
    board_t board;
    chip_view_t printed;
    uint64_t ever_held; /* a bit for each of the chip's keys */
    bool changed;
    double first_change_ns, last_change_ns; /* since it was last printed */
} panel_t;

/* Is told of each moment at which something that a scenario can expect may have changed. */
typedef struct {
    void (*look)(void *context, double time_ns);
    void *context;
} watcher_t;

typedef struct {
    const options_t *options;
    sim_t *sim;
    int chip_count;
    panel_t panels[BUS_MAX_CHIPS];
    bool printing; /* changes and Serial lines, as they come */

    char serial[SERIAL_KEPT + 1]; /* the latest output that no expectation has used up */
    size_t serial_length;
    char serial_line[200];
    size_t serial_line_length;

    watcher_t watcher;
    film_t *film;
    trace_t *trace;
    vcd_t *vcd;
    diagram_t *diagram;
} session_t;

bool session_open(session_t *session, const options_t *options, sim_error_t *error);
void session_close(session_t *session);

/* False, with the reason, once the firmware has crashed. */
bool session_run(session_t *session, double ms, sim_error_t *error);

/* Tells the watcher, if there is one. Call it from a hook, for a change that may be brief. */
void session_look(session_t *session, double time_ns);

/* Prints the changes that are still being held back. */
void session_flush(session_t *session);

/* Prints a line after the time, unless the session is quiet. */
void session_say(session_t *session, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
