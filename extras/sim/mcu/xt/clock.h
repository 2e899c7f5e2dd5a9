/* CLKCTRL, which chooses and divides the clock of an AVRxt.
 *
 * The user gives the clock that the firmware is built for, and its start-up code has yet to choose
 * that. So the CPU runs at the user's clock until CLKCTRL holds a setting that can give it, and
 * follows every change from then on. */
#ifndef SIM_XT_CLOCK_H
#define SIM_XT_CLOCK_H

#include "mcu/xt/units.h"

void xt_add_clock(xt_units_t *all);

/* How much faster the oscillator is than the CPU. */
int xt_main_prescaler(const xt_units_t *all);

#endif
