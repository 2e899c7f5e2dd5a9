/* Advice for a chip that got nothing, or no sense. It is nearly always on the wrong pins. */
#ifndef REPORT_ADVICE_H
#define REPORT_ADVICE_H

#include "run/session.h"

/* Says that the firmware never talked to it, and which pins did move. */
void advice_on_silence(session_t *session, const chip_t *chip, sim_error_t *advice);

/* If the firmware talks on other pins than the chip's, gives the options that would fit. */
bool advice_on_pins(sim_t *sim, const chip_t *chip, sim_error_t *advice);

#endif
