/* Why a run may have gone wrong, in words. */
#ifndef REPORT_ADVICE_H
#define REPORT_ADVICE_H

#include "run/session.h"

/* "the firmware uses the USI on PB0 PB2, which is not simulated" */
sim_error_t advice_on_gap(const sim_gap_t *gap);

/* A chip that got nothing is nearly always on the wrong pins. Says that the firmware never talked
 * to it, and which pins did move. */
void advice_on_silence(session_t *session, const chip_t *chip, sim_error_t *advice);

/* If the firmware talks on other pins than the chip's, gives the options that would fit. */
bool advice_on_pins(sim_t *sim, const chip_t *chip, sim_error_t *advice);

#endif
