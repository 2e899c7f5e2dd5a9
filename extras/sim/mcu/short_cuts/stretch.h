/* Runs the CPU on, with plain_code.h wherever that can do the work. */
#ifndef SIM_STRETCH_H
#define SIM_STRETCH_H

#include "mcu/core/cpu.h"

/* Runs until that cycle is reached, the instruction at `stop` is next, or the run ends. True if the
 * CPU has kept to its own registers and RAM in that time. */
bool stretch_run(cpu_t *cpu, uint64_t until, uint32_t stop);

#endif
