/* The loops of _delay_ms and _delay_us only count a register down, so their rounds can be worked
 * out at once. The firmware cannot tell: it ends up with the same registers at the same cycle. */
#ifndef SIM_DELAY_LOOP_H
#define SIM_DELAY_LOOP_H

#include "mcu/core/cpu.h"

/* May run the CPU on, but not past the end of its run. False if it is in no such loop. */
bool delay_loop_hurry(cpu_t *cpu);

#endif
