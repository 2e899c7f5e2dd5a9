/* The timers of an AVRxt as sources of time and interrupts: TCA, TCB, TCD, and the RTC with its
 * periodic interrupt. They drive no pins and capture no events. */
#ifndef SIM_XT_TIMER_MODELS_H
#define SIM_XT_TIMER_MODELS_H

#include "mcu/xt/units.h"

void xt_add_timers(xt_units_t *all);

#endif
