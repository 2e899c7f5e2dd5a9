/* The timers' OCnx pins. Toggling a pin at each match is simulated. PWM, and setting or clearing a
 * pin at a match, are not. */
#ifndef SIM_CLASSIC_TIMER_OUTPUTS_H
#define SIM_CLASSIC_TIMER_OUTPUTS_H

#include "mcu/core/claims.h"

void timer_outputs_attach(claims_t *claims);

#endif
