/* Running in real time in the terminal, with the computer's keys as the keypad. */
#ifndef CLI_LIVE_H
#define CLI_LIVE_H

#include "cli/session.h"

/* False if the firmware crashed. */
bool live_run(session_t *session, sim_error_t *error);

#endif
