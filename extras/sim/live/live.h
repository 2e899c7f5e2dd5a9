/* Running in real time in the terminal, with the computer's keys as the keypad. */
#ifndef LIVE_LIVE_H
#define LIVE_LIVE_H

#include "run/session.h"

/* Ends when the user quits, or at the limit. False if the firmware crashed. */
bool live_run(session_t *session, double limit_ms, sim_error_t *error);

#endif
