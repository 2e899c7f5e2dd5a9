/* One run: the simulation, its boards, and those who watch it. */
#ifndef RUN_SESSION_H
#define RUN_SESSION_H

#include "mcu/sim.h"
#include "run/accessories.h"
#include "run/observer.h"
#include "run/serial_text.h"
#include "run/settler.h"

#define LONGEST_RUN_MS (24 * 3600 * 1000.0)

enum {
    SESSION_MAX_OBSERVERS = 8
};

typedef struct {
    const char *wiring;
    int digits; /* 0 if not given */
    bool upside_down, dots;
} panel_setup_t;

typedef struct {
    sim_config_t config;
    panel_setup_t panels[BUS_MAX_CHIPS];
    accessories_setup_t accessories;
} session_setup_t;

typedef struct {
    const session_setup_t *setup;
    sim_t *sim;
    int chip_count;
    board_t boards[BUS_MAX_CHIPS];
    settler_t settlers[BUS_MAX_CHIPS];
    accessories_t accessories;
    serial_text_t serial;
    observer_t observers[SESSION_MAX_OBSERVERS];
    int observer_count;
} session_t;

/* The setup must last as long as the session. Close it also if opening fails. */
bool session_open(session_t *session, const session_setup_t *setup, sim_error_t *error);
void session_close(session_t *session);

void session_add_observer(session_t *session, observer_t observer);
void session_drop_last_observer(session_t *session);

/* False, with the reason, once the firmware has crashed. */
bool session_run(session_t *session, double ms, sim_error_t *error);

/* Tells the observers what is being done to the circuit. */
void session_say(session_t *session, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Whether a display has changed, and has yet to come to rest. */
bool session_is_settling(const session_t *session);

/* Takes the displays as they are now: before a fault changes them, and at the end. */
void session_settle(session_t *session);

#endif
