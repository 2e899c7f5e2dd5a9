/* The timers' TIFRn and TIMSKn. In simavr a write to TIFRn clears every flag, and enabling an
 * interrupt ignores a flag that is already set. */
#ifndef SIM_CLASSIC_TIMER_FLAGS_H
#define SIM_CLASSIC_TIMER_FLAGS_H

#include "mcu/core/core.h"

/* Call it before timers_attach, which adds to the same registers. */
void timer_flags_attach(core_t *core);

#endif
