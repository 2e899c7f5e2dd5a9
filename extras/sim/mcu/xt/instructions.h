/* AVRxt instructions, with the cycle counts of the AVR Instruction Set Manual (Microchip
 * DS40002198). simavr does the arithmetic, jumps and branches, which are the same as on a classic
 * AVR. */
#ifndef SIM_XT_INSTRUCTIONS_H
#define SIM_XT_INSTRUCTIONS_H

#include "mcu/core/cpu.h"
#include "mcu/xt/memory.h"

void xt_instructions_attach(cpu_t *cpu, const xt_memory_t *memory);

#endif
