/* The watchdog, and the flags in MCUSR that tell the cause of a reset. simavr's own watchdog
 * interrupts only once, and counts the CPU's cycles in place of its own oscillator's. */
#ifndef SIM_CLASSIC_WATCHDOG_H
#define SIM_CLASSIC_WATCHDOG_H

#include "mcu/core/core.h"

void watchdog_attach(core_t *core);

#endif
